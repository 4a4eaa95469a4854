"""Runs, paragraphs and tables in Word's XML. python-docx's own objects are too slow for hundreds of sheets."""

from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from kdsrules.sheets.plain_text import printable

_TEXT_WIDTH = 10205  # twentieths of a point: A4 less two margins of 15 mm
_NAMESPACES = nsdecls("w", "m")
_RULE = "C5CCD4"


def text_run(
    text: str, size: float | None = None, colour: str = "", *, bold: bool = False, italic: bool = False, shift: str = ""
) -> str:
    style = "<w:b/>" * bold + "<w:i/>" * italic + f'<w:color w:val="{colour}"/>' * bool(colour)
    style += f'<w:sz w:val="{round(2 * (size or 0))}"/>' * bool(size) + f'<w:vertAlign w:val="{shift}"/>' * bool(shift)
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>' if text else ""


def field(name: str) -> str:
    return f'<w:fldSimple w:instr="{name}">{text_run("1")}</w:fldSimple>'


def paragraph(content: str, align: str = "", more: str = "") -> str:
    alignment = f'<w:jc w:val="{align}"/>' if align else ""
    return f"<w:p><w:pPr>{more}{alignment}</w:pPr>{content}</w:p>"


def table_cell(paragraphs: str, fill: str = "", merge: object = "", span: int = 1) -> str:
    style = f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    style += f'<w:vMerge w:val="{merge}"/>' * bool(
        merge
    ) + f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill)
    return f'<w:tc><w:tcPr>{style}<w:vAlign w:val="center"/></w:tcPr>{paragraphs}</w:tc>'


def table_of(shares: Sequence[float], rows: list[list[str]], rules: Sequence[str], *, has_header: bool = False) -> str:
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


def with_namespaces(xml: str) -> str:
    end = min(position for position in (xml.find(" "), xml.find(">")) if position > 0)
    return f"{xml[:end]} {_NAMESPACES}{xml[end:]}"


def append(file: Any, xml: str) -> None:
    file.element.body.sectPr.addprevious(parse_xml(with_namespaces(xml)))
