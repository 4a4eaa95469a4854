"""The member list: each member's inputs, and which elements of the analysis it is made of."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np

from kdsrules.errors import InputError, Place
from kdsrules.language.kinds import unit_name
from kdsrules.tables.cells import Coded, coded, together
from kdsrules.tables.checker import Checker, Rows, Typed
from kdsrules.tables.headers import ELEMENTS, NAME, STOREY, Vocabulary
from kdsrules.tables.jobs import JobTable
from kdsrules.tables.layouts import Element
from kdsrules.tables.options import Options
from kdsrules.tables.sources import Source

MAX_MEMBERS = 200_000
MAX_ELEMENTS = 2_000_000
_MOST_WORKED_SINGLY = 400  # beyond so many kinds of member, their lengths are quicker as columns
_RANGE = re.compile(r"(\d{1,9})(?:to|[-~])(\d{1,9})(?:by(\d{1,9}))?", re.I)


class Members:
    def __init__(self, sources: Sequence[Source], checker: Checker, options: Options) -> None:
        vocabulary = Vocabulary(checker)
        found = [(source, columns) for source in sources if (columns := vocabulary.columns(source, options))]
        if len(found) != 1 or not found[0][1].roles.keys() & {NAME, ELEMENTS}:
            example = "such as name,elements,section,grade,L (m)"
            raise InputError(
                f"A member list is one table, on one worksheet, with a header {example}.",
                Place(sources[0].name if sources else ""),
            )
        self.table = table = JobTable(*found[0], checker, options)
        blocks = list(islice(table.blocks(), 2))
        if len(blocks) != 1 or not 0 < len(blocks[0]) <= MAX_MEMBERS:
            raise InputError(f"A member list holds from 1 to {MAX_MEMBERS} members.", Place(table.source.name))
        (block,) = blocks
        self.rows = table.rows(block)
        self.lines = list(block.lines)
        self.faults = self.rows.faults
        texts = {role: coded(block.columns[title.position]) for role, title in table.columns.roles.items()}
        cells = [{role: column[row] for role, column in texts.items()} for row in range(len(block))]
        self.names = [
            " ".join(filter(None, (each.get(STOREY), each.get(NAME) or each.get(ELEMENTS)))) for each in cells
        ]
        self._by_key: dict[tuple[str, str], int] = {}
        self._storeys: dict[str, str | None] = {}  # of each element that is listed under one storey alone
        self._met: set[tuple[str, str]] = set()
        for number, each in enumerate(cells):
            self._claim(number, each.get(STOREY, ""), each.get(ELEMENTS, ""), each.get(NAME, ""))
        self.groups, self.group_of, self.columns = _grouped(self.rows, checker)

    def _claim(self, number: int, storey: str, elements: str, name: str) -> None:
        """An element that two members claim leaves both unchecked, since neither can be trusted."""
        for key in self._keys(number, elements) if elements else [name]:
            first = self._by_key.setdefault((storey.casefold(), _folded(key)), number)
            if storey:
                self._storeys[_folded(key)] = None if _folded(key) in self._storeys else storey.casefold()
            if first != number:
                why = f"Lines {self.lines[first]} and {self.lines[number]} of the member list both have element {key}."
                self.faults.update(dict.fromkeys((first, number), why))

    def _keys(self, number: int, elements: str) -> Iterator[str]:
        if re.fullmatch(r"\d{4}-\d\d-\d\d.*|\d+월 ?\d+일|\d+-[A-Za-z]{3}|[A-Za-z]{3}-\d+", elements):
            self.faults[number] = f"The elements `{elements}` look like a date. Write a range as 1to5."
            return
        for word in re.split(r"[\s,;]+", re.sub(r"\s*(to|~|-|by)\s*(?=\d)", r"\1", elements)):
            found = _RANGE.fullmatch(word)
            numbers = range(int(found[1]), int(found[2]) + 1, int(found[3] or 1) or 1) if found else range(0)
            if len(numbers) + len(self._by_key) > MAX_ELEMENTS:
                raise InputError(
                    f"The list names more than {MAX_ELEMENTS} elements.",
                    Place(self.table.source.name, self.lines[number]),
                )
            yield from map(str, numbers) if numbers else filter(None, [word])

    def owner(self, element: Element) -> int:
        """The member that has an element, or -1. One that names its storey comes before one that does not."""
        names = [_folded(name) for name in (element.number, element.label) if name]
        storey = element.storey.casefold() or (names and self._storeys.get(names[0])) or ""  # MIDAS names none
        keys = [(each, name) for each in (storey, "") for name in names if (each, name) in self._by_key]
        self._met.update(key for key in keys if self._by_key[key] == self._by_key[keys[0]])
        return self._by_key[keys[0]] if keys else -1

    def absent_elements(self) -> dict[int, list[str]]:
        """By member, those that are listed, and that `owner` was never asked about."""
        absent: dict[int, list[str]] = {}
        for key, member in self._by_key.items():
            if key not in self._met:
                absent.setdefault(member, []).append(key[1])
        return absent

    def numbers(self, name: str) -> Any:
        """An input that is a number, for each member."""
        if name in self.rows.columns:
            return self.rows.columns[name]
        values = np.array([float(str(dict(group).get(name, "nan")).split()[0]) for group in self.rows.groups])
        return values if self.rows.of_row is None else values.take(self.rows.of_row)

    def gives(self, name: str) -> Any:
        """Whether each member has an input."""
        if name in self.rows.columns:
            return np.broadcast_to(~np.isnan(self.rows.columns[name]), self.rows.size)
        has = np.array([name in dict(group) for group in self.rows.groups])
        return np.broadcast_to(has if self.rows.of_row is None else has.take(self.rows.of_row), self.rows.size)


def _folded(element: str) -> str:
    """A program that took the column for numbers writes element 17 as 17.0."""
    return re.sub(r"^(\d+)\.0+$", r"\1", unicodedata.normalize("NFKC", element)).casefold()


def _grouped(rows: Rows, checker: Checker) -> tuple[Sequence[Typed], Any, dict[str, Any]]:
    """Members that are alike make one group, so that what depends on the member alone is worked once for them."""
    of_row = np.zeros(rows.size, np.intp) if rows.of_row is None else rows.of_row
    columns = {name: np.broadcast_to(column, rows.size) for name, column in rows.columns.items()}
    steady = [name for name in columns if not checker.names.target(name).declared.demand]
    kinds = together([Coded(of_row, list(rows.groups)), *(coded(columns[name]) for name in steady)], rows.size)
    if len(kinds.values) > _MOST_WORKED_SINGLY:
        return rows.groups, of_row, columns
    units = [unit_name(checker.names.target(name).declared.kind) for name in steady]
    groups = [
        (*group, *((name, f"{value} {unit}") for name, value, unit in zip(steady, values, units, strict=True) if value))
        for group, *values in kinds.values
    ]
    return groups, kinds.codes, {name: column for name, column in columns.items() if name not in steady}
