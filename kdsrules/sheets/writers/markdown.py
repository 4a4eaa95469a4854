"""A sheet in Markdown."""

import re
from collections.abc import Iterator, Sequence

from kdsrules.sheets.model import Block, Bullets, Document, Entries, Heading, Sheet, Table, Working, as_text
from kdsrules.sheets.plain_text import printable
from kdsrules.sheets.writers.text import entry_rows, labelled, working_lines


def write_markdown(document: Document) -> str:
    sheets = filter(None, (document.cover, *document.sheets))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(line for sheet in sheets for line in _sheet(sheet, document)))


def _sheet(sheet: Sheet, document: Document) -> Iterator[str]:
    yield from (f"# {escaped(sheet.subject)}", "", f"**{escaped(sheet.verdict.text)}**", "")
    labels, values = zip(*sheet.head, *sheet.signatures, strict=True)
    yield from (*table(labels, [list(map(escaped, values))]), "")
    for block in sheet.blocks:
        yield from (*_block(block, document), "")
    yield from ("---", "", "  \n".join(map(escaped, sheet.footer)), "")


def _block(block: Block, document: Document) -> Iterator[str]:
    match block:
        case Heading(text=text, level=level):
            yield f"{'#' * (level + 1)} {escaped(text)}"
        case Table():
            rows = [[escaped(as_text(cell)) for cell in row] for row in block.rows]
            yield from table(list(map(escaped, block.header)), rows, block.numeric)
        case Entries():
            header = [document.words[key] for key in ("symbol", "value", "meaning", "source")]
            yield from table(header, [list(map(escaped, row)) for row in entry_rows(block)], (1,))
        case Bullets():
            yield from (f"- {escaped(as_text(line))}" for line in block.lines)
        case Working():
            for line in block.lines:
                yield from (
                    escaped(labelled(line)),
                    "",
                    *(f"    {printable(each)}" for each in working_lines(line)),
                    "",
                )


def table(header: Sequence[str], rows: Sequence[Sequence[str]], numeric: Sequence[int] = ()) -> list[str]:
    rule = ["---:" if column in numeric else "---" for column in range(len(header))]
    return [f"| {' | '.join(row)} |" for row in (header, rule, *rows)]


def escaped(text: str) -> str:
    """Text stays text. An underscore inside a word is no markup, and is left, so that symbols stay readable."""
    text = printable(text).replace("&", "&amp;").replace("<", "&lt;")
    return re.sub(r"[\\`*\[\]|#~$]|(?<![^\W_])_|_(?![^\W_])|^[>+-]", lambda found: "\\" + found[0], text)
