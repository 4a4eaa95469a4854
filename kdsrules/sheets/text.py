"""A sheet for the terminal."""

import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from kdsrules.sheets.sheet import Bullets, Derivation, Sheet, Table, Working

_ONE_LINE = 100
_ONE_CELL = 44


def write_text(sheet: Sheet) -> str:
    lines = [sheet.verdict, sheet.subject]
    for block in sheet.blocks:
        lines += ["", block.title]
        match block:
            case Table():
                lines += columns([block.header, *block.rows], block.numeric)
            case Bullets():
                lines += (f"  - {line}" for line in block.lines)
            case Derivation():
                for step in block.steps:
                    lines += (f"  {step.label}", *(f"      {line}" for line in working_lines(step)))
    return "".join(f"{printable(line)}\n" for line in (*lines, "", *sheet.footer))


def working_lines(step: Working) -> Iterator[str]:
    if step.because:
        yield step.because
    if step.symbol and len(line := " = ".join((step.symbol, *step.sides))) <= _ONE_LINE:
        yield line
        return
    for position, side in enumerate(step.sides):
        if step.symbol:
            yield f"{step.symbol if position == 0 else ' ' * _width(step.symbol)} = {side}"
        else:
            yield f"-> {side}" if position else side


def printable(text: str) -> str:
    """A name cannot move the cursor, or start a line that looks like a verdict."""
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else " " for character in text)


def columns(rows: Sequence[Sequence[str]], numeric: Sequence[int] = ()) -> list[str]:
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

    def padded(column: int, cell: str) -> str:
        padding = " " * (widths[column] - _width(cell))
        return padding + cell if column in numeric else cell + padding

    return [("  " + "  ".join(padded(*each) for each in enumerate(row))).rstrip() for row in rows]


def wrapped_columns(rows: Sequence[Sequence[str]]) -> list[str]:
    cells = ([textwrap.wrap(cell, _ONE_CELL, subsequent_indent="  ") for cell in row] for row in rows)
    return columns([line for row in cells for line in zip_longest(*row, fillvalue="")])


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)
