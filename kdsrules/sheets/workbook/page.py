"""Rows on a worksheet. Text is always written as text, so that a name such as =1+1 is never a formula."""

import math
import re
from collections.abc import Callable
from typing import Any

from kdsrules.language.unknown import Unknown
from kdsrules.sheets.plain_text import printable, width
from kdsrules.sheets.workbook.styles import Styles
from kdsrules.sheets.workbook.terms import constant

LABEL, SYMBOL, VALUE, UNIT, FORMULA, STATUS, CLAUSE, BASE, ALTERED, SEVERITY = range(10)
_WIDTHS = (27, 12, 13, 7, 25, 8, 17, 11, 3, 3)
_LETTERS = {"text": 1.15, "small": 1.3, "note": 1.3, "verdict": 0.85, "title": 0.5}  # to a unit of column width
_LINE = 12.5  # points


class Page:
    """Formulas wait until every cell has its address."""

    def __init__(self, sheet: Any, styles: Styles) -> None:
        self.sheet = sheet
        self.styles = styles
        self.row = 0
        self._formulas: list[tuple[int, int, str, Any, object]] = []
        self._lines: dict[int, int] = {}
        for column, size in enumerate(_WIDTHS):
            sheet.set_column(column, column, size)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer("&R&8&P / &N")

    def address(self, column: int, row: int | None = None) -> str:
        return f"{chr(ord('A') + column)}{(self.row if row is None else row) + 1}"

    def column(self, column: int, first: int, last: int) -> str:
        return f"{self.address(column, first)}:{self.address(column, max(first, last))}"

    def text(self, column: int, text: str, style: str = "text", last: int | None = None) -> None:
        self._make_room(column, last, text, style)
        self.sheet.write_string(self.row, column, printable(text), self.styles.of(style))

    def formula(
        self, column: int, text: str, value: object, style: str, numbers: str = "General", last: int | None = None
    ) -> None:
        """`value` is stored beside it, for readers that do not calculate."""
        self._make_room(column, last, value if isinstance(value, str) else "", style)
        stored = "#N/A" if isinstance(value, Unknown) else value if isinstance(value, float | str | int) else 1
        self._formulas.append((self.row, column, text, self.styles.of(style, numbers), stored))

    def across(self, text: str, style: str) -> None:
        self.text(LABEL, text, style, CLAUSE)
        self.row += 1

    def colour(self, column: int, first: int, last: int, word: str, tone: str) -> None:
        rule = {"type": "cell", "criteria": "==", "value": constant(word).text, "format": self.styles.tone(tone)}
        self.sheet.conditional_format(first, column, last, column, rule)

    def finish(self, address_of: Callable[[int], tuple["Page", str]]) -> None:
        def resolved(found: re.Match[str]) -> str:
            page, address = address_of(int(found[1]))
            return address if page is self else f"'{page.sheet.name}'!{address}"

        for row, column, text, style, value in self._formulas:
            self.sheet.write_formula(row, column, "=" + re.sub("\0([0-9]+)\0", resolved, text), style, value)
        for row, lines in self._lines.items():
            if lines > 1:
                self.sheet.set_row(row, min(_LINE * lines, 400))
        self.sheet.print_area(0, 0, self.row, CLAUSE)
        # With no password: it keeps a slip from breaking a formula, and no more.
        self.sheet.protect("", {"format_columns": True, "format_rows": True})

    def _make_room(self, column: int, last: int | None, text: str, style: str) -> None:
        if last is not None:
            self.sheet.merge_range(self.row, column, self.row, last, "", self.styles.of(style))
        room = sum(_WIDTHS[column : (last or column) + 1]) * _LETTERS.get(style, _LETTERS["text"])
        lines = 2 if style in ("title", "verdict") else 1
        self._lines[self.row] = max(self._lines.get(self.row, 1), lines, math.ceil(width(text) / room))
