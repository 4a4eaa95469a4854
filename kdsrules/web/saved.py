"""Opening a file of jobs."""

from flask import Blueprint, Response, jsonify, render_template, request

from kdsrules.api import check_entry, run_job
from kdsrules.errors import InputError, Place, placed
from kdsrules.files import read_limited
from kdsrules.inputs.jobs import Job, parse_jobs
from kdsrules.language.units import UnitSystem
from kdsrules.sheets.content import verdicts
from kdsrules.sheets.content.voice import Voice
from kdsrules.tables.findings import Outcome
from kdsrules.web.context import job_address, lang, library
from kdsrules.web.draft import Draft
from kdsrules.web.measures import spelled_out

views = Blueprint("saved", __name__)
MAX_OPENED = 1000


@views.post("/open")
def open_jobs() -> Response:
    """One job goes to its form. Several are listed."""
    upload = request.files["job"]
    name = upload.filename or "job"
    jobs = parse_jobs(read_limited(upload.stream, name), name)[0]
    if len(jobs) > MAX_OPENED:
        raise InputError(
            f"The page opens up to {MAX_OPENED} jobs. Split the file, or use `kdsrules check`.", Place(name)
        )
    addresses = list(map(_address, jobs))
    if len(jobs) == 1:
        return jsonify(go=addresses[0])
    rows = [(_outcome(job), address) for job, address in zip(jobs, addresses, strict=True)]
    return jsonify(answer=render_template("outcomes.html", rows=rows, heading=name))


def _address(job: Job) -> str:
    keys = job.keys
    with placed(keys.place):
        code, inputs = library().code(job.code), dict(job.inputs)
        entry = check_entry(code._book, keys["check"])
        if "units" in keys:
            inputs = spelled_out(inputs, code._names_of(entry, is_check=True), UnitSystem.named(keys["units"]))
        return job_address(code.id, entry.clause.check_name, Draft.from_job(inputs, keys))


def _outcome(job: Job) -> Outcome:
    name, line = job.keys.get("name") or job.keys["check"], job.keys.place.line
    try:
        result = run_job(library().code(job.code), job)
    except InputError as error:
        return Outcome(name, "error", line=line, message=error.say(lang()))
    voice, deciding = Voice(result._book, lang()), verdicts.deciding(result._assessment)
    told = (verdicts.titled(deciding, voice), verdicts.cited(deciding, voice).text) if deciding else ("", "")
    return Outcome(name, result.verdict, result.ratio, "", *told, line=line)
