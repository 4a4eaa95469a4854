"""A sheet in Markdown."""

import re
from collections.abc import Sequence

from kdsrules.sheets.sheet import Bullets, Derivation, Sheet, Table
from kdsrules.sheets.text import printable, working_lines


def write_markdown(sheet: Sheet) -> str:
    lines = [f"# {escaped(sheet.subject)}", "", f"**{escaped(sheet.verdict)}**"]
    for block in sheet.blocks:
        lines += ["", f"## {block.title}", ""]
        match block:
            case Table():
                lines += table(
                    [escaped(cell) for cell in block.header],
                    [list(map(escaped, row)) for row in block.rows],
                    block.numeric,
                )
            case Bullets():
                lines += (f"- {escaped(line)}" for line in block.lines)
            case Derivation():
                for step in block.steps:
                    lines += (escaped(step.label), "", *(f"    {printable(line)}" for line in working_lines(step)), "")
    return "\n".join([*lines, "", "---", "", "  \n".join(map(escaped, sheet.footer)), ""])


def table(header: Sequence[str], rows: Sequence[Sequence[str]], numeric: Sequence[int] = ()) -> list[str]:
    rule = ["---:" if column in numeric else "---" for column in range(len(header))]
    return [f"| {' | '.join(row)} |" for row in (header, rule, *rows)]


def escaped(text: str) -> str:
    """Text stays text. An underscore inside a word is no markup, and is left, so that symbols stay readable."""
    text = printable(text).replace("&", "&amp;").replace("<", "&lt;")
    return re.sub(r"[\\`*\[\]|#~$]|(?<![^\W_])_|_(?![^\W_])|^[>+-]", lambda found: "\\" + found[0], text)
