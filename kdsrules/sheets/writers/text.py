"""A sheet for the terminal."""

from collections.abc import Iterator

from kdsrules.sheets.model import Block, Bullets, Document, Entries, Heading, Line, Table, Working, as_text
from kdsrules.sheets.notation import plain
from kdsrules.sheets.plain_text import columns, printable, width

_ONE_LINE = 100


def write_text(document: Document) -> str:
    pages = []
    for sheet in filter(None, (document.cover, *document.sheets)):
        lines = [sheet.verdict.text, sheet.subject, *(line for block in sheet.blocks for line in _block(block))]
        pages.append("".join(f"{printable(line)}\n" for line in (*lines, "", *sheet.footer)))
    return "\n".join(pages)


def _block(block: Block) -> Iterator[str]:
    match block:
        case Heading(text=text, level=level):
            yield from ("", text) if level < 3 else (f" {text}",)
        case Table():
            yield from columns([block.header, *([as_text(cell) for cell in row] for row in block.rows)], block.numeric)
        case Entries():
            yield from columns(entry_rows(block), (1,))
        case Bullets():
            yield from (f"  - {as_text(line)}" for line in block.lines)
        case Working():
            for line in block.lines:
                yield from (f"  {labelled(line)}", *(f"      {text}" for text in working_lines(line)))


def entry_rows(block: Entries) -> list[tuple[str, ...]]:
    return [(plain(each.symbol), plain(each.value), each.label, as_text(each.source)) for each in block.entries]


def labelled(line: Line) -> str:
    return f"{line.label} [{line.citation.text}]" if line.citation.text else line.label


def working_lines(line: Line) -> Iterator[str]:
    if line.decision:
        yield as_text(line.decision)
    sides = list(map(plain, line.sides))
    ending = f" -> {as_text(line.conclusion)}" if line.conclusion else ""
    if len(whole := " = ".join(sides) + ending) <= _ONE_LINE or len(sides) < 3:
        yield from filter(None, [whole.lstrip()])
        return
    lead = sides.pop(0) if width(sides[0]) < _ONE_LINE / 5 else ""
    for position, side in enumerate(sides):
        start = f"{lead if position == 0 else ' ' * width(lead)} = " if lead or position else ""
        yield start + side + (ending if position == len(sides) - 1 else "")
