"""A document for Word."""

import io
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.oxml.shape import CT_Inline
from docx.shared import Mm, Pt, RGBColor

from kdsrules.sheets.figures.drawing import WIDTH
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
from kdsrules.sheets.notation import Name, Number, Row, Words, row
from kdsrules.sheets.plain_text import printable
from kdsrules.sheets.writers.omml import omml
from kdsrules.sheets.writers.pdf import picture
from kdsrules.sheets.writers.wordml import append, field, paragraph, table_cell, table_of, text_run, with_namespaces

_FONT = "Malgun Gothic"
_ROOM = 35.0  # Word and LibreOffice set mathematics wider than the other formats do
_INK, _SOFT, _WASH, _BLUE = "1C2733", "5A6572", "F1F4F7", "17457A"
_TONES = {"good": "14662B", "bad": "B3261E", "open": "8A5A00"}
_HEADINGS = {
    "Title": (16, _INK, 0),
    "Heading 1": (11, _BLUE, 10),
    "Heading 2": (9.5, _INK, 7),
    "Heading 3": (8, _SOFT, 4),
}


def write_word(document: Document) -> bytes:
    file = docx.Document()
    _set_up(file, document)
    for number, sheet in enumerate([document.cover, *document.sheets]):
        if sheet:
            _write_sheet(file, sheet, number, is_first=sheet is (document.cover or document.sheets[0]))
    data = io.BytesIO()
    file.save(data)
    return data.getvalue()


def _set_up(file: Any, document: Document) -> None:
    file.core_properties.title, file.core_properties.author, file.core_properties.comments = (
        printable(document.title)[:255],
        "",
        "",
    )
    section = file.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = Mm(15)
    section.bottom_margin, section.footer_distance = Mm(18), Mm(9)
    for name, (size, colour, before) in {"Normal": (8.5, _INK, 0), "List Bullet": (8, _INK, 0), **_HEADINGS}.items():
        style = file.styles[name]
        style.font.size, style.font.color.rgb = Pt(size), RGBColor.from_string(colour)
        fonts = style.element.get_or_add_rPr().get_or_add_rFonts()
        fonts.attrib.clear()
        for script in ("ascii", "hAnsi", "eastAsia"):
            fonts.set(qn(f"w:{script}"), _FONT)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = (
            Pt(before),
            Pt(2 if name in _HEADINGS else 0),
            1,
        )
    numbers = field("PAGE") + text_run(" / ") + field("NUMPAGES")
    words = text_run(document.words["disclaimer"] + "    ", 7, _SOFT)
    section.footer._element.append(parse_xml(with_namespaces(paragraph(words + numbers, "right"))))


def _write_sheet(file: Any, sheet: Sheet, number: int, *, is_first: bool) -> None:
    title = file.add_paragraph(sheet.title, "Title")
    title.paragraph_format.page_break_before = not is_first
    for mark in (f'<w:bookmarkStart w:id="{number}" w:name="sheet{number}"/>', f'<w:bookmarkEnd w:id="{number}"/>'):
        title._p.append(parse_xml(with_namespaces(mark)))
    append(file, _head(sheet))
    verdict = text_run(sheet.verdict.text, 10.5, _TONES[sheet.verdict.tone], bold=True)
    append(file, paragraph(verdict, more='<w:spacing w:before="140" w:after="40"/>'))
    ids = count(100 * number + 1)  # of its pictures
    for block in sheet.blocks:
        _write_block(file, block, ids, is_cover=number == 0)
    for line in sheet.footer[:1]:
        append(file, paragraph(text_run(line, 7, _SOFT), more='<w:spacing w:before="160"/>'))


def _write_block(file: Any, block: Block, ids: Iterator[int], *, is_cover: bool) -> None:
    match block:
        case Heading(text=text, level=level):
            append(file, paragraph(text_run(text), more=f'<w:pStyle w:val="Heading{level}"/>'))
        case Table():
            append(file, _grid(block, is_cover=is_cover))
        case Entries(entries=entries):
            left, right = in_two_columns(entries)
            rows = [_entry(each) + _entry(right[i] if i < len(right) else None) for i, each in enumerate(left)]
            append(file, table_of((19, 6, 14, 11) * 2, rows, ("insideH", "bottom")))
        case Bullets():
            for line in block.lines:
                append(file, paragraph(_rich(line), more='<w:pStyle w:val="ListBullet"/>'))
        case Working():
            append(file, table_of((18, 70, 12), list(map(_line, block.lines)), ()))
        case Figures(drawings=drawings):
            table = file.add_table(1, len(drawings))
            for cell, drawing in zip(table.rows[0].cells, drawings, strict=True):
                _add_picture(file, cell.paragraphs[0], picture(drawing), Mm(min(WIDTH, 168 / len(drawings))), next(ids))
                cell.add_paragraph(drawing.caption).alignment = cell.paragraphs[0].alignment = 1


