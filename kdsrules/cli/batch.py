"""The `batch` command."""

import sys
from argparse import Namespace
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from kdsrules.api import Code, load
from kdsrules.cli.output import BAD_INPUT, FAILED, OK, UNDECIDED, pairs, refuse_overwriting
from kdsrules.errors import InputError, Place
from kdsrules.files import opened_atomically
from kdsrules.result import MAX_SHEETS, report
from kdsrules.sheets.amounts import ratio_text
from kdsrules.sheets.columns import columns, printable
from kdsrules.sheets.content.sheet import footer
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.formats import format_of
from kdsrules.tables.options import Options
from kdsrules.tables.words import said

if TYPE_CHECKING:
    from kdsrules.tables.findings import Report

_MEMBERS_SHOWN = 25
_PROBLEMS_SHOWN = 25


def batch(options: Namespace) -> int:
    # Late: NumPy takes as long to import as a check takes to run.
    from tqdm import tqdm

    from kdsrules.tables import output
    from kdsrules.tables.batch import Batch
    from kdsrules.tables.sources import open_sources

    _refuse_bad_targets(options)
    code, settings = load(options.code, options.rules), _settings(options)
    sources = [source for path in options.tables for source in open_sources(path)]
    run = Batch(code._checker(options.check), sources, options.members and open_sources(options.members), settings)
    _print(output.reading_lines(run.report))
    loads = load(options.combine, options.rules)._checker("load-combination") if options.combine else None
    closing = footer(code._book, Voice(code._book, options.lang))
    with tqdm(total=run.size or None, unit=" rows", unit_scale=True, leave=False, disable=None, ascii=True) as bar:
        blocks = run.blocks(loads, bar.update)
        if options.output is None:
            deque(blocks, maxlen=0)
        else:
            with opened_atomically(options.output) as file:
                if options.output.suffix.lower() == ".csv":
                    output.write_csv(blocks, file)
                else:
                    output.write_workbook(blocks, run.report, closing, options.lang, file)
                if not run.report.counts:
                    raise InputError("The table has no rows below its header.", Place(sources[0].name))
    if not run.report.counts:
        raise InputError("The table has no rows below its header.", Place(sources[0].name))
    if options.sheets:
        _write_sheets(code, run.report, options)
    _print(_summary(run.report, options.lang, is_flat=run.is_flat))
    _print(iter([*output.problem_lines(run.report, options.lang, _PROBLEMS_SHOWN), "", closing[-1]]))
    found = run.report.counts.keys()
    return (
        FAILED
        if "fail" in found
        else BAD_INPUT
        if "error" in found
        else UNDECIDED
        if found - {"pass", "computed"}
        else OK
    )


def _refuse_bad_targets(options: Namespace) -> None:
    if options.output and options.output.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError("The file's name must end in .csv or .xlsx.", Place(str(options.output)))
    if options.sheets:
        format_of(options.sheets)
    read: list[Path] = [*options.tables, options.members]
    refuse_overwriting(options.output, read)
    refuse_overwriting(options.sheets, [*read, options.output])


def _settings(options: Namespace) -> Options:
    return Options(
        inputs=pairs(options.set),
        units=options.units,
        column_units=pairs(options.unit),
        decimal=options.decimal,
        ignore=options.ignore,
        layout=options.layout,
        blank_forces=options.blank_forces,
        moments=options.moments,
        compression_positive=options.compression_positive,
        swap_axes=options.swap_axes,
        neglect=pairs([each if "=" in each else f"{each}=" for each in options.neglect]),
        combine=options.combine,
        cases=pairs(options.case),
        load_inputs=pairs(options.load_input),
        lang=options.lang,
    )


def _print(lines: Iterator[str] | Sequence[str]) -> None:
    sys.stdout.write("".join(f"{printable(line)}\n" for line in lines))


def _summary(found: "Report", lang: str, *, is_flat: bool) -> Iterator[str]:
    counts = ", ".join(f"{count} {verdict}" for verdict, count in sorted(found.counts.items()))
    yield from ("", said("rows" if is_flat else "members", lang, rows=found.rows, counts=counts), "")
    gravest = sorted(found.outcomes, key=lambda each: each.gravity, reverse=True)[:_MEMBERS_SHOWN]
    rows = [
        (
            printable(each.name),
            each.verdict,
            ratio_text(each.ratio, holds=each.verdict != "fail"),
            f"{each.requirement} [{each.clause}]" if each.clause else each.requirement,
            each.where(lang),
        )
        for each in gravest
    ]
    for line, outcome in zip(columns(rows, (2,)), gravest, strict=True):
        yield from (line, f"      {outcome.message}") if outcome.message else (line,)
    if (more := sum(found.counts.values()) - len(gravest)) > 0:
        yield f"  {said('more', lang, count=more)}"


def _write_sheets(code: Code, found: "Report", options: Namespace) -> None:
    outcomes = [each for each in found.outcomes if each.job is not None]
    if len(outcomes) >= MAX_SHEETS:
        outcomes = sorted(outcomes, key=lambda each: each.gravity, reverse=True)[:MAX_SHEETS]
        found.notices[said("gravest only", options.lang, count=MAX_SHEETS)] = None
    results = [code._governing(options.check, each, found, options.lang) for each in outcomes]
    if results:
        head = {key: value for key in ("project", "prepared_by", "checked_by") if (value := getattr(options, key))}
        report(results, options.sheets, options.lang, **head)
