"""The application: its parts, its two languages, and how an error is shown."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from kdsrules.about import __version__
from kdsrules.audit.diff.report import change_word
from kdsrules.errors import KdsRulesError
from kdsrules.sheets.amounts import ratio_text
from kdsrules.sheets.content.phrases import PHRASES
from kdsrules.sheets.content.verdicts import tone_of
from kdsrules.sheets.formats import LANGUAGES
from kdsrules.sheets.writers.html import stylesheet
from kdsrules.web import checks, saved, standard, tables
from kdsrules.web.clause import address_of
from kdsrules.web.context import as_html, lang, library
from kdsrules.web.guards import MAX_UPLOAD, guard
from kdsrules.web.library import Library
from kdsrules.web.words import said


def create_app(rules: Sequence[Path] = (), language: str = "en") -> Flask:
    # The registry of Windows may name other types, and a browser then refuses the files.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__package__)
    app.extensions["library"] = Library(rules)
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters.update(say=lambda text: text.say(lang()), rich=as_html)
    app.jinja_env.globals.update(
        said=lambda key, **parts: said(key, lang(), **parts),
        phrase=lambda key: PHRASES[key].say(lang()),
        change=lambda status: change_word(status, lang()),
        address_of=address_of,
        ratio_text=ratio_text,
        tone_of=tone_of,
        library=library,
        version=__version__,
    )
    guard(app)

    @app.url_value_preprocessor
    def take_language(endpoint: str | None, values: dict[str, Any] | None) -> None:
        preferred = "ko" if language == "ko" else request.accept_languages.best_match(LANGUAGES, language)
        g.lang = (values or {}).pop("lang", preferred)

    @app.url_defaults
    def keep_language(endpoint: str, values: dict[str, Any]) -> None:
        if "." in endpoint:
            values.setdefault("lang", lang())

    @app.get("/")
    def start() -> ResponseReturnValue:
        return redirect(url_for("checks.home"))

    @app.get("/sheet.css")
    def sheet_styles() -> Response:
        return Response(stylesheet(), mimetype="text/css", headers={"Cache-Control": "max-age=3600"})

    parts: list[Blueprint] = [checks.views, saved.views, standard.views, tables.views]
    for part in parts:
        app.register_blueprint(part, url_prefix=f"/<any({', '.join(LANGUAGES)}):lang>")
    app.register_error_handler(KdsRulesError, _mistake)
    app.register_error_handler(HTTPException, _refusal)
    return app


def _mistake(error: KdsRulesError) -> ResponseReturnValue:
    return _told(f"{error.place}: {error.say(lang())}" if error.place else error.say(lang()), 400)


def _refusal(error: HTTPException) -> ResponseReturnValue:
    if error.code == 403:
        return Response(said("stranger", "en"), 403, mimetype="text/plain")
    key = {404: "no page", 413: "too large", 500: "fault"}.get(error.code or 0, "bad request")
    return _told(said(key, lang(), size=MAX_UPLOAD // 10**6), error.code or 500)


def _told(message: str, status: int) -> ResponseReturnValue:
    """The page's script shows what a post is told."""
    if request.method == "POST":
        return Response(message.encode(errors="backslashreplace"), status, mimetype="text/plain")
    return render_template("error.html", message=message), status