def _add_picture(file: Any, holder: Any, png: bytes, width: Mm, id: int) -> None:
    """python-docx's own way searches the whole document for a free id, for each picture."""
    relation, image = file.part.get_or_add_image(io.BytesIO(png))
    inline = CT_Inline.new_pic_inline(id, relation, image.filename, *image.scaled_dimensions(width))
    holder.add_run()._r.add_drawing(inline)


def _head(sheet: Sheet) -> str:
    rows = []
    for index, (label, value) in enumerate(sheet.head):
        boxes = [
            table_cell(
                paragraph(text_run(pair[index]) if index < 2 else "", "center"),
                _WASH if index == 0 else "",
                merge=index and ("restart" if index == 1 else "continue"),
            )
            for pair in sheet.signatures
        ]
        rows.append([table_cell(paragraph(text_run(label)), _WASH), table_cell(paragraph(text_run(value))), *boxes])
    return table_of((12, 60, 14, 14), rows, ("top", "left", "bottom", "right", "insideH", "insideV"))


def _grid(table: Table, *, is_cover: bool) -> str:
    def cells(contents: Sequence[str], fill: str = "") -> list[str]:
        return [
            table_cell(paragraph(text, "right" if i in table.numeric else ""), fill) for i, text in enumerate(contents)
        ]

    rows = [cells([text_run(text) for text in table.header], _WASH)]
    for number, each in enumerate(table.rows, 1):
        contents = [_rich(cell, 7.5 if column == 1 else None) for column, cell in enumerate(each)]
        if is_cover:
            contents[:2] = (f'<w:hyperlink w:anchor="sheet{number}">{text}</w:hyperlink>' for text in contents[:2])
        rows.append(cells(contents))
    return table_of(table.widths, rows, ("insideH", "bottom"), has_header=True)


def _entry(entry: Entry | None) -> list[str]:
    if entry is None:
        return [table_cell(paragraph(""))] * 4
    return [
        table_cell(paragraph(text_run(entry.label, 7.5))),
        table_cell(paragraph(_rich((entry.symbol,)))) if entry.has_symbol else "",
        table_cell(
            paragraph(_rich((entry.value,), 8), "right"),
            "FFF9E0" * (entry.origin == "given"),
            span=2 - entry.has_symbol,
        ),
        table_cell(
            paragraph(_rich(entry.source, 6.5, _TONES["open"] if entry.origin == "default" else _SOFT), "right")
        ),
    ]


def _line(line: Line) -> list[str]:
    # With text beside it, an equation stays at the left of its line.
    rows = [
        text_run("    " if index else "\u200a") + omml(_opened(each))
        for index, each in enumerate(lines(line.sides, _ROOM))
    ]
    if line.conclusion:
        rows[-1:] = ["".join(rows[-1:]) + text_run("  → ") + _rich(line.conclusion)]
    body = "".join(map(paragraph, ([_rich(line.decision, None, _BLUE)] if line.decision else []) + rows))
    label, margin = (
        paragraph(text_run(line.label, 7, _SOFT)),
        paragraph(text_run(line.citation.text, 7, _SOFT), "right"),
    )
    return [table_cell(label), table_cell(body or paragraph("")), table_cell(margin)]


def _opened(math: Any) -> Any:
    """LibreOffice cannot read an equation that begins with an operator."""
    begins_with_sign = isinstance(math, Row) and getattr(math.items[0], "loose", False)
    return row(Words(" ", " "), math) if begins_with_sign else math


def _rich(rich: Rich, size: float | None = None, colour: str = "") -> str:
    parts = []
    for part in rich:
        if isinstance(part, str | Citation):
            parts.append(text_run(part if isinstance(part, str) else part.text, size, colour))
        elif isinstance(part, Status):
            parts.append(text_run(part.text, size, _TONES[part.tone], bold=True))
        elif (items := part.items if isinstance(part, Row) else (part,)) and all(map(_is_text, items)):
            parts += (_as_runs(item, size, colour) for item in items)
        else:
            parts += (omml(_opened(each)) for each in pieces(part, _ROOM - 6))
    return "".join(parts)


def _is_text(math: Any) -> bool:
    return isinstance(math, Number | Words) or (isinstance(math, Name) and not math.has_bar)


def _as_runs(math: Any, size: float | None, colour: str) -> str:
    """A lone symbol or amount needs no equation."""
    if isinstance(math, Name):
        return text_run(math.base + math.mark, size, colour, italic=True) + text_run(
            math.subscript, size, colour, shift="subscript"
        )
    if isinstance(math, Number) and math.exponent:
        return text_run(f"{math.digits}×10", size, colour) + text_run(
            str(math.exponent), size, colour, shift="superscript"
        )
    return text_run(math.digits if isinstance(math, Number) else math.shown, size, colour)
