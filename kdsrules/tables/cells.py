"""A column of cells as numbers, or as a few distinct texts. No type is guessed: member 4.10 is not 4.1."""

import math
import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from kdsrules.errors import InputError
from kdsrules.language.units import Dimension, Unit, parse_amount
from kdsrules.tables.sources import Source

_COMMA_DECIMAL = re.compile(r"\s*[+-]?(\d+,(\d{1,2}|\d{4,})|(0|\d{4,}),\d+|\d{1,3}(\.\d{3})+,\d+)([eE][+-]?\d+)?\s*")
_POINT_DECIMAL = re.compile(r"\s*[+-]?([\d,]+\.(\d{1,2}|\d{4,})|(0|\d{4,}|\d+,[\d,]+)\.\d+|\d+,\d{3},[\d,]+)\s*")
_EITHER = re.compile(r"\s*[+-]?[1-9]\d{0,2}[,.]\d{3}\s*")


@dataclass(frozen=True)
class Coded:
    codes: Any
    values: list[Any]

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> Any:
        return self.values[self.codes[row]]


class Coder:
    """Numbers each distinct value as it is first met."""

    def __init__(self) -> None:
        self._numbers: defaultdict[Any, int] = defaultdict()
        self._numbers.default_factory = self._numbers.__len__
        self.values: list[Any] = []

    def codes(self, values: Iterable[Hashable], size: int) -> Any:
        codes = np.fromiter(map(self._numbers.__getitem__, values), np.intp, size)
        if len(self._numbers) > len(self.values):
            self.values = list(self._numbers)
        return codes


def text(cell: Any) -> str:
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def coded(column: Any) -> Coded:
    if isinstance(column, Coded):
        return Coded(column.codes, list(map(text, column.values)))
    if isinstance(column, np.ndarray):
        distinct, codes = np.unique(column, return_inverse=True)
        return Coded(codes, list(map(text, distinct.tolist())))
    coder = Coder()
    try:
        codes = coder.codes(column, len(column))
    except TypeError:
        raise InputError("A cell holds a list. Give it as text, such as [{x: 0 mm, y: 50 mm}].") from None
    return Coded(codes, list(map(text, coder.values)))


def together(columns: Sequence[Coded], size: int) -> Coded:
    """The distinct rows of several columns, as tuples."""
    codes = np.zeros(size, np.intp)
    rows: list[tuple[Any, ...]] = [()]
    for column in columns:
        count = len(column.values)
        keys = codes * count + column.codes if len(rows) > 1 else column.codes
        if len(rows) * count > 4 * size + 1000:
            distinct, codes = np.unique(keys, return_inverse=True)
        else:
            is_used = np.bincount(keys, minlength=1).astype(bool)
            distinct, codes = np.flatnonzero(is_used), (np.cumsum(is_used) - 1).take(keys)
        rows = [(*rows[key // count], column.values[key % count]) for key in distinct.tolist()]
    return Coded(codes, rows)


def decimal_mark(source: Source, chosen: str | None) -> str:
    """Only a file that semicolons part is taken to have decimal commas, and only on evidence. With none, it is "?"."""
    if chosen or source.delimiter != ";":
        return chosen or "."
    cells = [cell for row in source.head for cell in row]
    has_comma, has_point = (any(map(pattern.fullmatch, cells)) for pattern in (_COMMA_DECIMAL, _POINT_DECIMAL))
    return "," if has_comma and not has_point else "." if has_point and not has_comma else "?"


def with_point(cell: str, mark: str) -> str:
    if mark == "?" and _EITHER.fullmatch(cell):
        raise InputError(f"`{cell}` may be thousands or decimals. Say which mark parts decimals, with --decimal . or ,")
    if mark == "," and "." in cell and not re.fullmatch(r"\s*[+-]?\d{1,3}(\.\d{3})+(,\d*)?\s*", cell):
        raise InputError(f"`{cell}` has a decimal point, in a file of decimal commas.")
    return cell.replace(".", "").replace(",", ".") if mark == "," else cell


def numbers(column: Any, title: str, dimension: Dimension, unit: Unit | None, mark: str, faults: dict[int, str]) -> Any:
    """In N, mm and MPa, with NaN for an empty cell. One that is not a number is noted in `faults`."""
    values = _plain(column) if mark == "." or isinstance(column, np.ndarray) else None
    if values is not None and (unit or not np.any(np.nan_to_num(values))):
        return values if unit is None or unit.factor == 1 else values * unit.factor
    cells = coded(column)
    read, errors = np.full(len(cells.values), np.nan), {}
    for code, cell in enumerate(cells.values):
        try:
            read[code] = _number(cell, dimension, unit, mark) if cell else np.nan
        except NoUnitError:
            raise NoUnitError(
                f"The column `{title}` has no unit. Write it in the header, or give --units, as kN-m."
            ) from None
        except InputError as error:
            errors[code] = f"`{title}`: {error.message}"
    for row in np.flatnonzero(np.isin(cells.codes, list(errors))).tolist() if errors else ():
        faults.setdefault(row, errors[cells.codes[row]])
    return read.take(cells.codes)


class NoUnitError(InputError):
    pass


def _plain(column: Any) -> Any:
    """None unless every cell is a bare number."""
    if isinstance(column, np.ndarray | Coded):
        return column if isinstance(column, np.ndarray) else None
    try:
        values = np.fromiter(map(float, column), float, len(column))
    except (ValueError, TypeError):
        return None
    # An Amount is a float that brings its own unit.
    return values if np.isfinite(values).all() and not (len(column) and hasattr(column[0], "unit")) else None


def _number(cell: str, dimension: Dimension, unit: Unit | None, mark: str) -> float:
    try:
        number, own = (float(cell), None) if mark == "." and "_" not in cell else parse_amount(with_point(cell, mark))
    except ValueError:
        number, own = parse_amount(with_point(cell, mark))
    if not math.isfinite(number):
        raise InputError(f"`{cell}` is not a number.")
    if own and own.dimension != dimension:
        raise InputError(f"`{cell}` has the wrong dimension.")
    if (own := own or unit) is None and number:
        raise NoUnitError("")
    return number * own.factor if own else 0.0
