"""Where cells come from: a text file, a workbook or columns in memory. All give blocks, so that size is no limit."""

import codecs
import csv
import io
import zipfile
from collections import Counter, deque
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np

from kdsrules.errors import InputError, Place, needs_extra, placed
from kdsrules.files import likely_encodings

BLOCK = 350_000  # rows, of a table ten columns wide
HEAD = 40  # the rows in which the header is looked for
MAX_COLUMNS = 300
MAX_LINE = 100_000
MAX_UNPACKED = 2_000_000_000

_DELIMITERS = "\t,;|"
_STRIDE = 1 << 20


@dataclass
class Block:
    lines: Any
    columns: Sequence[Any]
    faults: dict[int, str]  # by position in the block

    def __len__(self) -> int:
        return len(self.lines)

    def without(self, rows: Sequence[int]) -> "Block":
        kept = np.delete(np.arange(len(self)), rows).tolist()
        faults = {new: self.faults[old] for new, old in enumerate(kept) if old in self.faults}
        return Block(self.lines[kept], [[column[row] for row in kept] for column in self.columns], faults)


@dataclass
class Source:
    name: str
    head: list[list[str]]
    blocks: Callable[[int, int, Container[int]], Iterator[Block]]
    """After so many rows, of so many columns, of which some should hold numbers."""
    delimiter: str = ""
    encoding: str = ""
    size: int = 0  # in rows, as far as can be told
    is_file: bool = True

    def place(self, row: int) -> Place:
        return Place(self.name, row + 1)


def open_sources(path: Path, name: str = "") -> list[Source]:
    """One for a text file, and one for each worksheet that holds anything. Messages call the file `name`."""
    name = name or str(path)
    try:
        with path.open("rb") as file:
            start = file.read(8)
        with placed(Place(name)):
            if start.startswith(b"\xd0\xcf\x11\xe0"):
                raise InputError("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")
            return _worksheets(path, name) if start.startswith(b"PK\x03\x04") else [_text(path, name)]
    except OSError as error:
        raise InputError(f"Cannot read the file ({error.strerror}). Check the path.", Place(name)) from None


def _text(path: Path, name: str) -> Source:
    encoding, size = _survey(path)
    with path.open(encoding=encoding, newline="") as file:
        lines = list(islice(file, HEAD))
    delimiter = max(_DELIMITERS, key=lambda each: _regularity(lines, each))

    def rows(lines: list[str], more: Iterable[str], first: int) -> tuple[list[list[str]], list[int]]:
        """With the line on which each begins, and one more. A quoted cell may run on beyond `lines`."""
        reader, found, numbers = csv.reader(chain(lines, more), delimiter=delimiter), [], [first]
        try:
            while reader.line_num < len(lines):
                found.append(next(reader))
                numbers.append(first + reader.line_num)
        except csv.Error:
            raise InputError("A quotation mark is never closed.", Place(name, numbers[-1])) from None
        return found, numbers

    def blocks(skip: int, width: int, numeric: Container[int]) -> Iterator[Block]:
        with path.open(encoding=encoding, newline="") as file:
            first = starts[skip]
            deque(islice(file, first - 1), maxlen=0)
            while lines := list(islice(file, _rows_in_block(width))):
                if columns := _plain_columns(lines, delimiter, width, numeric):
                    block, first = Block(np.arange(first, first + len(lines)), columns, {}), first + len(lines)
                else:
                    found, (*numbers, first) = rows(lines, file, first)
                    block, found = _block(found, np.array(numbers), width), []
                lines.clear()
                yield block

    with path.open(encoding=encoding, newline="") as file:
        head, starts = rows(list(islice(file, HEAD)), file, 1)
    return Source(name, head, blocks, delimiter, encoding.removesuffix("-sig").upper(), size)


