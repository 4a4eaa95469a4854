"""A linked formula's evaluator, made on first use."""

from kdsrules.language.interpret import Evaluator, interpret
from kdsrules.language.tree import Comparison
from kdsrules.mechanics.library import FUNCTIONS
from kdsrules.rulebook.graph import Linked


class Compiled:
    __slots__ = ("sides", "value")

    def __init__(self, link: Linked) -> None:
        self.value = interpret(link.tree, link.slots, FUNCTIONS)
        operands = link.tree.operands if isinstance(link.tree, Comparison) else ()
        self.sides: tuple[Evaluator, ...] = tuple(interpret(side, link.slots, FUNCTIONS) for side in operands)


def compiled(link: Linked) -> Compiled:
    made: Compiled | None = link.compiled
    if made is None:
        made = link.compiled = Compiled(link)
    return made
