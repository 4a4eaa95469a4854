"""One check on columns of inputs. Whatever the columns cannot settle is run as a single job, with the same result."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from kdsrules.documents import parse_yaml
from kdsrules.engine.assessment import Assessment, Given
from kdsrules.engine.columns.assessment import ERROR, UNSETTLED, VERDICTS, Answers, ColumnCheck
from kdsrules.engine.columns.groups import Group
from kdsrules.engine.columns.plan import shaping
from kdsrules.engine.naming import Names
from kdsrules.engine.tasks import assess_check
from kdsrules.errors import InputError, did_you_mean
from kdsrules.inputs.jobs import read_inputs
from kdsrules.inputs.values import LARGEST, SMALLEST
from kdsrules.language.kinds import unit_name
from kdsrules.language.units import Dimension
from kdsrules.rulebook.graph import Entry, Rulebook
from kdsrules.rulebook.model import Declaration

_KEPT_GROUPS = 4000  # each holds some 50 kB of worked values
_KEPT_PATTERNS = 200
_STRIDE = 32_768
_SAME_FORCE = (("compression", "tension"), ("moment-major", "first-order-major"), ("moment-minor", "first-order-minor"))

Typed = tuple[tuple[str, str], ...]
"""Inputs as a job would give them."""


@dataclass
class Rows:
    """Each row has the inputs of its group, and numbers of its own in N, mm and MPa. NaN is one that is left out."""

    size: int
    groups: Sequence[Typed]
    of_row: Any  # None where there is one group
    columns: Mapping[str, Any]  # arrays; one with no dimensions holds for all rows
    faults: dict[int, str] = field(default_factory=dict)  # rows that could not be read


@dataclass
class Checked:
    rows: Rows
    answers: Answers
    errors: dict[int, str]
    left_out: list[str]  # the columns that some row leaves empty


class Checker:
    def __init__(self, book: Rulebook, entry: Entry, names: Names) -> None:
        self.book = book
        self.entry = entry
        self.names = names
        self._shaping = shaping(book, entry)
        self._checks: dict[Hashable, ColumnCheck] = {}
        self._groups: dict[Hashable, Group] = {}
        self._read: dict[Typed, dict[str, Given] | str] = {}

    def takes_column(self, name: str) -> bool:
        """Whether an input can vary by row at no cost. Any other makes a group of each of its values."""
        target = self.names.target(name)
        return isinstance(target.declared.kind, Dimension) and self._shaping.isdisjoint(target.nodes)

    def alternatives(self, name: str) -> list[str]:
        """The inputs that give one force in different ways, such as compression and tension."""
        roles = dict(self.entry.clause.check.forces) if self.entry.clause.check else {}
        alike = ([roles[role] for role in pair if role in roles] for pair in _SAME_FORCE)
        return next((names for names in alike if name in names), [name])

    def fault(self, typed: Typed) -> str:
        return given if isinstance(given := self._given(typed), str) else ""

    def job(self, rows: Rows, row: int) -> dict[str, Any]:
        """The inputs of one row, as a job would give them."""
        job = _job(rows.groups[0 if rows.of_row is None else rows.of_row[row]])
        for name, column in rows.columns.items():
            if not math.isnan(value := float(column[row] if column.ndim else column)):
                job[name] = f"{value:.15g} {unit_name(self.names.target(name).declared.kind)}".rstrip()
        return job

    def single(self, job: Mapping[str, Any]) -> Assessment:
        return assess_check(self.book, self.entry, self.names, read_inputs(job, self.names.target, None))

    def check(self, rows: Rows, results: Sequence[str] = ()) -> Checked:
        answers = Answers.blank(rows.size, len(self.book.nodes), {name: self._is_number(name) for name in results})
        if len(self._read) > _KEPT_GROUPS or len(self._groups) > _KEPT_GROUPS or len(self._checks) > _KEPT_PATTERNS:
            self._read, self._groups, self._checks = {}, {}, {}
        given = [self._given(typed) for typed in rows.groups]
        surveyed = {name: _survey(column, self.names.target(name).declared) for name, column in rows.columns.items()}
        for names, chosen, groups in self._patterns(rows, given, {name: each[0] for name, each in surveyed.items()}):
            self._assess(rows, given, names, chosen, groups, answers)
        for _, invalid in surveyed.values():
            if invalid is not None:
                answers.verdict[invalid if invalid.ndim else slice(None)] = UNSETTLED
        errors = dict(rows.faults)
        for number, fault in enumerate(given):
            if isinstance(fault, str):
                its_rows = np.arange(rows.size) if rows.of_row is None else np.flatnonzero(rows.of_row == number)
                errors = dict.fromkeys(its_rows.tolist(), fault) | errors
        answers.verdict[list(errors)] = ERROR
        for row in np.flatnonzero(answers.verdict == UNSETTLED).tolist():
            try:
                _fill(answers, row, self.single(self.job(rows, row)))
            except InputError as error:
                errors[row] = error.message
        bad = list(errors)
        answers.verdict[bad], answers.ratio[bad], answers.governing[bad] = ERROR, np.nan, -1
        for column in answers.results.values():
            column[bad] = None if column.dtype == object else np.nan
        return Checked(rows, answers, errors, [name for name, each in surveyed.items() if each[0] is not None])

    def _is_number(self, name: str) -> bool:
        if name not in self.entry.results:
            raise InputError(f"The check has no result `{name}`.{did_you_mean(name, self.entry.results)}")
        return isinstance(self.book.nodes[self.entry.results[name].node].quantity.declared.kind, Dimension)

    def _given(self, typed: Typed) -> dict[str, Given] | str:
        if typed not in self._read:
            try:
                self._read[typed] = read_inputs(_job(typed), self.names.target, None)
            except InputError as error:
                self._read[typed] = error.message
        return self._read[typed]

    def _patterns(
        self, rows: Rows, given: list[dict[str, Given] | str], absent: dict[str, Any]
    ) -> list[tuple[list[str], Any, Any]]:
        """Sets of rows that give the same names: the columns among those, the rows, and the group of each."""
        kinds: dict[object, int] = {}
        kind_of_group = [
            kinds.setdefault(None if isinstance(each, str) else frozenset(each), len(kinds)) for each in given
        ]
        partial = [name for name, mask in absent.items() if mask is not None and mask.ndim]
        always = [name for name, mask in absent.items() if mask is None]
        if len(kinds) == 1 and not partial:
            return [(always, None, rows.of_row)]
        of_row = np.zeros(rows.size, np.intp) if rows.of_row is None else rows.of_row
        keys = np.array(kind_of_group).take(of_row)
        for count, name in enumerate(partial, 1):
            keys = keys * 2 + absent[name]
            keys = keys if count % 30 else np.unique(keys, return_inverse=True)[1]
        order = np.argsort(keys.astype(np.uint16) if keys.max() < 2**16 else keys, kind="stable")
        sets = np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
        return [
            ([*always, *(name for name in partial if not absent[name][each[0]])], each, of_row[each]) for each in sets
        ]

    def _assess(
        self, rows: Rows, given: list[Any], names: list[str], chosen: Any, of_row: Any, answers: Answers
    ) -> None:
        numbers = [0] if of_row is None else np.flatnonzero(np.bincount(of_row)).tolist()
        if not rows.size or isinstance(first := given[numbers[0]], str):
            return
        key = (frozenset(names), frozenset(first))
        if key not in self._checks:
            columns = {name: self.names.target(name) for name in names}
            self._checks[key] = ColumnCheck(
                self.book, self.entry, columns, {name: each.target for name, each in first.items()}
            )
        check = self._checks[key]
        if not check.is_plain:
            answers.verdict[slice(None) if chosen is None else chosen] = UNSETTLED
            return
        for number in numbers:
            if (key, rows.groups[number]) not in self._groups:
                self._groups[key, rows.groups[number]] = check.group(given[number])
        if of_row is not None and len(numbers) < len(given):
            places = np.zeros(len(given), np.intp)
            places[numbers] = np.arange(len(numbers))
            of_row = places.take(of_row)
        check.assess(
            [self._groups[key, rows.groups[number]] for number in numbers], of_row, rows.columns, answers, chosen
        )


def _job(typed: Typed) -> dict[str, Any]:
    return {name: parse_yaml(value, name) if value.startswith("[") else value for name, value in typed}


def _survey(column: Any, declared: Declaration) -> tuple[Any, Any]:
    """The rows that leave a number out, and those that a job would be refused for; None for none."""
    if not column.size:
        return None, None
    # In strides, so that the second pass finds the first one's numbers still in the cache.
    strides = [column[start : start + _STRIDE] for start in range(0, column.size, _STRIDE)] if column.ndim else [column]
    bounds = np.array([(each.item(each.argmin()), each.item(each.argmax())) for each in strides])
    least, most = bounds.min(), bounds.max()
    is_within = declared.admits(least) and declared.admits(most) and -LARGEST <= least <= most <= LARGEST
    if is_within and not declared.whole and (least >= SMALLEST or not any(map(_has_specks, strides))):
        return None, None
    absent, size = np.isnan(column), np.abs(column)
    invalid = (size > LARGEST) | ((size < SMALLEST) & (size > 0))
    invalid |= column <= 0 if declared.minimum is None else column < declared.minimum
    invalid |= column > (math.inf if declared.maximum is None else declared.maximum)
    invalid |= declared.whole & ~absent & (column != np.floor(column))
    return absent if absent.any() else None, invalid if invalid.any() else None


def _has_specks(numbers: Any) -> bool:
    return bool(np.count_nonzero(np.abs(numbers) < SMALLEST) > np.count_nonzero(numbers == 0))


def _fill(answers: Answers, row: int, assessment: Assessment) -> None:
    answers.verdict[row] = VERDICTS.index(assessment.verdict)
    answers.ratio[row] = np.nan if assessment.ratio is None else assessment.ratio
    answers.governing[row] = assessment.governing.index if assessment.governing else -1
    for name, column in answers.results.items():
        step = assessment.results.get(name)
        column[row] = step.value if step else None if column.dtype == object else np.nan
