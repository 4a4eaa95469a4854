"""Text in columns, for a terminal in which a Korean letter is two wide."""

import textwrap
import unicodedata
from collections.abc import Sequence
from itertools import zip_longest

_ONE_CELL = 44


def printable(text: str) -> str:
    """A name cannot move the cursor, or start a line that looks like a verdict."""
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else " " for character in text)


def columns(rows: Sequence[Sequence[str]], numeric: Sequence[int] = ()) -> list[str]:
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]

    def padded(column: int, cell: str) -> str:
        padding = " " * (widths[column] - width(cell))
        return padding + cell if column in numeric else cell + padding

    return [("  " + "  ".join(padded(*each) for each in enumerate(row))).rstrip() for row in rows]


def wrapped_columns(rows: Sequence[Sequence[str]]) -> list[str]:
    cells = ([textwrap.wrap(cell, _ONE_CELL, subsequent_indent="  ") for cell in row] for row in rows)
    return columns([line for row in cells for line in zip_longest(*row, fillvalue="")])


def width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)