def _plain_columns(lines: list[str], delimiter: str, width: int, numeric: Container[int]) -> list[Any] | None:
    """NumPy reads tidy lines several times as fast as `csv`. None if they have any quote, gap or stray word."""
    if '"' in "".join(lines) or not lines[0].strip():
        return None
    types = [(str(position), float if position in numeric else object) for position in range(width)]
    try:
        table = np.loadtxt(lines, types, comments=None, delimiter=delimiter, ndmin=1)
    except ValueError:
        return None
    columns = [table[name].copy() if kind is float else table[name].tolist() for name, kind in types]
    numbers = [column for column in columns if isinstance(column, np.ndarray)]
    return (
        columns if len(table) == len(lines) and numbers and all(np.isfinite(each).all() for each in numbers) else None
    )


def _survey(path: Path) -> tuple[str, int]:
    """The encoding and the number of lines. The whole file is tried: its first Korean word may be on its last line."""
    with path.open("rb") as file:
        for encoding in likely_encodings(file.read(4096)):
            file.seek(0)
            decoder, lines = codecs.getincrementaldecoder(encoding)(), 0
            try:
                while data := file.read(_STRIDE):
                    count = (text := decoder.decode(data)).count("\n") or text.count("\r")
                    if len(text) > MAX_LINE * (count + 1):
                        raise InputError(f"A line is longer than {MAX_LINE} characters. This is not a table.")
                    lines += count
                decoder.decode(b"", final=True)
            except UnicodeError:
                continue
            return encoding, lines
    raise InputError("The file is not text in UTF-8, UTF-16 or CP949. Save it as CSV UTF-8.")


def _regularity(lines: list[str], delimiter: str) -> tuple[int, int]:
    """How many lines it cuts into the same number of cells, and that number."""
    try:
        widths = Counter(len(row) for row in csv.reader(lines, delimiter=delimiter) if len(row) > 1)
    except csv.Error:
        return 0, 0
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _rows_in_block(width: int) -> int:
    return BLOCK * 10 // max(width, 10)


def _block(rows: list[list[str]], lines: Any, width: int) -> Block:
    faults = {}
    if set(map(len, rows)) != {width} or not all(map(any, rows)):
        kept = [position for position, row in enumerate(rows) if any(cell.strip() for cell in row)]
        rows, lines = [rows[position] for position in kept], lines[kept]
        for position, row in enumerate(rows):
            if len(row) != width:
                if any(cell.strip() for cell in row[width:]):
                    faults[position] = "The row has more cells than the header. Put a number such as 1,200 in quotes."
                rows[position] = row[:width] + [""] * (width - len(row))
    cells = list(chain.from_iterable(rows))
    return Block(lines, [cells[column::width] for column in range(width)], faults)


def _worksheets(path: Path, name: str) -> list[Source]:
    with needs_extra("sheets", "Reading xlsx"):
        import openpyxl
    unreadable = InputError("The workbook cannot be read. Open it in Excel and save it again, or as CSV.", Place(name))
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED:
                raise InputError(f"The workbook unpacks to more than {MAX_UNPACKED // 10**9} GB. Save it as CSV.")
        # From memory, so that the file is not held open, and whatever its name ends in.
        workbook = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    except InputError:
        raise
    except Exception:  # openpyxl raises whatever its parsers do
        raise unreadable from None

    def source(sheet: Any) -> Source:
        size = sheet.max_row or 0
        sheet.reset_dimensions()  # some programs write a false size, which would cut the table short

        def rows() -> Iterator[list[str]]:
            try:
                for row in sheet.iter_rows(values_only=True):
                    yield ["" if cell is None else str(cell) for cell in row[: MAX_COLUMNS + 1]]
            except Exception:
                raise unreadable from None

        def blocks(skip: int, width: int, numeric: Container[int]) -> Iterator[Block]:
            remaining = islice(rows(), skip, None)
            while found := list(islice(remaining, _rows_in_block(width))):
                yield _block(found, np.arange(skip + 1, skip + 1 + len(found)), width)
                skip += len(found)

        title = f"{name} [{sheet.title}]" if len(workbook.worksheets) > 1 else name
        return Source(title, list(islice(rows(), HEAD)), blocks, size=size)

    return [each for each in map(source, workbook.worksheets) if any(map(any, each.head))]
