"""The graph of a check as cells: every branch that a change of the numeric inputs could take."""

import math
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass

from kdsrules.engine.outcome import Reason
from kdsrules.engine.run import Run
from kdsrules.language.kinds import Items, Numbers, Record
from kdsrules.language.units import Dimension
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Branch, LinkedGuard, Node
from kdsrules.rulebook.model import Declaration, Mode, Role, Stop
from kdsrules.sheets.workbook.terms import (
    FALSE,
    CannotFollowError,
    Term,
    Translator,
    all_of,
    choice,
    constant,
    no_value,
)

_LONGEST_FORMULA = 3500  # Excel takes 8,192 characters, and each reference will grow
_MOST_BRANCHES = 50  # it nests 64 functions
_NO_OPTION = 1e300
_SAME = 1e-11


def reference(index: int) -> str:
    """It stands for an address until the cells are laid out."""
    return f"\0{index}\0"


def unchanged(text: str, value: object) -> str:
    if isinstance(value, float):
        return f"ABS({text}-{constant(value).within(2)})<={constant(_SAME * abs(value)).text}"
    return f"{text}={constant(value).text}"


def every(tests: list[str]) -> str:
    return f"AND({','.join(tests)})" if len(tests) > 1 else "".join(tests) or "TRUE"


def in_range(text: str, declared: Declaration) -> list[str]:
    """The conditions under which the engine would take a number."""
    lower = f"{text}>0" if declared.minimum is None else f"{text}>={constant(declared.minimum).text}"
    upper = [] if declared.maximum is None else [f"{text}<={constant(declared.maximum).text}"]
    return upper if declared.minimum == -math.inf else [lower, *upper]


@dataclass
class Cell:
    formula: Term | None  # none for an input
    is_live: bool


