"""A document for Word. Tables are written as XML, since python-docx takes seconds over some hundred cells."""

import io
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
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

_FONT = "Malgun Gothic"
_TEXT_WIDTH = 10205  # twentieths of a point: A4 less two margins of 15 mm
_ROOM = 35.0  # Word and LibreOffice set mathematics wider than the other formats do
_INK, _SOFT, _RULE, _WASH, _BLUE = "1C2733", "5A6572", "C5CCD4", "F1F4F7", "17457A"
_TONES = {"good": "14662B", "bad": "B3261E", "open": "8A5A00"}
_HEADINGS = {
    "Title": (16, _INK, 0),
    "Heading 1": (11, _BLUE, 10),
    "Heading 2": (9.5, _INK, 7),
    "Heading 3": (8, _SOFT, 4),
}
_NAMESPACES = nsdecls("w", "m")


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
    numbers = _field("PAGE") + _run(" / ") + _field("NUMPAGES")
    words = _run(document.words["disclaimer"] + "    ", 7, _SOFT)
    section.footer._element.append(parse_xml(_with_namespaces(_paragraph(words + numbers, "right"))))


def _write_sheet(file: Any, sheet: Sheet, number: int, *, is_first: bool) -> None:
    title = file.add_paragraph(sheet.title, "Title")
    title.paragraph_format.page_break_before = not is_first
    for mark in (f'<w:bookmarkStart w:id="{number}" w:name="sheet{number}"/>', f'<w:bookmarkEnd w:id="{number}"/>'):
        title._p.append(parse_xml(_with_namespaces(mark)))
    _append(file, _head(sheet))
    verdict = _run(sheet.verdict.text, 10.5, _TONES[sheet.verdict.tone], bold=True)
    _append(file, _paragraph(verdict, more='<w:spacing w:before="140" w:after="40"/>'))
    for block in sheet.blocks:
        _write_block(file, block, is_cover=number == 0)
    for line in sheet.footer[:1]:
        _append(file, _paragraph(_run(line, 7, _SOFT), more='<w:spacing w:before="160"/>'))


def _write_block(file: Any, block: Block, *, is_cover: bool) -> None:
    match block:
        case Heading(text=text, level=level):
            _append(file, _paragraph(_run(text), more=f'<w:pStyle w:val="Heading{level}"/>'))
        case Table():
            _append(file, _grid(block, is_cover=is_cover))
        case Entries(entries=entries):
            left, right = in_two_columns(entries)
            rows = [_entry(each) + _entry(right[i] if i < len(right) else None) for i, each in enumerate(left)]
            _append(file, _table((19, 6, 14, 11) * 2, rows, ("insideH", "bottom")))
        case Bullets():
            for line in block.lines:
                _append(file, _paragraph(_rich(line), more='<w:pStyle w:val="ListBullet"/>'))
        case Working():
            _append(file, _table((18, 70, 12), list(map(_line, block.lines)), ()))
        case Figures(drawings=drawings):
            table = file.add_table(1, len(drawings))
            for cell, drawing in zip(table.rows[0].cells, drawings, strict=True):
                width = Mm(min(WIDTH, 168 / len(drawings)))
                cell.paragraphs[0].add_run().add_picture(io.BytesIO(picture(drawing)), width=width)
                cell.add_paragraph(drawing.caption).alignment = cell.paragraphs[0].alignment = 1


def _head(sheet: Sheet) -> str:
    rows = []
    for index, (label, value) in enumerate(sheet.head):
        boxes = [
            _cell(
                _paragraph(_run(pair[index]) if index < 2 else "", "center"),
                _WASH if index == 0 else "",
                merge=index and ("restart" if index == 1 else "continue"),
            )
            for pair in sheet.signatures
        ]
        rows.append([_cell(_paragraph(_run(label)), _WASH), _cell(_paragraph(_run(value))), *boxes])
    return _table((12, 60, 14, 14), rows, ("top", "left", "bottom", "right", "insideH", "insideV"))


def _grid(table: Table, *, is_cover: bool) -> str:
    def cells(contents: Sequence[str], fill: str = "") -> list[str]:
        return [_cell(_paragraph(text, "right" if i in table.numeric else ""), fill) for i, text in enumerate(contents)]

    rows = [cells([_run(text) for text in table.header], _WASH)]
    for number, each in enumerate(table.rows, 1):
        contents = [_rich(cell, 7.5 if column == 1 else None) for column, cell in enumerate(each)]
        if is_cover:
            contents[:2] = (f'<w:hyperlink w:anchor="sheet{number}">{text}</w:hyperlink>' for text in contents[:2])
        rows.append(cells(contents))
    return _table(table.widths, rows, ("insideH", "bottom"), has_header=True)


