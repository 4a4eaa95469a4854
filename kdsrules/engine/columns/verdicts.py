"""From a chunk's run to a verdict for each row. It mirrors `engine.assessment`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from kdsrules.engine.columns.formulas import as_mask
from kdsrules.engine.columns.masks import (
    FAIL,
    MISSING,
    OUT_OF_SCOPE,
    REFUSE,
    UNSURE,
    Column,
    Mask,
    Stops,
    both,
    chosen,
    either,
    having,
    joined,
    known,
    negated,
    only,
    settled,
)
from kdsrules.engine.columns.run import ColumnRun
from kdsrules.language.functions import TOLERANCE
from kdsrules.rulebook.graph import Gated
from kdsrules.rulebook.model import Role

_WHEN_BROKEN = {Role.ADVICE: 0, Role.SCOPE: OUT_OF_SCOPE, Role.INPUT: REFUSE}
_DEEPEST = 12  # a demand is read within a few steps of its requirement


class Judged(NamedTuple):
    stops: Stops
    ratio: Any  # NaN where no strength was rated
    governing: Any  # the node of that requirement, or -1


def judge_rows(run: ColumnRun, demands: Mapping[frozenset[int], Any], given: frozenset[int]) -> Judged:
    """`demands` has the column of each demand that is given, by the nodes that it sets."""
    entry, nodes = run.plan.entry, run.plan.nodes
    stops: Stops = 0
    ratio: Any = None
    governing: Any = -1
    judged: dict[int, Mask] = {}
    rated: list[tuple[Mask, Gated]] = []
    for gated in entry.requirements:
        role = nodes[gated.node].quantity.role
        if role is Role.MANUAL or judged.get(gated.node) is True:
            continue
        opened, unknown = is_open(run, gated.all_gates)
        waiting = negated(judged.get(gated.node, False))
        rows, unknown = both(opened, waiting), only(unknown, waiting)
        if rows is False and known(unknown) is True:
            continue
        judged[gated.node] = either(negated(waiting), either(rows, negated(known(unknown))))
        values, own = run.read(gated.node) if rows is not False else (1.0, 0)
        stops = joined(stops, _counted(run, gated.node, rows, joined(unknown, only(own, rows))))
        if (rows := both(rows, known(own))) is False:
            continue
        holds = _holds(run, gated.node, values) if role is Role.STRENGTH else as_mask(values)
        stops = joined(stops, only(_WHEN_BROKEN.get(role or Role.STRENGTH, FAIL), both(rows, negated(holds))))
        if role is Role.STRENGTH:
            rated.append((rows, gated))
            leads = rows if ratio is None else both(rows, negated(as_mask(values <= ratio)))
            ratio, governing = (
                chosen(leads, values, np.nan if ratio is None else ratio),
                chosen(leads, gated.node, governing),
            )
    stops = joined(stops, _of_the_check(run, given))
    for targets, column in demands.items():
        stops = joined(stops, only(UNSURE, both(known(stops), _unread(run, targets, column, rated))))
    return Judged(stops, np.nan if ratio is None else ratio, governing)


def is_open(run: ColumnRun, gates: Sequence[int]) -> Column:
    """A gate that is shut decides, even after one that cannot be told."""
    shut: Mask = False
    stops: Stops = 0
    for gate in gates:
        opened, unknown = run.read(gate)
        if (shut := either(shut, both(negated(as_mask(opened)), known(unknown)))) is True:
            return False, 0
        stops = joined(stops, joined(only(unknown, known(stops)), unknown & UNSURE))
    stops = only(stops, negated(shut))
    return both(negated(shut), known(stops)), stops


def result(run: ColumnRun, gated: Gated, given: frozenset[int]) -> tuple[Any, Mask, Stops]:
    """Its values, the rows in which it has one, and why the others to which it applies have none."""
    opened, stops = is_open(run, gated.gates if gated.node in given else gated.all_gates)
    values, own = run.read(gated.node) if opened is not False else (1.0, 0)
    return values, both(opened, known(own)), joined(stops, only(own, opened))


def _holds(run: ColumnRun, index: int, ratios: Any) -> Mask:
    strict: Mask = False
    for rows, branch in run.taken[index]:
        strict = either(strict, rows if branch.signs in (("<",), (">",)) else False)
    return settled(as_mask(ratios <= chosen(strict, 1 - TOLERANCE, 1 + TOLERANCE)))


def _counted(run: ColumnRun, index: int, opened: Mask, stops: Stops) -> Stops:
    """Less those of a requirement that is only left unchecked."""
    role = run.plan.nodes[index].quantity.role
    if role in (Role.ADVICE, Role.INPUT):
        return stops & (REFUSE | UNSURE)
    if role is not Role.DETAILING or (lacking := settled(stops == MISSING)) is False:
        return stops
    has_subject: Mask = False
    for rows, branch in run.taken.get(index, ()):
        if branch.formula and (signs := branch.signs):
            has_subject = either(
                has_subject, both(rows, known(run.plan.evaluator(branch.formula, int(len(signs) > 1))(run)[1]))
            )
    return only(stops, either(negated(lacking), both(has_subject, opened)))


def _of_the_check(run: ColumnRun, given: frozenset[int]) -> Stops:
    entry, plan = run.plan.entry, run.plan
    stops: Stops = 0
    if entry.gate is not None:
        applies, unknown = run.read(entry.gate)
        stops = joined(only(OUT_OF_SCOPE, both(negated(as_mask(applies)), known(unknown))), unknown & UNSURE)
    for gated in entry.needs:
        _, rows, unknown = result(run, gated, given)
        stops = joined(stops, unknown)
        if plan.nodes[gated.node].quantity.declared.demand and gated.node not in given:
            stops = joined(stops, only(MISSING, both(rows, run.assumed(gated.node))))
    for gated in entry.results.values():
        if plan.may_refuse(gated.node):
            stops = joined(stops, only(REFUSE, having(result(run, gated, given)[2], REFUSE)))
    return stops


def _unread(run: ColumnRun, targets: frozenset[int], column: Any, rated: list[tuple[Mask, Gated]]) -> Mask:
    """The rows whose demand is not zero, and which no strength requirement can be shown to have read."""
    waiting: Mask = True
    for depth in (2, _DEEPEST):
        for rows, gated in rated:
            for index in (gated.node, *gated.all_gates):
                for reading in _readers(run, index, targets, rows, depth):
                    if (waiting := both(waiting, negated(reading))) is False:
                        return False
        if (waiting := both(waiting, settled(as_mask(column != 0)))) is False:
            break
    return waiting


def _readers(run: ColumnRun, index: int, targets: frozenset[int], rows: Mask, depth: int) -> Iterator[Mask]:
    if index in targets:
        yield rows
    elif depth:
        node = run.plan.nodes[index]
        first = node.branches[0].when if node.branches and not node.branches[0].gates else None
        for taken, branch in run.taken.get(index, ()):
            for link in filter(None, (branch.formula, branch.when, first)):
                for slot in run.plan.surely_read(link):
                    if run.plan.reaches(slot, targets) and (narrowed := both(rows, taken)) is not False:
                        yield from _readers(run, slot, targets, narrowed, depth - 1)
