"""What is made of a linked formula, each on first use."""

from functools import cached_property

from kdsrules.language.interpret import Evaluator, interpret
from kdsrules.language.printing import Template
from kdsrules.language.tree import Logic, negation
from kdsrules.mechanics.library import FUNCTIONS
from kdsrules.rulebook.graph import Linked


class Compiled:
    def __init__(self, link: Linked) -> None:
        self._tree, self._slots = link.tree, link.slots
        self.value = interpret(link.tree, link.slots, FUNCTIONS)

    @cached_property
    def sides(self) -> tuple[Evaluator, ...]:
        """The operands of a comparison."""
        return tuple(interpret(side, self._slots, FUNCTIONS) for side in self._tree.operands)

    @cached_property
    def conjuncts(self) -> tuple[Evaluator, ...]:
        """The parts of a condition that must all hold."""
        return self.sides if isinstance(self._tree, Logic) and self._tree.operator == "and" else (self.value,)

    @cached_property
    def template(self) -> Template:
        return Template(self._tree)

    @cached_property
    def negated(self) -> Linked:
        return Linked(negation(self._tree), self._slots)


def compiled(link: Linked) -> Compiled:
    made: Compiled | None = link.compiled
    if made is None:
        made = link.compiled = Compiled(link)
    return made