class Cells:
    def __init__(self, run: Run, inputs: dict[int, int], shown: Container[int], origin: Callable[[int], int]) -> None:
        """`inputs` gives, for each node that an input cell sets, the node that stands for that cell."""
        self.run = run
        self.cells: dict[int, Cell] = {index: Cell(None, is_live=True) for index in inputs.values()}
        self._shown = shown
        self._origin = origin
        self._terms = {index: Term(reference(first), is_live=True) for index, first in inputs.items()}
        self._reaches_input: dict[int, bool] = dict.fromkeys(run.given, False) | dict.fromkeys(inputs, True)
        self.translator = Translator(run, self.term)

    def term(self, index: int) -> Term:
        if index not in self._terms:
            self._terms[index] = self._place(index)
        return self._terms[index]

    def _place(self, index: int) -> Term:
        node = self.run.nodes[index]
        if index not in self._shown and not self._may_change(index):
            value = self.run.outcome(index).value
            origin = self._origin(index)
            return self.term(origin) if origin != index and isinstance(value, float) else constant(value)
        term = self._formula(index, node)
        if index not in self._shown:
            if not term.is_live:
                is_number = term.reasons is None and isinstance(self.run.outcome(index).value, float)
                return term if not is_number or _is_reference(term) else constant(self.run.outcome(index).value)
            if _is_reference(term) and _is_no_stricter(node, self.run.nodes[int(term.text.strip("\0"))]):
                return term
        self.cells[index] = Cell(term, term.is_live)
        is_decided = not term.is_live and not isinstance(self.run.outcome(index).value, float)
        return constant(self.run.outcome(index).value) if is_decided else Term(reference(index), term.is_live)

    def _may_change(self, index: int) -> bool:
        if index not in self._reaches_input:
            self._reaches_input[index] = any(map(self._may_change, self.run.nodes[index].children))
        return self._reaches_input[index]

    def _formula(self, index: int, node: Node) -> Term:
        if index in self.run.given:
            return constant(self.run.given[index])
        is_plain = not node.operands and node.quantity.mode is not Mode.FIELD
        if is_plain and not isinstance(node.quantity.declared.kind, Record | Items | Numbers):
            try:
                gate = [] if node.gate is None else [lambda: self.term(node.gate or 0)]
                term = choice(all_of(gate), lambda: self.value(index), lambda: _stopped(Stop.OUT_OF_SCOPE, index))
                if _fits(term):
                    return term
            except CannotFollowError:
                pass
        return self._as_it_was(index)

    def value(self, index: int) -> Term:
        """That of a node whose `when` holds."""
        node = self.run.nodes[index]

        def formula(branch: Branch) -> Term:
            if branch.formula is None:
                return _stopped(Stop.MISSING, index)
            if node.quantity.role is not Role.STRENGTH:
                return self.translator.term(branch.formula)
            demand, strength = self.sides(branch)
            if demand.reasons is not None or strength.reasons is not None:
                return no_value((demand.reasons or ()) + (strength.reasons or ()))
            is_positive = Term(f"{strength.within(1)}>0", is_live=True) if strength.is_live else constant(True)
            ratio = Term(f"{demand.within(2)}/{strength.within(3)}", demand.is_live or strength.is_live, 2)
            return choice(is_positive, lambda: demand if strength.text == "1" else ratio, no_value)

        def guarded(branch: Branch) -> Term:
            return self._guarded(index, branch.guards, lambda: formula(branch))

        extreme = node.quantity.mode in (Mode.LEAST, Mode.GREATEST)
        return self._guarded(index, node.guards, lambda: (self._extreme if extreme else self.select)(index, guarded))

    def sides(self, branch: Branch) -> list[Term]:
        """Of an inequality, the lesser first."""
        assert branch.formula is not None
        tree = branch.formula.tree
        sides = [self.translator.term(branch.formula, side) for side in tree.operands]
        return sides if "<" in getattr(tree, "operators", "<")[0] else sides[::-1]

    def select(self, index: int, of: Callable[[Branch], Term], start: int = 0) -> Term:
        """Something of the first branch that holds."""
        node = self.run.nodes[index]
        for position in range(start, len(node.branches)):
            branch = node.branches[position]
            if (chosen := self._chosen(branch)) != FALSE:
                return choice(chosen, lambda: of(branch), lambda: self.select(index, of, position + 1))  # noqa: B023
        return _stopped(Stop.MISSING if node.quantity.is_input else Stop.OUT_OF_SCOPE, index)

    def following(self, index: int, words: Callable[[Branch], str]) -> str:
        """A formula for some words on whichever branch is taken; nothing, if the branch cannot change."""
        try:
            term = self.select(index, lambda branch: constant(words(branch)))
        except CannotFollowError:
            return ""
        return f'IFERROR({term.text},"")' if term.is_live and _fits(term) else ""

    def _extreme(self, index: int, of: Callable[[Branch], Term]) -> Term:
        node = self.run.nodes[index]
        is_least = node.quantity.mode is Mode.LEAST
        absent = constant(_NO_OPTION if is_least else -_NO_OPTION)
        options = [choice(self._chosen(each), lambda: of(each), lambda: absent) for each in node.branches]  # noqa: B023
        options = [each for each in options if each != absent]
        if not options or any(each.reasons is not None for each in options):
            return no_value([reason for each in options for reason in each.reasons or ()])
        if len(options) == 1 and absent.text not in options[0].text:
            return options[0]
        text = f"{'MIN' if is_least else 'MAX'}({','.join(each.text for each in options)})"
        if all(absent.text in each.text for each in options):
            text = f"IF({text}={absent.text},NA(),{text})"
        return Term(text, any(each.is_live for each in options))

    def _chosen(self, branch: Branch) -> Term:
        gates: list[Callable[[], Term]] = [lambda gate=gate: self.term(gate) for gate in branch.gates]  # type: ignore[misc]
        when = branch.when
        return all_of([*gates, lambda: self.translator.term(when)] if when else gates)

    def _guarded(self, index: int, guards: Sequence[LinkedGuard], value: Callable[[], Term]) -> Term:
        if not guards:
            return value()
        (guard, condition), *rest = guards
        holds = self.translator.term(condition)
        return choice(holds, lambda: self._guarded(index, rest, value), lambda: _stopped(guard.stop, index))

    def _as_it_was(self, index: int) -> Term:
        """A root, a list or section mechanics: the engine's value, for as long as all that it read stays the same."""
        outcome = self.run.outcome(index)
        reads = list(outcome.all_reads())
        if self.run.nodes[index].quantity.mode is Mode.ROOT:  # its earlier trials may have read more than the last
            reads += self._outside(index, set())
        live = {self.term(each).text: self.run.outcome(each).value for each in reads if self.term(each).is_live}
        if not live:
            return constant(outcome.value)
        if isinstance(outcome.value, Unknown):
            return Term("NA()", is_live=True)
        tests = [
            f"ISERROR({text})" if isinstance(value, Unknown) else unchanged(text, value) for text, value in live.items()
        ]
        return Term(f"IF({every(tests)},{constant(outcome.value).text},NA())", is_live=True)

    def _outside(self, index: int, seen: set[int]) -> list[int]:
        """The nodes that a root's equation might read, and that do not vary with its trials."""
        found = []
        for child in self.run.nodes[index].children:
            if child not in seen:
                seen.add(child)
                if self.run.nodes[child].variables:
                    found += self._outside(child, seen)
                elif child in self.run.outcomes:
                    found.append(child)
        return found


def _fits(term: Term) -> bool:
    return len(term.text) <= _LONGEST_FORMULA and term.text.count("IF(") <= _MOST_BRANCHES


def _stopped(stop: Stop, index: int) -> Term:
    return no_value([Reason(stop, index)])


def _is_reference(term: Term) -> bool:
    return term.text.count("\0") == 2 and term.text[0] == term.text[-1] == "\0"


def _is_no_stricter(node: Node, source: Node) -> bool:
    own, other = node.quantity.declared, source.quantity.declared
    if not isinstance(own.kind, Dimension):
        return True
    least = 1e-300 if other.minimum is None else other.minimum
    return own.admits(least if math.isfinite(least) else -1e300) and own.admits(other.maximum or 1e300)
