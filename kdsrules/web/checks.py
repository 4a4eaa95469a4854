"""Choosing a check, filling it in, and taking its sheet away."""

from itertools import groupby
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from kdsrules.audit.browsing import checks_in_order
from kdsrules.errors import InputError
from kdsrules.result import Result, as_bytes, render
from kdsrules.rulebook.model import Role
from kdsrules.sheets.content import verdicts
from kdsrules.sheets.content.sheet import DETAILS, SUMMARY, build_document
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.formats import FORMATS
from kdsrules.sheets.model import Rich
from kdsrules.sheets.writers.html import fragment
from kdsrules.web.attempt import Attempt
from kdsrules.web.context import attachment, citer, heading, lang, library
from kdsrules.web.draft import HEAD, Draft
from kdsrules.web.form import Form
from kdsrules.web.words import said

views = Blueprint("checks", __name__)


class Bar(NamedTuple):
    label: Rich
    ratio: float
    text: str
    tone: str


@views.get("/")
def home() -> str:
    book = library().book(request.args.get("code") or library().offered[0].id)
    entries = checks_in_order(book)
    leading = [each for each in entries if each.clause.check and each.clause.check.forces]
    groups = [(title, list(group)) for title, group in groupby(entries, lambda each: heading(book, *entries[each]))]
    return render_template("home.html", book=book, leading=leading, groups=groups)


@views.get("/check/<code>/<check>")
def page(code: str, check: str) -> ResponseReturnValue:
    """With nothing in its address, it starts from the check's sample job."""
    entry = library().book(code).checks.get(check)
    if entry is None or (declared := entry.clause.check) is None:
        return redirect(url_for("checks.home", code=code))
    draft = Draft.from_fields(request.args.items(multi=True)) if request.args else Draft.from_job(declared.job, {})
    attempt = Attempt(library().code(code), check, draft, lang())
    return render_template("check.html", head_keys=HEAD, **_view(attempt, list(attempt.given), ""))


@views.post("/check/<code>/<check>")
def update(code: str, check: str) -> Response:
    attempt = _posted(code, check)
    view = _view(attempt, request.form.getlist("kept"), request.form.get("focus", ""))
    return jsonify(
        form=render_template("check_form.html", **view),
        answer=render_template("check_answer.html", **view),
    )


@views.post("/check/<code>/<check>/file")
def download(code: str, check: str) -> Response:
    attempt, format = _posted(code, check), request.form.get("format")
    name = attempt.draft.head.get("name") or attempt.entry.clause.check_name
    if format == "yaml":
        return attachment(as_bytes(attempt.draft.job_file(code, attempt.entry.clause.check_name)), name, format)
    if format not in FORMATS:
        abort(400)
    if attempt.result is None:
        raise InputError(said("mend first", lang()))
    written = render([attempt.result], format, lang(), _detail())
    return attachment(as_bytes(written), name, "txt" if format == "text" else format)


def _posted(code: str, check: str) -> Attempt:
    return Attempt(library().code(code), check, Draft.from_fields(request.form.items(multi=True)), lang())


def _detail() -> str:
    detail = request.values.get("detail", SUMMARY)
    return detail if detail in DETAILS else SUMMARY


def _view(attempt: Attempt, kept: list[str], focus: str) -> dict[str, Any]:
    voice = Voice(attempt.book, lang())
    view = {"book": attempt.book, "attempt": attempt, "form": Form(attempt, voice, kept, focus)}
    return view | (_answer(attempt.result, voice) if attempt.result else {})


def _answer(result: Result, voice: Voice) -> dict[str, Any]:
    document = build_document([result._case({})], voice.lang, _detail(), figures=True)
    bars = [
        Bar(voice.prose(verdicts.titled(each, voice)), each.ratio, verdicts.ratio(each), verdicts.tone_of(each.status))
        for each in result._assessment.requirements
        if each.role is Role.STRENGTH and each.ratio
    ]
    return {
        "verdict": document.sheets[0].verdict,
        "bars": sorted(bars, key=lambda bar: -bar.ratio),
        "sheet": Markup(fragment(document, cite=citer(result._book))),
    }
