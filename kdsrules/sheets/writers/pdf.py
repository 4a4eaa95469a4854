"""PDF, and pictures of drawings, by way of Typst. Only the fonts that come with the extra are used."""

from functools import cache, lru_cache
from typing import Any

import pylopdf_fonts_ko
import typst

from kdsrules.sheets.figures.drawing import Drawing
from kdsrules.sheets.model import Document
from kdsrules.sheets.writers.typst import source, string

PICTURE_PPI = 300


def write_pdf(document: Document) -> bytes:
    return _compiled(source(document), format="pdf")


def picture(drawing: Drawing) -> bytes:
    """A PNG, for the formats that take no SVG."""
    return _png(drawing.svg())


@lru_cache(512)  # many members of a building share a section
def _png(svg: str) -> bytes:
    page = f'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes({string(svg)}), format: "svg")'
    return _compiled(page, format="png", ppi=PICTURE_PPI)


def _compiled(text: str, **options: Any) -> bytes:
    data: bytes = typst.compile(text.encode(), font_paths=_fonts(), ignore_system_fonts=True, **options)
    return data


@cache
def _fonts() -> Any:
    return typst.Fonts(include_system_fonts=False, font_paths=[pylopdf_fonts_ko.sans_path().parent])
