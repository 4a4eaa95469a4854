"""A table's header: each column's title and unit, and the input that it stands for."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from kdsrules.audit.inputs import inputs_of
from kdsrules.errors import InputError, Place
from kdsrules.language.kinds import describe
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import NUMBER, ONE, Dimension, Unit, UnitSystem, parse_unit
from kdsrules.tables.checker import Checker
from kdsrules.tables.options import Options
from kdsrules.tables.sources import MAX_COLUMNS, Block, Source

NAME, ELEMENTS, STOREY, REMARK = "name", "elements", "storey", "remark"

_ROLES = {
    NAME: "name member mark id label 부호 부재 부재명 부재부호 이름 명칭",
    ELEMENTS: "elements element elem elems frame frames uniquename 요소 요소번호",
    STOREY: "story storey floor 층",
    REMARK: "note notes remark remarks comment no 비고 메모 번호 순번 수량",
}
_OTHER_NAMES = {
    "section": "size profile 규격 단면 단면규격",
    "grade": "material steel 재질 강종 재료",
    "L": "length 길이 부재길이",
}
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[]\s*([^()\[\]]*?)\s*[)\]]")


@dataclass(frozen=True)
class Title:
    position: int
    written: str
    words: str  # less the unit
    unit_name: str
    place: Place

    def unit(self, dimension: Dimension, options: Options) -> tuple[Unit | None, str]:
        """With its name. None where neither the file nor the options give one."""
        name = next(
            (unit for key, unit in options.column_units.items() if folded(key) == folded(self.words)), self.unit_name
        )
        if not name or name == "-":
            system = None if dimension == NUMBER or options.units is None else UnitSystem.named(options.units)
            return (
                (system.unit_of(dimension), f"by {options.units}")
                if system
                else (ONE if dimension == NUMBER else None, "")
            )
        try:
            unit = parse_unit(name)
        except InputError as error:
            raise InputError(f"The column `{self.written}`: {error.message}", self.place) from None
        if unit.dimension != dimension:
            raise InputError(f"The column `{self.written}` must be {describe(dimension)}, or a like unit.", self.place)
        return unit, name


@dataclass
class Header:
    titles: list[Title]
    rows: int  # that it takes up, with all above it
    width: int

    def blocks(self, source: Source, numeric: Container[int]) -> Iterator[Block]:
        """The rows below it. It may stand again, as on a new page; any other header might bring other units."""
        own = source.head[self.titles[0].place.line - 1] if self.rows else []
        has_unit_row = self.rows > self.titles[0].place.line
        for block in source.blocks(self.rows, self.width, numeric):
            repeats = self._repeats(block) if own and source.is_file else []
            for row in repeats:
                if has_unit_row or any(block.columns[each.position][row] != own[each.position] for each in self.titles):
                    remedy = "Put each table in a file or a worksheet of its own."
                    raise InputError(
                        f"A second header begins here. {remedy}", Place(source.name, int(block.lines[row]))
                    )
            yield block.without(repeats) if repeats else block

    def _repeats(self, block: Block) -> list[int]:
        """The rows with two or more of its titles. A block that was read as numbers has none."""
        if any(isinstance(column, np.ndarray) for column in block.columns):
            return []
        found: Counter[int] = Counter()
        for title in self.titles:
            column, words = block.columns[title.position], title.words.casefold()
            if alike := {cell for cell in set(column) if cell.strip().casefold().startswith(words)}:
                alike = {cell for cell in alike if _title(0, cell, "", title.place).words.casefold() == words}
                found.update(row for row, cell in enumerate(column) if cell in alike)
        return sorted(row for row, count in found.items() if count > 1)


def folded(words: str) -> str:
    return re.sub(r"[\s_./-]", "", unicodedata.normalize("NFKC", ascii_name(words))).casefold()


def find_header(source: Source, is_header: Callable[[Sequence[Title]], bool]) -> Header | None:
    """The first row that reads as one, below any title rows; with the row of units beneath it, if there is one."""
    for number, row in enumerate(source.head):
        below = source.head[number + 1] if number + 1 < len(source.head) else []
        units = [cell.strip("()[] ") for cell in below] if _is_units(below) else []
        titles = [
            _title(position, cell, units[position] if position < len(units) else "", source.place(number))
            for position, cell in enumerate(row[:MAX_COLUMNS])
            if cell.strip()
        ]
        if titles and is_header(titles):
            if titles[-1].position >= MAX_COLUMNS - 1:
                raise InputError(f"A table has fewer than {MAX_COLUMNS} columns.", source.place(number))
            return Header(titles, number + 1 + bool(units), titles[-1].position + 1)
    return None


def _title(position: int, cell: str, unit_below: str, place: Place) -> Title:
    written = " ".join(unicodedata.normalize("NFKC", cell.replace("\ufeff", "")).split())
    found = _WITH_UNIT.fullmatch(written)
    unit = found[2] if found else unit_below if unit_below.lower() not in ("text", "unitless") else ""
    return Title(position, written, found[1] if found else written, unit, place)


def _is_units(row: Sequence[str]) -> bool:
    names = [name for cell in row if (name := cell.strip("()[] ")) and name.lower() not in ("text", "unitless", "-")]
    try:
        return bool([parse_unit(name) for name in names])
    except InputError:
        return False


@dataclass
class JobColumns:
    """The header of a table with a job or a member in each row."""

    header: Header
    roles: dict[str, Title] = field(default_factory=dict)
    inputs: dict[str, Title] = field(default_factory=dict)
    ignored: list[str] = field(default_factory=list)


class Vocabulary:
    """The titles that a check's inputs may go by."""

    def __init__(self, checker: Checker) -> None:
        self._checker = checker
        self._usual = set(checker.entry.clause.check.job if checker.entry.clause.check else ())
        self._roles = {word: role for role, words in _ROLES.items() for word in words.split()}
        self._alike: dict[str, set[str]] = {}

    def columns(self, source: Source, options: Options) -> JobColumns | None:
        def is_header(titles: Sequence[Title]) -> bool:
            known = [title for title in titles if self._role(title) or self._meanings(title, is_loose=True)]
            return len(known) > 1 or len(known) == len(titles) == max(map(len, source.head))

        header = find_header(source, is_header)
        if header is None:
            return None
        found = JobColumns(header)
        skipped = set(map(folded, options.ignore))
        is_loose = not all(
            self._role(title) or self._is_exact(title) or folded(title.words) in skipped for title in header.titles
        )
        for title in header.titles:
            role = REMARK if {folded(title.words), folded(title.written)} & skipped else self._role(title)
            holder, key = (found.roles, role) if role else (found.inputs, self._input(title, is_loose=is_loose))
            if role == REMARK:
                found.ignored.append(title.written)
            elif holder.setdefault(key, title) is not title:
                raise InputError(
                    f"`{holder[key].written}` and `{title.written}` are both {key}. Keep one.", title.place
                )
        return found

    def _role(self, title: Title) -> str:
        return "" if self._is_exact(title) else self._roles.get(folded(title.words), "")

    def _is_exact(self, title: Title) -> bool:
        try:
            self._checker.names.target(ascii_name(title.words))
        except InputError:
            return False
        return True

    def _meanings(self, title: Title, *, is_loose: bool) -> set[str]:
        exact = {ascii_name(title.words)} if self._is_exact(title) else set()
        if exact and not is_loose:
            return exact
        if not self._alike:
            for each in inputs_of(self._checker.book, self._checker.entry):
                for spelling in (each.name, each.quantity.name.ko, *_OTHER_NAMES.get(each.name, "").split()):
                    self._alike.setdefault(folded(spelling), set()).add(each.name)
        return exact | self._alike.get(folded(title.words), set())

    def _input(self, title: Title, *, is_loose: bool) -> str:
        """Where a file has lost its letters' case, L and l are told apart only if one is in the check's sample job."""
        meanings = self._meanings(title, is_loose=is_loose)
        meanings = meanings if len(meanings & self._usual) != 1 else meanings & self._usual
        if len(meanings) > 1 and self._is_exact(title) and not (title.words.islower() or title.words.isupper()):
            return ascii_name(title.words)
        if len(meanings) > 1:
            raise InputError(
                f"The column `{title.written}` may be {' or '.join(sorted(meanings))}. Spell every title exactly.",
                title.place,
            )
        try:
            self._checker.names.target(name := meanings.pop() if meanings else ascii_name(title.words))
        except InputError as error:
            raise InputError(
                f'{error.message} To leave the column out, give --ignore "{title.words}".', title.place
            ) from None
        return name