def _entry(entry: Entry | None) -> list[str]:
    if entry is None:
        return [_cell(_paragraph(""))] * 4
    return [
        _cell(_paragraph(_run(entry.label, 7.5))),
        _cell(_paragraph(_rich((entry.symbol,)))) if entry.has_symbol else "",
        _cell(
            _paragraph(_rich((entry.value,), 8), "right"),
            "FFF9E0" * (entry.origin == "given"),
            span=2 - entry.has_symbol,
        ),
        _cell(_paragraph(_rich(entry.source, 6.5, _TONES["open"] if entry.origin == "default" else _SOFT), "right")),
    ]


def _line(line: Line) -> list[str]:
    # With text beside it, an equation stays at the left of its line.
    rows = [
        _run("    " if index else "\u200a") + omml(_opened(each)) for index, each in enumerate(lines(line.sides, _ROOM))
    ]
    if line.conclusion:
        rows[-1:] = ["".join(rows[-1:]) + _run("  → ") + _rich(line.conclusion)]
    body = "".join(map(_paragraph, ([_rich(line.decision, None, _BLUE)] if line.decision else []) + rows))
    label, margin = _paragraph(_run(line.label, 7, _SOFT)), _paragraph(_run(line.citation.text, 7, _SOFT), "right")
    return [_cell(label), _cell(body or _paragraph("")), _cell(margin)]


def _opened(math: Any) -> Any:
    """LibreOffice cannot read an equation that begins with an operator."""
    begins_with_sign = isinstance(math, Row) and getattr(math.items[0], "loose", False)
    return row(Words(" ", " "), math) if begins_with_sign else math


def _rich(rich: Rich, size: float | None = None, colour: str = "") -> str:
    parts = []
    for part in rich:
        if isinstance(part, str | Citation):
            parts.append(_run(part if isinstance(part, str) else part.text, size, colour))
        elif isinstance(part, Status):
            parts.append(_run(part.text, size, _TONES[part.tone], bold=True))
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
        return _run(math.base + math.mark, size, colour, italic=True) + _run(
            math.subscript, size, colour, shift="subscript"
        )
    if isinstance(math, Number) and math.exponent:
        return _run(f"{math.digits}×10", size, colour) + _run(str(math.exponent), size, colour, shift="superscript")
    return _run(math.digits if isinstance(math, Number) else math.shown, size, colour)


def _run(
    text: str, size: float | None = None, colour: str = "", *, bold: bool = False, italic: bool = False, shift: str = ""
) -> str:
    style = "<w:b/>" * bold + "<w:i/>" * italic + f'<w:color w:val="{colour}"/>' * bool(colour)
    style += f'<w:sz w:val="{round(2 * (size or 0))}"/>' * bool(size) + f'<w:vertAlign w:val="{shift}"/>' * bool(shift)
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>' if text else ""


def _field(name: str) -> str:
    return f'<w:fldSimple w:instr="{name}">{_run("1")}</w:fldSimple>'


def _paragraph(content: str, align: str = "", more: str = "") -> str:
    alignment = f'<w:jc w:val="{align}"/>' if align else ""
    return f"<w:p><w:pPr>{more}{alignment}</w:pPr>{content}</w:p>"


def _cell(paragraphs: str, fill: str = "", merge: object = "", span: int = 1) -> str:
    style = f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    style += f'<w:vMerge w:val="{merge}"/>' * bool(
        merge
    ) + f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill)
    return f'<w:tc><w:tcPr>{style}<w:vAlign w:val="center"/></w:tcPr>{paragraphs}</w:tc>'


def _table(shares: Sequence[float], rows: list[list[str]], rules: Sequence[str], *, has_header: bool = False) -> str:
    order = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{_RULE}"/>' for side in order if side in rules)
    margins = "".join(f'<w:{side} w:w="{40 if side in ("left", "right") else 10}" w:type="dxa"/>' for side in order[:4])
    style = (
        f'<w:tblW w:w="{_TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
    )
    grid = "".join(f'<w:gridCol w:w="{round(_TEXT_WIDTH * share / sum(shares))}"/>' for share in shares)
    body = "".join(
        f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * (has_header and index == 0)}</w:trPr>{''.join(cells)}</w:tr>"
        for index, cells in enumerate(rows)
    )
    style += f"<w:tblCellMar>{margins}</w:tblCellMar>"
    return f"<w:tbl><w:tblPr>{style}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"


def _with_namespaces(xml: str) -> str:
    end = min(position for position in (xml.find(" "), xml.find(">")) if position > 0)
    return f"{xml[:end]} {_NAMESPACES}{xml[end:]}"


def _append(file: Any, xml: str) -> None:
    file.element.body.sectPr.addprevious(parse_xml(_with_namespaces(xml)))
