"""Verdicts for many rows: sorted into classes that take the same paths, and run in chunks that fit the cache."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from kdsrules.engine.assessment import Given
from kdsrules.engine.columns.groups import Class, DifferentPathsError, Group
from kdsrules.engine.columns.masks import FAIL, MISSING, OUT_OF_SCOPE, REFUSE, UNSURE, chosen, joined
from kdsrules.engine.columns.plan import Plan
from kdsrules.engine.columns.run import ColumnRun
from kdsrules.engine.columns.verdicts import judge_rows, result
from kdsrules.engine.naming import Target
from kdsrules.language.kinds import Words
from kdsrules.rulebook.graph import Entry, Gated, Rulebook

CHUNK = 32_768
VERDICTS = ("pass", "computed", "incomplete", "out-of-scope", "error", "fail")  # each graver than the last
PASS, COMPUTED, INCOMPLETE, OUTSIDE, ERROR, FAILED, UNSETTLED = range(7)

_SAMPLE = 64
_BY_STOPS = np.array(
    [
        UNSETTLED
        if bits & (UNSURE | REFUSE)
        else FAILED
        if bits & FAIL
        else OUTSIDE
        if bits & OUT_OF_SCOPE
        else INCOMPLETE
        if bits & MISSING
        else PASS
        for bits in range(2 * UNSURE)
    ],
    np.uint8,
)


@dataclass
class Answers:
    """For each row."""

    verdict: Any
    ratio: Any
    governing: Any  # a node, or -1
    results: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def blank(cls, size: int, nodes: int, results: Mapping[str, bool]) -> "Answers":
        """`results` says of each whether it is a number."""
        columns = {name: np.full(size, np.nan if is_number else None) for name, is_number in results.items()}
        return cls(np.empty(size, np.uint8), np.empty(size), np.empty(size, np.min_scalar_type(-nodes - 1)), columns)


class ColumnCheck:
    """One check, for rows that give the same names. It keeps what it has worked out for each group."""

    def __init__(
        self, book: Rulebook, entry: Entry, columns: Mapping[str, Target], fixed: Mapping[str, Target]
    ) -> None:
        self._targets = columns
        self._nodes = [node for target in columns.values() for node in target.nodes]
        fixed_nodes = [node for target in fixed.values() for node in target.nodes]
        self._given = frozenset((*self._nodes, *fixed_nodes))
        self._plan = Plan(book, entry, self._nodes, fixed_nodes)
        self._has_demand = any(target.declared.demand for target in columns.values())
        # Two names for one quantity, or one name for two, call for the care of a single run.
        targets = [*columns.values(), *fixed.values()]
        self.is_plain = len(self._given) == sum(len(set(each.nodes)) for each in targets) and not any(
            each.contested for each in targets
        )

    def group(self, given: Mapping[str, Given]) -> Group:
        return Group(self._plan, given, self._nodes)

    def assess(
        self, groups: Sequence[Group], of_row: Any, columns: Mapping[str, Any], answers: Answers, rows: Any
    ) -> None:
        """Fills in some `rows` of the answers, or all for None. `of_row` gives the group of each of those."""
        whole = Class(self._plan, groups)
        if len(groups) == 1:
            size = len(answers.verdict) if rows is None else len(rows)
            for start in range(0, size, CHUNK):
                chunk = slice(start, start + CHUNK)
                self._run(whole, None, columns, answers, chunk if rows is None else rows[chunk])
            return
        order = np.argsort(of_row.astype(np.uint16) if len(groups) < 2**16 else of_row, kind="stable")
        by_group = np.split(
            order if rows is None else rows[order], np.cumsum(np.bincount(of_row, minlength=len(groups)))[:-1]
        )
        waiting = [(whole, by_group)]
        while waiting:
            kin, its_rows = waiting.pop()
            try:
                for places, chunk in _chunks(its_rows):
                    self._run(kin, places, columns, answers, chunk)
            except DifferentPathsError as parting:
                ways: dict[Any, list[int]] = {}
                for position, label in enumerate(parting.labels):
                    ways.setdefault(label, []).append(position)
                waiting += ((kin.part(way), [its_rows[each] for each in way]) for way in ways.values())

    def _run(self, kin: Class, places: Any, columns: Mapping[str, Any], answers: Answers, rows: Any) -> None:
        chunk = {name: columns[name][rows] if columns[name].ndim else columns[name] for name in self._targets}
        run = ColumnRun(
            self._plan, kin, places, {node: chunk[name] for name, each in self._targets.items() for node in each.nodes}
        )
        demands = {frozenset(each.nodes): chunk[name] for name, each in self._targets.items() if each.declared.demand}
        with np.errstate(divide="call", over="call", invalid="call", under="ignore", call=run.trip):
            stops, ratio, governing = judge_rows(run, demands, self._given)
            for name, column in answers.results.items():
                column[rows], unknown = self._result(
                    run, self._plan.entry.results[name], is_number=column.dtype != object
                )
                stops = joined(stops, unknown & UNSURE)
        verdict: Any = _BY_STOPS.take(stops)
        if np.min(governing) < 0:  # a pass with nothing to rate has a ratio of 0, and with no demand it is no pass
            is_unrated = (verdict == PASS) & (governing < 0)
            verdict, ratio = (
                (verdict, np.where(is_unrated, 0.0, ratio))
                if self._has_demand
                else (np.where(is_unrated, COMPUTED, verdict), ratio)
            )
        answers.verdict[rows], answers.ratio[rows], answers.governing[rows] = verdict, ratio, governing

    def _result(self, run: ColumnRun, gated: Gated, *, is_number: bool) -> tuple[Any, Any]:
        values, rows, stops = result(run, gated, self._given)
        if is_number or rows is False:
            return chosen(rows, values, np.nan if is_number else None), stops
        if isinstance(self._plan.nodes[gated.node].quantity.declared.kind, Words):
            values = np.array(self._plan.words, object).take(np.asarray(values, int), mode="clip")
        else:
            values = np.asarray(values, bool).astype(object)
        return chosen(rows, values, None), stops


def _chunks(by_group: Sequence[Any]) -> Iterator[tuple[Any, Any]]:
    """A small sample comes first, so that little is lost if the groups turn out to part ways."""
    size = sum(map(len, by_group))
    if len(by_group) > 1 and size > CHUNK / 4:
        sample = [rows[: -(-_SAMPLE // len(by_group))] for rows in by_group]
        yield np.repeat(np.arange(len(sample)), list(map(len, sample))), np.concatenate(sample)
    places, rows = np.repeat(np.arange(len(by_group)), list(map(len, by_group))), np.concatenate(by_group)
    for start in range(0, size, CHUNK):
        yield places[start : start + CHUNK], rows[start : start + CHUNK]
