"""A document as one HTML file that needs nothing else."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from html import escape
from importlib.resources import files

from kdsrules.sheets.layout import in_two_columns, lines, pieces
from kdsrules.sheets.model import (
    Block,
    Bullets,
    Citation,
    Document,
    Entries,
    Entry,
    Figures,
    Heading,
    Line,
    Rich,
    Sheet,
    Status,
    Table,
    Working,
)
from kdsrules.sheets.notation import Words
from kdsrules.sheets.plain_text import printable
from kdsrules.sheets.writers.math_font import font_face
from kdsrules.sheets.writers.mathml import Linker, mathml

Citer = Callable[[Citation], str]
"""The address of a clause, or nothing."""

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:"
# These stay out of the stylesheet, which a notebook shares with other things.
_PAGE = (
    "@page { size: A4; margin: 15mm; @bottom-right { content: counter(page) ' / ' counter(pages); font-size: 8pt } }"
)


@cache
def stylesheet() -> str:
    return font_face() + (files(__package__) / "sheet.css").read_text(encoding="utf-8")


def write_html(document: Document) -> str:
    head = (
        f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{_text(document.title)}</title><style>{stylesheet()}{_PAGE}</style>"
    )
    body = f"<body>\n{fragment(document)}\n</body>"
    return f'<!DOCTYPE html>\n<html lang="{document.lang}"><head>{head}</head>{body}</html>\n'


def fragment(document: Document, prefix: str = "s", cite: Citer = lambda _: "") -> str:
    """`prefix` keeps the ids of one document from those of another on the same page."""
    parts = [_Page(sheet, f"{prefix}{number}", cite).html() for number, sheet in enumerate(document.sheets, 1)]
    cover = [_Page(document.cover, prefix, cite, is_cover=True).html()] if document.cover else []
    return f'<div class="kds" lang="{document.lang}">{"".join([*cover, *parts])}</div>'


def rich_html(rich: Rich, cite: Citer, link: Linker) -> str:
    parts = []
    for part in rich:
        if isinstance(part, str):
            parts.append(_text(part))
        elif isinstance(part, Status):
            parts.append(f'<b class="{part.tone}">{_text(part.text)}</b>')
        elif isinstance(part, Citation):
            address, text = cite(part) if part.text else "", _text(part.text)
            parts.append(f'<a class="cite" href="{escape(address)}">{text}</a>' if address else text)
        elif isinstance(part, Words):
            parts.append(_text(part.shown))
        else:
            parts.append("<wbr>".join(mathml(each, link) for each in pieces(part)))
    return "".join(parts)


def _text(text: str) -> str:
    return escape(printable(text))


class _Page:
    def __init__(self, sheet: Sheet, id: str, cite: Citer, *, is_cover: bool = False) -> None:
        self._sheet = sheet
        self._id = id
        self._cite = cite
        self._is_cover = is_cover
        self._targets = sheet.targets()

    def html(self) -> str:
        sheet = self._sheet
        head = "".join(f"<tr><th>{_text(label)}</th><td>{_text(value)}</td></tr>" for label, value in sheet.head)
        boxes = "".join(
            f"<div><b>{_text(label)}</b><span>{_text(name)}</span></div>" for label, name in sheet.signatures
        )
        return "\n".join(
            [
                f'<article id="{self._id}"><h1>{_text(sheet.title)}</h1>',
                f'<header><table>{head}</table><div class="signatures">{boxes}</div></header>',
                f'<p class="verdict {sheet.verdict.tone}">{_text(sheet.verdict.text)}</p>',
                *(part for block in sheet.blocks for part in self._block(block)),
                f"<footer>{''.join(f'<p>{_text(line)}</p>' for line in sheet.footer)}</footer></article>",
            ]
        )

    def _block(self, block: Block) -> Iterator[str]:
        match block:
            case Heading(text=text, level=level):
                yield f"<h{level + 1}>{_text(text)}</h{level + 1}>"
            case Table():
                yield from self._table(block)
            case Entries(entries=entries):
                tables = (
                    f"<table>{'<col>' * 4}{''.join(map(self._entry, half))}</table>" for half in in_two_columns(entries)
                )
                yield f'<div class="entries">{"".join(tables)}</div>'
            case Bullets():
                yield f"<ul>{''.join(f'<li>{self._rich(line)}</li>' for line in block.lines)}</ul>"
            case Working():
                yield from map(self._line, block.lines)
            case Figures(drawings=drawings):
                each = (
                    f"<figure>{one.svg()}<figcaption>{_text(one.caption)}</figcaption></figure>" for one in drawings
                )
                yield f'<div class="figures">{"".join(each)}</div>'

    def _table(self, table: Table) -> Iterator[str]:
        def cells(tag: str, contents: Sequence[str]) -> str:
            classes = (' class="number"' if column in table.numeric else "" for column in range(len(contents)))
            return (
                "<tr>"
                + "".join(f"<{tag}{c}>{text}</{tag}>" for c, text in zip(classes, contents, strict=True))
                + "</tr>"
            )

        shares = "".join(f'<col style="width:{100 * each / sum(table.widths):.1f}%">' for each in table.widths)
        yield f'<table class="grid">{shares}<thead>{cells("th", list(map(_text, table.header)))}</thead><tbody>'
        for number, row in enumerate(table.rows, 1):
            contents = list(map(self._rich, row))
            if self._is_cover:
                contents[:2] = (f'<a href="#{self._id}{number}">{text}</a>' for text in contents[:2])
            yield cells("td", contents)
        yield "</tbody></table>"

    def _entry(self, entry: Entry) -> str:
        symbol, span = (f"<td>{mathml(entry.symbol)}</td>", 1) if entry.has_symbol else ("", 2)
        value = f'<td class="value" colspan="{span}">{self._rich((entry.value,))}</td>'
        cells = f'<td>{_text(entry.label)}</td>{symbol}{value}<td class="source">{self._rich(entry.source)}</td>'
        return f'<tr{self._anchor(entry.id)} class="{entry.origin}">{cells}</tr>'

    def _line(self, line: Line) -> str:
        rows = [mathml(each, self._link) for each in lines(line.sides)] or [""]
        rows[-1] += f' <span class="conclusion">→ {self._rich(line.conclusion)}</span>' if line.conclusion else ""
        decision = f'<p class="decision">{self._rich(line.decision)}</p>' if line.decision else ""
        body = decision + "".join(
            f'<p class="{"more" if index else "first"}">{row}</p>' for index, row in enumerate(rows) if row
        )
        margin = self._rich((line.citation,)).replace(", ", "<br>")
        cells = "".join(f"<div>{cell}</div>" for cell in (_text(line.label), body, margin))
        return f'<div class="step"{self._anchor(line.id)}>{cells}</div>'

    def _rich(self, rich: Rich) -> str:
        return rich_html(rich, self._cite, self._link)

    def _anchor(self, id: str) -> str:
        return f' id="{self._id}-{id}"' if id else ""

    def _link(self, id: str) -> str:
        return f"#{self._id}-{id}" if id in self._targets else ""
