"""The `select` command."""

from argparse import Namespace
from collections import Counter
from typing import Any

from kdsrules.api import Code, check_entry, load, run_job
from kdsrules.cli.output import FAILED, OK, emit, emit_lines, refuse_overwriting
from kdsrules.documents import Map
from kdsrules.errors import InputError
from kdsrules.inputs.jobs import Job, read_jobs
from kdsrules.inputs.section_names import read_section
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import LENGTH, Dimension, parse_amount
from kdsrules.mechanics.sections import Section
from kdsrules.result import Result, to_json
from kdsrules.sheets.amounts import ratio_text
from kdsrules.sheets.content import verdicts
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.plain_text import columns
from kdsrules.tables.selection import Limits, candidates, mass
from kdsrules.tables.words import said

SECTION, SHAPE = "section", "shape"


def select(options: Namespace) -> int:
    refuse_overwriting(options.output, [options.job])
    if options.count < 1:
        raise InputError("--count is at least 1.")
    jobs = read_jobs(options.job)[0]
    codes = {name: load(name, options.rules) for name in {job.code for job in jobs}}
    cases = [(codes[job.code], job) for job in jobs]
    for code, job in cases:
        _refuse_stale_inputs(code, job)
    shapes = [each.strip().upper() for each in options.shapes.split(",")] if options.shapes else [_shape(jobs[0])]
    given = {"least_depth": options.min_depth, "depth": options.max_depth, "width": options.max_width}
    limits = Limits(**{name: _length(text) for name, text in given.items() if text})
    chosen: list[dict[str, Any]] = []
    passed_over: Counter[str] = Counter()
    refusals = []
    tried = 0
    for section in candidates(shapes, limits):
        if len(chosen) >= options.count:
            break
        tried += 1
        try:
            results = _results(cases, section)
        except InputError as error:
            refusals.append(error)
            passed_over[error.message] += 1
            continue
        if results[-1].verdict == "pass":
            chosen.append(_row(section, max(results, key=lambda each: each.ratio or 0), options.lang))
        elif results[-1].verdict == "computed":
            raise InputError(
                "A job gives no force, so there is nothing to select for.", jobs[len(results) - 1].keys.place
            )
        elif results[-1].verdict != "fail":
            passed_over[_why(results[-1], options.lang)] += 1
    if refusals and len(refusals) == tried:
        raise refusals[0]
    _write(options, chosen, passed_over)
    return OK if chosen else FAILED


def _results(cases: list[tuple[Code, Job]], section: Section) -> list[Result]:
    """As far as the first that does not pass."""
    results = []
    for code, job in cases:
        inputs = Map(job.inputs.place)
        inputs.adopt(job.inputs)
        inputs.pop(SHAPE, None)
        inputs[SECTION] = section.name
        results.append(run_job(code, Job(job.keys, inputs)))
        if results[-1].verdict != "pass":
            break
    return results


def _shape(job: Job) -> str:
    if SHAPE in job.inputs:
        return str(job.inputs[SHAPE]).strip().upper()
    try:
        return read_section(str(job.inputs[SECTION])).shape if SECTION in job.inputs else "H"
    except InputError as error:
        raise InputError(error.message, job.inputs.at(SECTION)) from None


def _refuse_stale_inputs(code: Code, job: Job) -> None:
    """A size or a property of one section must not be kept for all the others."""
    book = code._book
    names = code._names_of(check_entry(book, job.keys["check"]), is_check=True)
    section = set(names.target(SECTION).nodes)
    for written in job.inputs:
        try:
            target = names.target(ascii_name(written))
        except InputError:  # running the job will say so, with its line
            continue
        kind, quantities = target.declared.kind, [book.nodes[node].quantity for node in target.nodes]
        is_size = isinstance(kind, Dimension) and any(kind == LENGTH**power for power in range(1, 7))
        is_derived = any(each.shared and not each.is_input for each in quantities) or not any(
            each.is_asked for each in quantities
        )
        if is_size and is_derived and not section.isdisjoint(book.reachable(target.nodes)):
            raise InputError(
                f"`{written}` belongs to one section. Remove it, to select among them.", job.inputs.at(written)
            )


def _length(text: str) -> float:
    number, unit = parse_amount(text)
    if unit is None or unit.dimension != LENGTH:
        raise InputError(f"Give a limit with its unit, as 400mm, not `{text}`.")
    return number * unit.factor


def _row(section: Section, result: Result, lang: str) -> dict[str, Any]:
    voice, requirement = Voice(result._book, lang), result._assessment.governing
    return {
        "section": section.name,
        "mass": round(mass(section), 1),
        "ratio": result.ratio,
        "governing": result.governing,
        "requirement": verdicts.titled(requirement, voice) if requirement else "",
        "clause": verdicts.cited(requirement, voice).text if requirement else "",
        "case": result.name,
        "advice_exceeded": any(each["status"] == "exceeded" for each in result.requirements),
    }


def _why(result: Result, lang: str) -> str:
    told = result.to_dict(lang)
    reasons = [each["text"].partition(" [")[0] for each in told["reasons"]]
    return " ".join([*reasons, *(f"{each['name']}: {each['text']}" for each in told["missing"])])


def _write(options: Namespace, chosen: list[dict[str, Any]], passed_over: Counter[str]) -> None:
    lang = options.lang
    if options.format == "json" or (options.output and options.output.suffix.lower() == ".json"):
        undecided = [{"count": count, "reason": why} for why, count in passed_over.items()]
        emit(options, to_json({"format": 1, "sections": chosen, "undecided": undecided}))
        return
    rows = [
        (
            each["section"],
            f"{each['mass']} kg/m",
            ratio_text(each["ratio"], holds=True),
            f"{each['requirement']} [{each['clause']}]",
            each["case"],
            said("advice", lang) if each["advice_exceeded"] else "",
        )
        for each in chosen
    ]
    lines = [said("lightest" if chosen else "none passes", lang), *columns(rows, (1, 2))]
    lines += (said("passed over", lang, count=count, why=why) for why, count in passed_over.most_common(5))
    emit_lines(options, lines)
