"""Requirements as formulas. One that the workbook cannot judge says so, and withholds the verdict."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from kdsrules.engine.assessment import Assessment, Given, node_values
from kdsrules.engine.requirements import Requirement, judge
from kdsrules.engine.run import Run
from kdsrules.errors import InputError
from kdsrules.language.units import Dimension
from kdsrules.rulebook.graph import Gated
from kdsrules.rulebook.model import Role, Stop
from kdsrules.sheets.workbook.cells import Cells
from kdsrules.sheets.workbook.terms import FALSE, TRUE, CannotFollowError, Term, choice, combined, constant, no_value

GOOD, BAD, SKIPPED, UNFOLLOWED, EXCEEDED = "O.K", "N.G", "-", "?", "(N.G)"

_WHEN_BROKEN = {Role.ADVICE: EXCEEDED, Role.SCOPE: UNFOLLOWED, Role.INPUT: UNFOLLOWED}
_AT_PRESENT = {"pass": GOOD, "fail": BAD, "exceeded": EXCEEDED, "not-checked": SKIPPED}


@dataclass(frozen=True)
class Judgement:
    index: int
    now: Requirement | None  # none where it does not apply at present
    status: str
    ratio: str = ""
    sides: tuple[str, ...] = ()

    @property
    def present_status(self) -> str:
        return SKIPPED if self.now is None else _AT_PRESENT.get(self.now.status, UNFOLLOWED)


def live_inputs(assessment: Assessment) -> dict[str, Given]:
    """The numbers that the job gives, but for a zero demand that no requirement would check if it were not zero."""
    numbers = {
        name: each for name, each in assessment.given.items() if isinstance(each.target.declared.kind, Dimension)
    }
    return {
        name: each
        for name, each in numbers.items()
        if each.target.nodes and (each.value or not each.target.declared.demand or _would_be_checked(assessment, name))
    }


def _would_be_checked(assessment: Assessment, name: str) -> bool:
    given = {**assessment.given, name: replace(assessment.given[name], value=1.0)}
    try:
        again = Assessment(
            Run(assessment.run.nodes, node_values(given)), given, assessment.gated, [], {}, is_check=True
        )
    except InputError:
        return False
    return again.verdict in ("pass", "fail")


def judgements(assessment: Assessment, cells: Cells) -> Iterator[Judgement]:
    ways: dict[int, list[Gated]] = {}
    for gated in assessment.gated:
        if cells.run.nodes[gated.node].quantity.role is not Role.MANUAL:
            ways.setdefault(gated.node, []).append(gated)
    for index, gated_ways in ways.items():
        opened = combined([(_is_open(cells, each), None) for each in gated_ways], decisive=TRUE)
        if opened != FALSE:
            now = next(filter(None, (judge(cells.run, each) for each in gated_ways)), None)
            yield _judgement(cells, index, opened, now)


def lacks(assessment: Assessment, cells: Cells) -> Iterator[str]:
    """For each result that the check needs, a formula that is true where it has no value."""
    for gated in assessment.needs:
        opened = _is_open(cells, gated._replace(all_gates=gated.gates) if gated.node in cells.run.given else gated)
        if opened != FALSE:
            yield f"IFERROR(IF({opened.text},ISERROR({cells.term(gated.node).text}),FALSE),TRUE)"


def _is_open(cells: Cells, gated: Gated) -> Term:
    terms = []
    for gate in gated.all_gates:
        if (term := cells.term(gate)) == FALSE:
            return FALSE
        terms.append((term, cells.run.outcome(gate).value))
    return combined(terms, decisive=FALSE)


def _judgement(cells: Cells, index: int, opened: Term, now: Requirement | None) -> Judgement:
    node = cells.run.nodes[index]
    role = node.quantity.role
    assert role is not None
    try:
        value = cells.value(index) if opened.reasons is None else opened
    except CannotFollowError:
        value = cells.term(index)
    if role is Role.STRENGTH and value.reasons is None:
        value = cells.term(index)
    is_strict = any("<" in each.signs or ">" in each.signs for each in node.branches)
    holds = f"{value.within(1)}{'<1' if is_strict else '<=1+1E-12'}" if role is Role.STRENGTH else value.text
    is_left_out = value.reasons is not None and {reason.stop for reason in value.reasons} == {Stop.MISSING}
    is_lenient = (
        role is Role.ADVICE
        or (now is not None and now.status == "not-checked")
        or (is_left_out and (role is Role.INPUT or (role is Role.DETAILING and _has_no_subject(cells, index))))
    )
    good, broken, skipped, unfollowed = (
        constant(each).text for each in (GOOD, _WHEN_BROKEN.get(role, BAD), SKIPPED, UNFOLLOWED)
    )
    status = f"IFERROR(IF({opened.text},IF({holds},{good},{broken}),{skipped}),{skipped if is_lenient else unfollowed})"

    def where_open(term: Term) -> str:
        return f'IFERROR({choice(opened, lambda: term, lambda: constant("")).text},"")'

    def side(position: int) -> str:
        return choice(opened, lambda: cells.select(index, lambda each: cells.sides(each)[position]), no_value).text

    sides: tuple[str, ...] = ()
    if role is not Role.INPUT and value.reasons is None and all(len(each.signs) == 1 for each in node.branches):
        with suppress(CannotFollowError):
            sides = side(0), side(1)
    return Judgement(index, now, status, where_open(value) if role is Role.STRENGTH else "", sides)


def _has_no_subject(cells: Cells, index: int) -> bool:
    """A detail that the job does not give is left to the engineer."""
    for branch in cells.run.nodes[index].branches:
        if branch.formula and (signs := branch.signs):
            subject = cells.translator.term(branch.formula, branch.formula.tree.operands[len(signs) > 1])
            if subject.reasons is None:
                return False
    return True
