"""The `diff` command."""

from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from kdsrules.api import Code, check_entry, run_job
from kdsrules.cli.output import emit, emit_lines, refuse_overwriting
from kdsrules.documents import Map
from kdsrules.engine.naming import Names
from kdsrules.errors import InputError
from kdsrules.inputs.jobs import Job, read_jobs
from kdsrules.inputs.values import counterpart
from kdsrules.language.tree import ascii_name
from kdsrules.result import Result, to_json
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.graph import Rulebook


def diff(options: Namespace) -> int:
    from kdsrules.audit.diff import clauses, report  # late: they bring in sympy

    refuse_overwriting(options.output, options.jobs)
    jobs = [job for path in options.jobs for job in read_jobs(path)[0]]
    books = [load_rulebook(code, options.rules) for code in (options.old, options.new)]
    codes = [Code(book) for book in books]
    data = {
        "format": report.DIFF_FORMAT,
        "old": options.old,
        "new": options.new,
        "clauses": [report.clause_data(each, books, options.lang) for each in clauses.compare_codes(*books)],
        "jobs": [_job_data(job, codes, options.lang) for job in jobs],
    }
    format = options.format or {".json": "json", ".md": "md"}.get(options.output and options.output.suffix.lower())
    if format == "json":
        return emit(options, to_json(data))
    return emit_lines(options, report.lines(data, format or "text", options.lang))


def _job_data(job: Job, codes: list[Code], lang: str) -> dict[str, Any]:
    from kdsrules.audit.diff import movement, report

    data: dict[str, Any] = {"name": job.keys.get("name", ""), "check": job.keys["check"]}
    results: list[Result] = []
    refusals: list[InputError] = []
    for side, code in zip(("old", "new"), codes, strict=True):
        inputs, taken = Map(job.inputs.place), list(_counterparts(job, code._book))
        inputs.adopt(job.inputs)
        inputs.update((each["input"], each["taken"]) for each in taken)
        try:
            results.append(result := run_job(code, Job(job.keys, inputs)))
            told = result.to_dict(lang)
            messages = [each["text"] for each in told["reasons"]] + [
                f"{m['name']}: {m['text']}" for m in told["missing"]
            ]
            data[side] = {"verdict": result.verdict, "ratio": result.ratio, "messages": messages}
        except InputError as error:
            refusals.append(error)
            data[side] = {"verdict": "refused", "ratio": None, "messages": str(error).splitlines()}
        data[side]["counterparts"] = taken
    if not results:
        raise refusals[0]
    if not refusals:
        books = [code._book for code in codes]
        data |= report.movement_data(
            movement.movement(results[0]._assessment, results[1]._assessment, books[1]), books, lang
        )
    return data


def _counterparts(job: Job, book: Rulebook) -> Iterator[dict[str, str]]:
    """To compare editions, a grade of the one is run under the other as its counterpart, and the report says so."""
    try:
        names = Names(book, check_entry(book, job.keys["check"]), is_check=True)
        for name, given in job.inputs.items():
            if isinstance(given, str) and (other := counterpart(given, names.target(ascii_name(name)).declared)):
                yield {"input": name, "given": given, "taken": other.split()[0].rstrip(",")}
    except InputError:  # running the job will say what is wrong
        return
