"""The result of a batch as CSV or a workbook, block by block."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import IO, Any

import numpy as np

from kdsrules.errors import InputError, needs_extra
from kdsrules.sheets.plain_text import printable
from kdsrules.tables.cells import Coded, text
from kdsrules.tables.findings import Report
from kdsrules.tables.flat import Columns
from kdsrules.tables.words import said

_MOST_ROWS = 1_048_575  # of a worksheet, below its header
_FORMULA, _FORMULAS = (re.compile(start + r"\s*[=+\-@]") for start in ("", "\n"))
_AWKWARD = re.compile(r'[",\r\n]')
_WIDTHS = {"name": 14, "governing": 28, "requirement": 34, "clause": 24, "combination": 20, "message": 80}


def as_array(column: Any) -> Any:
    """Any of the forms in which a batch gives a column."""
    if isinstance(column, Coded):
        return np.array(column.values, object).take(column.codes)
    return column if isinstance(column, np.ndarray) else np.array(column, object)


def write_csv(blocks: Iterable[Columns], file: IO[bytes]) -> None:
    """With a byte-order mark, by which Excel knows it for UTF-8."""
    file.write("\ufeff".encode())
    for number, columns in enumerate(_named(blocks)):
        cells = list(map(_csv_cells, _merged(columns.values())))
        lines = [",".join(columns)] * (number == 0) + list(map(",".join, zip(*cells, strict=True)))
        file.write("\r\n".join([*lines, ""]).encode(errors="replace"))


def _named(blocks: Iterable[Columns]) -> Iterator[Columns]:
    for columns in blocks:
        yield {"name": columns["line"]} | columns


def _merged(columns: Iterable[Any]) -> list[Any]:
    """Neighbours that share their codes are joined once for each value, and not for each row."""
    merged: list[Any] = []
    for column in columns:
        if isinstance(column, Coded):
            column = Coded(column.codes, list(map(_csv_text, column.values)))
            if merged and getattr(merged[-1], "codes", None) is column.codes:
                column = Coded(column.codes, list(map(",".join, zip(merged.pop().values, column.values, strict=True))))
        merged.append(column)
    return merged


def _csv_cells(column: Any) -> Sequence[str]:
    if isinstance(column, Coded):
        return list(as_array(column).tolist())
    if isinstance(column, np.ndarray) and column.dtype.kind == "f":
        # A ratio just over 1 never prints as 1.
        rounded = np.where((column > 1 + 1e-12) & (column < 1.000001), 1.000001, column.round(6))
        return ["" if cell == "nan" else cell.removesuffix(".0") for cell in map(repr, rounded.tolist())]
    if isinstance(column, np.ndarray) and column.dtype.kind == "i":
        return list(map(str, column.tolist()))
    texts = list(map(str, column))
    whole = "\n" + "\n".join(texts)
    is_plain = (
        whole.count("\n") == len(texts) and not _FORMULAS.search(whole) and not any(each in whole for each in '",\r')
    )
    return texts if is_plain else list(map(_csv_text, texts))


def _csv_text(cell: str) -> str:
    """An apostrophe keeps Excel from running a name such as =1+1."""
    cell = printable(cell)
    cell = f"'{cell}" if _FORMULA.match(cell) else cell
    if not _AWKWARD.search(cell):
        return cell
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow([cell])
    return line.getvalue()


def write_workbook(
    blocks: Iterable[Columns], report: Report, footer: Sequence[str], lang: str, file: IO[bytes]
) -> None:
    with needs_extra("sheets", "Writing xlsx"):
        import xlsxwriter
    with xlsxwriter.Workbook(file, {"constant_memory": True}) as workbook:
        sheet, row = workbook.add_worksheet(said("results", lang)), 0
        header = workbook.add_format({"bold": True, "bg_color": "#F1F4F7", "bottom": 1})
        colours = {"fail": ("#FDE3E1", "#B3261E"), "open": ("#FFF2CC", "#8A5A00"), "pass": ("#FFFFFF", "#000000")}
        marks = {
            (tone, is_ratio): workbook.add_format(
                {"bg_color": fill, "font_color": ink} | ({"num_format": "0.000"} if is_ratio else {})
            )
            for tone, (fill, ink) in colours.items()
            for is_ratio in (True, False)
        }
        for columns in _named(blocks):
            size = len(columns["ratio"])
            if row + size > _MOST_ROWS:
                raise InputError(f"A worksheet holds {_MOST_ROWS} rows. Write a .csv file.")
            for position, name in enumerate(columns) if row == 0 else ():
                sheet.set_column(position, position, _WIDTHS.get(name, 12))
                sheet.write_string(0, position, name, header)
            for cells in zip(*(as_array(column).tolist() for column in columns.values()), strict=True):
                row += 1
                tone = "fail" if cells[1] == "fail" else "pass" if cells[1] in ("pass", "computed") else "open"
                for position, cell in enumerate(cells):
                    if position and isinstance(cell, float | int) and math.isfinite(cell):
                        sheet.write_number(row, position, cell, marks[tone, position == 2])
                    else:
                        sheet.write_string(row, position, printable(text(cell)), marks[tone, False])
            sheet.autofilter(0, 0, row, len(columns) - 1)
        sheet.freeze_panes(1, 1)
        notes = workbook.add_worksheet(said("reading", lang))
        notes.set_column(0, 0, 160)
        for number, line in enumerate([*reading_lines(report), *problem_lines(report, lang, None), "", *footer]):
            notes.write_string(number, 0, printable(line))


def reading_lines(report: Report) -> Iterator[str]:
    for heading, columns in report.readings:
        yield heading
        yield from (f"  {title} -> {meaning}" for title, meaning in columns if title != meaning)


def problem_lines(report: Report, lang: str, most: int | None) -> Iterator[str]:
    if report.problems:
        listed = report.problems[:most]
        yield from ("", said("problems", lang), *(f"  {file}:{line}: {why}" for file, line, why in listed))
        if more := report.problem_rows - len(listed):
            yield f"  {said('more', lang, count=more)}"
    if report.notices:
        yield from ("", *report.notices)
