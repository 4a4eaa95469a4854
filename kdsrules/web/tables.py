"""Force tables, dropped on the page. An upload is read from a temporary folder, under a name of the page's own."""

import re
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

from flask import Blueprint, Response, abort, jsonify, render_template, request

from kdsrules.audit.browsing import checks_in_order
from kdsrules.batches import FileBatch
from kdsrules.errors import InputError
from kdsrules.inputs.jobs import pairs
from kdsrules.result import as_bytes, render
from kdsrules.sheets.content.sheet import SUMMARY
from kdsrules.tables.findings import Outcome
from kdsrules.tables.options import Options
from kdsrules.tables.sources import Source, open_sources
from kdsrules.web.context import attachment, job_address, lang, library
from kdsrules.web.draft import Draft
from kdsrules.web.measures import spelled_out
from kdsrules.web.words import said

views = Blueprint("tables", __name__)
MOST_LISTED = 5000
MAX_FILES = 20
_PROBLEMS_LISTED = 200
_one_at_a_time = threading.Lock()  # a code keeps what it has worked out for tables


@views.get("/tables/<code>")
def page(code: str) -> str:
    book = library().book(code)
    checks = sorted(checks_in_order(book), key=lambda each: not (each.clause.check and each.clause.check.forces))
    return render_template("tables.html", book=book, checks=checks)


@views.post("/tables/<code>")
def run(code: str) -> Response:
    format = request.form.get("format", "")
    if format not in ("", "csv", "xlsx", "pdf"):
        abort(400)
    options, check = _options(), request.form["check"]
    file = BytesIO() if format in ("csv", "xlsx") else None
    with _one_at_a_time, _uploads() as (tables, members):
        batch = FileBatch(library().code(code), check, tables, members or None, options)
        batch.run(library().code(options.combine) if options.combine else None, file, format)
    if file is not None:
        return attachment(file.getvalue(), "results", format)
    if format:
        return attachment(as_bytes(render(batch.governing_results(), format, lang(), SUMMARY)), "sheets", format)

    checker = library().code(code)._checker(check)

    def address(outcome: Outcome) -> str:
        if not outcome.job:
            return ""
        head = {"name": outcome.name, "note": batch.note(outcome)}
        return job_address(
            code, checker.entry.clause.check_name, Draft.from_job(spelled_out(outcome.job, checker.names, None), head)
        )

    rows = [(each, address(each)) for each in batch.gravest_first()[:MOST_LISTED]]
    answer = render_template(
        "tables_answer.html",
        rows=rows,
        report=batch.report,
        more=sum(batch.report.counts.values()) - len(rows),
        problems=batch.report.problems[:_PROBLEMS_LISTED],
    )
    return jsonify(answer=answer)


def _options() -> Options:
    form = request.form

    def listed(key: str) -> dict[str, str]:
        parts = (re.sub(r"\s*=\s*", "=", each.strip(), count=1) for each in re.split(r"[;\n]", form.get(key, "")))
        return pairs(filter(None, parts))

    torsion = form.get("torsion", "").strip()
    return Options(
        inputs=listed("inputs"),
        units=form.get("units") or None,
        decimal=form.get("decimal") if form.get("decimal") in (".", ",") else None,
        ignore=[each.strip() for each in form.get("ignore", "").split(";") if each.strip()],
        blank_forces="blank_forces" in form,
        moments=form.get("moments") or None,
        compression_positive="compression_positive" in form,
        swap_axes="swap_axes" in form,
        neglect={"torsion": torsion} if torsion else {},
        combine=form.get("combine") or None,
        cases=listed("cases"),
        load_inputs=listed("load_inputs"),
        lang=lang(),
    )


@contextmanager
def _uploads() -> Iterator[tuple[list[Source], list[Source]]]:
    uploads = [(key, each) for key in ("tables", "members") for each in request.files.getlist(key) if each.filename]
    if len(uploads) > MAX_FILES:
        abort(413)
    found: dict[str, list[Source]] = {"tables": [], "members": []}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for number, (key, upload) in enumerate(uploads):
            upload.save(path := Path(folder) / str(number))
            found[key] += open_sources(path, upload.filename or key)
        if not found["tables"]:
            raise InputError(said("no table", lang()))
        yield found["tables"], found["members"]
