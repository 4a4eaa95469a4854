"""What every view draws on: the library, the language, and the addresses of clauses."""

from collections.abc import Callable
from io import BytesIO
from typing import Any
from urllib.parse import urlencode

from flask import Response, current_app, g, send_file, url_for
from markupsafe import Markup

from kdsrules.audit.coverage import chapter
from kdsrules.rulebook.graph import Rulebook
from kdsrules.sheets.model import Citation, Rich
from kdsrules.sheets.plain_text import printable
from kdsrules.sheets.writers.html import Citer, rich_html
from kdsrules.web.draft import Draft
from kdsrules.web.library import Library
from kdsrules.web.words import said

_UNFIT_IN_NAMES = str.maketrans(dict.fromkeys('\\/:*?"<>|', "_"))


def library() -> Library:
    found: Library = current_app.extensions["library"]
    return found


def lang() -> str:
    return str(g.lang)


def heading(book: Rulebook, code: str, number: str) -> str:
    """What a clause is listed under: its part, or in a standard that has none, its chapter."""
    if code != book.id or not number:
        return book.standards[code].title.say(lang())
    return said("chapter", lang(), number=chapter(number))


def clause_address(book: Rulebook, code: str, reference: str, **query: Any) -> str:
    """A clause is read in the code at hand, which may have amended it; one of another standard, in that."""
    if code not in book.codes:
        return url_for("standard.clause", code=code, reference=reference, **query)
    is_id = reference in book.entries or code == book.id
    return url_for("standard.clause", code=book.id, reference=reference, part=None if is_id else code, **query)


def citer(book: Rulebook) -> Citer:
    def address(citation: Citation) -> str:
        if not citation.reference:
            return ""
        return clause_address(book, citation.code or book.id, citation.reference, at=citation.text.split()[-1])

    return address


def job_address(code: str, check: str, draft: Draft) -> str:
    fields = list(draft.fields()) or [("name", "")]  # with none, it would open the sample job
    return f"{url_for('checks.page', code=code, check=check)}?{urlencode(fields)}"


def as_html(rich: Rich, cite: Citer = lambda _: "", link: Callable[[str], str] = lambda _: "") -> Markup:
    return Markup(rich_html(rich, cite, link))


def attachment(data: bytes, name: str, extension: str) -> Response:
    stem = printable(name).translate(_UNFIT_IN_NAMES).strip(". ")[:80] or "kdsrules"
    return send_file(BytesIO(data), "application/octet-stream", True, f"{stem}.{extension}")
