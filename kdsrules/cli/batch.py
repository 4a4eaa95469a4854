"""The `batch` command."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

from kdsrules.api import load
from kdsrules.cli.output import refuse_overwriting, status_of
from kdsrules.errors import InputError, Place
from kdsrules.files import opened_atomically
from kdsrules.inputs.jobs import pairs
from kdsrules.result import report
from kdsrules.sheets.amounts import ratio_text
from kdsrules.sheets.formats import format_of
from kdsrules.sheets.plain_text import columns, printable
from kdsrules.tables.options import Options
from kdsrules.tables.words import said

if TYPE_CHECKING:
    from kdsrules.batches import FileBatch

_MEMBERS_SHOWN = 25
_PROBLEMS_SHOWN = 25


def batch(options: Namespace) -> int:
    # Late: NumPy takes as long to import as a check takes to run.
    from tqdm import tqdm

    from kdsrules.batches import FileBatch
    from kdsrules.tables import output
    from kdsrules.tables.sources import open_sources

    _refuse_bad_targets(options)
    code = load(options.code, options.rules)
    sources = [source for path in options.tables for source in open_sources(path)]
    run = FileBatch(code, options.check, sources, options.members and open_sources(options.members), _settings(options))
    _print(output.reading_lines(run.report))
    combinations = load(options.combine, options.rules) if options.combine else None
    with (
        tqdm(total=run.size or None, unit=" rows", unit_scale=True, leave=False, disable=None, ascii=True) as bar,
        opened_atomically(options.output) if options.output else nullcontext() as file,
    ):
        run.run(combinations, file, options.output and options.output.suffix.lower()[1:], bar.update)
    if options.sheets and (results := run.governing_results()):
        head = {key: value for key in ("project", "prepared_by", "checked_by") if (value := getattr(options, key))}
        report(results, options.sheets, options.lang, **head)
    _print(_summary(run, options.lang))
    _print([*output.problem_lines(run.report, options.lang, _PROBLEMS_SHOWN), "", run.footer[-1]])
    return status_of(run.report.counts)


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


def _print(lines: Iterable[str]) -> None:
    sys.stdout.write("".join(f"{printable(line)}\n" for line in lines))


def _summary(run: "FileBatch", lang: str) -> Iterator[str]:
    found = run.report
    counts = ", ".join(f"{count} {verdict}" for verdict, count in sorted(found.counts.items()))
    yield from ("", said("rows" if run.is_flat else "members", lang, rows=found.rows, counts=counts), "")
    gravest = run.gravest_first()[:_MEMBERS_SHOWN]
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
