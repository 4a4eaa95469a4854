"""The formats that results can be written in. Each writer is imported when it is needed."""

from collections.abc import Sequence
from pathlib import Path

from kdsrules.errors import InputError, Place, needs_extra
from kdsrules.sheets.content.sheet import Case, build_document

LANGUAGES = ("en", "ko")
FORMATS = ("text", "json", "md", "html", "pdf", "docx", "xlsx")
BINARY = ("pdf", "docx", "xlsx")

_BY_EXTENSION = {".txt": "text", ".htm": "html"} | {f".{name}": name for name in FORMATS[1:]}


def format_of(path: Path) -> str:
    if path.suffix.lower() not in _BY_EXTENSION:
        raise InputError(f"The file's name must end in one of: {', '.join(_BY_EXTENSION)}.", Place(str(path)))
    return _BY_EXTENSION[path.suffix.lower()]


def write_text(cases: Sequence[Case], format: str, lang: str, detail: str) -> str:
    document = build_document(cases, lang, detail, figures=format == "html")
    if format == "html":
        from kdsrules.sheets.writers.html import write_html

        return write_html(document)
    from kdsrules.sheets.writers import markdown, text

    return markdown.write_markdown(document) if format == "md" else text.write_text(document)


def write_binary(cases: Sequence[Case], format: str, lang: str, detail: str) -> bytes:
    with needs_extra("sheets", f"Writing {format}"):
        if format == "xlsx":
            from kdsrules.sheets.workbook.book import write_workbook

            return write_workbook(cases, lang)
        if format == "pdf":
            from kdsrules.sheets.writers.pdf import write_pdf as write
        else:
            from kdsrules.sheets.writers.word import write_word as write
    return write(build_document(cases, lang, detail, figures=True))
