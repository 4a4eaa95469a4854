"""The command line: its options, and how an error leaves the program."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from kdsrules.about import __version__
from kdsrules.cli import batch, commands, comparison, proofs, selection, verification
from kdsrules.cli.output import BAD_INPUT
from kdsrules.errors import KdsRulesError
from kdsrules.sheets.content.sheet import DETAILS
from kdsrules.sheets.formats import FORMATS, LANGUAGES
from kdsrules.sheets.plain_text import printable
from kdsrules.tables.options import LAYOUTS, MOMENTS, NEGLECTABLE

_INTERRUPTED = 130
_LISTS: dict[str, Callable[[str], object]] = {"values": str, "words": str, "tables": Path, "jobs": Path, "paths": Path}
_EXIT_STATUS = "exit status: 0 pass or computed, 1 fail, 2 bad input, 3 incomplete or out of scope"


def main(arguments: Sequence[str] | None = None) -> int:
    _prepare_streams()
    try:
        options = _parse(sys.argv[1:] if arguments is None else list(arguments))
        status: int = options.run(options)
        sys.stdout.flush()
    except SystemExit as exit:
        return exit.code if isinstance(exit.code, int) else BAD_INPUT
    except KdsRulesError as error:
        print("\n".join(map(printable, f"kdsrules: {error}".split("\n"))), file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # as with `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status


def _prepare_streams() -> None:
    """A character that the console's code page lacks becomes an escape, and never an error."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    # argparse stops collecting a list at the first option.
    listed = next((name for name in _LISTS if hasattr(options, name)), None)
    if listed and not any(argument.startswith("-") for argument in rest):
        setattr(options, listed, [*getattr(options, listed), *map(_LISTS[listed], rest)])
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    options.rules = [*options.rules_before, *options.rules]
    return options


def _batch_options(parser: argparse.ArgumentParser) -> None:
    def repeated(group: Any, flag: str, metavar: str, help: str) -> None:
        group.add_argument(flag, action="append", default=[], metavar=metavar, help=help)

    parser.add_argument("tables", nargs="+", type=Path, metavar="TABLE", help="CSV, TSV or xlsx")
    parser.add_argument("--code", required=True)
    parser.add_argument("--check", default="member")
    repeated(parser, "--set", "NAME=VALUE", "an input for every row that lacks it")
    reading = parser.add_argument_group("reading a table")
    reading.add_argument("--layout", choices=LAYOUTS, help="by default, told from the header")
    reading.add_argument("--units", help="of the columns that give none, such as kN-m")
    repeated(reading, "--unit", "COLUMN=UNIT", "in place of the unit that the file gives")
    reading.add_argument("--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark")
    repeated(reading, "--ignore", "COLUMN", "leave a column out")
    reading.add_argument("--blank-forces", action="store_true", help="in a flat table, an empty force does not act")
    forces = parser.add_argument_group("force tables")
    forces.add_argument("--members", type=Path, metavar="FILE", help="the member list")
    forces.add_argument("--moments", choices=MOMENTS, help="what the analysis was; it must be said")
    forces.add_argument("--compression-positive", action="store_true", help="by default, tension is")
    forces.add_argument("--swap-axes", action="store_true", help="the strong axis is the program's z or 2")
    repeated(forces, "--neglect", "FORCE[=SIZE]", f"take as zero, up to a size: {', '.join(NEGLECTABLE)}")
    forces.add_argument("--combine", metavar="CODE", help="combine load cases, as by kds-41-12-00-2022")
    repeated(forces, "--case", "CASE=LOAD", "the load that a case is, such as DL=D; or none")
    repeated(forces, "--load-input", "NAME=VALUE", "an input of the combinations, such as permanent_H=true")
    sheets = parser.add_argument_group("calculation sheets")
    sheets.add_argument("--sheets", type=Path, metavar="FILE", help="write those of the governing rows")
    for flag in ("--project", "--prepared-by", "--checked-by"):
        sheets.add_argument(flag, metavar="TEXT")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "kdsrules", description="Checks steel structures to the Korean design standards.", epilog=_EXIT_STATUS
    )
    parser.add_argument("--version", action="version", version=f"kdsrules {__version__}")
    parser.add_argument("--rules", dest="rules_before", type=Path, action="append", default=[], help=argparse.SUPPRESS)
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: Callable[[argparse.Namespace], int], help: str) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(name, help=help, description=help)
        sub.set_defaults(run=run)
        sub.add_argument("--rules", type=Path, action="append", default=[], metavar="DIR", help="add the packs in DIR")
        sub.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the output")
        if run is not commands.serve:
            sub.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to FILE, in UTF-8")
        return sub

    check = command("check", commands.check, "run the jobs of a file")
    check.add_argument("job", type=Path, metavar="JOB")
    check.add_argument("--format", choices=FORMATS, help="by default text, or that of FILE's extension")
    check.add_argument("--explain", action="store_true", help="add the whole derivation: --detail full")

    evaluate = command("eval", commands.evaluate, "evaluate one clause or equation")
    evaluate.add_argument("code", metavar="CODE")
    evaluate.add_argument("reference", metavar="REF", help="a clause (5.3) or an equation (5.3-2)")
    evaluate.add_argument("values", nargs="*", metavar="NAME=VALUE", help="such as F_y=355MPa")
    evaluate.add_argument("--units", help="the units of bare numbers, such as N-mm")
    evaluate.add_argument("--format", choices=FORMATS)

    for reporting in (check, evaluate):
        reporting.add_argument("--detail", choices=DETAILS, help="the steps to the strengths, or every step")

    verify = command("verify", verification.verify, "run a saved result again, and say whether it still holds")
    verify.add_argument("result", type=Path, metavar="RESULT.json")

    _batch_options(command("batch", batch.batch, "check every row of a force table, or of a table of jobs"))

    select = command("select", selection.select, "find the lightest KS sections that pass every job of a file")
    select.add_argument("job", type=Path, metavar="JOB")
    select.add_argument("--shapes", help="such as H,B; by default, the shape of the job's section")
    for limit in ("--min-depth", "--max-depth", "--max-width"):
        select.add_argument(limit, metavar="LENGTH", help="such as 400mm")
    select.add_argument("--count", type=int, default=5, help="how many sections to list")
    select.add_argument("--format", choices=("text", "json"))

    serve = command("serve", commands.serve, "open a page on this computer for checks, tables and the standard")
    serve.add_argument("--port", type=int, default=8314, metavar="N", help="by default 8314; 0 takes any that is free")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")

    new = command("new", commands.new, "print a commented job that runs as it is")
    new.add_argument("code", metavar="CODE")
    new.add_argument("check", metavar="CHECK")

    show = command("show", commands.show, "list the codes, or print a code, check, clause or equation")
    show.add_argument("code", nargs="?", metavar="CODE")
    show.add_argument("reference", nargs="?", metavar="REF")

    search = command("search", commands.search, "find clauses by Korean or English words")
    search.add_argument("words", nargs="+", metavar="WORDS")

    coverage = command("coverage", commands.coverage, "compare what is encoded with the whole standard")
    coverage.add_argument("code", nargs="?", metavar="CODE")
    coverage.add_argument("--format", choices=("text", "json"), default="text")

    diff = command("diff", comparison.diff, "list what differs between two codes, and how that moves some jobs")
    diff.add_argument("old", metavar="CODE")
    diff.add_argument("new", metavar="CODE")
    diff.add_argument("jobs", nargs="*", type=Path, metavar="JOB", help="each is run under both, whatever its `code`")
    diff.add_argument("--format", choices=("text", "md", "json"))

    lint = command("lint", proofs.lint, "look for gaps, overlaps, jumps and other slips in rule packs")
    lint.add_argument("--verbose", action="store_true", help="name the quantities whose cases could only be searched")
    test = command("test", proofs.test, "run the examples inside the rule files")
    test.add_argument("--mutate", action="store_true", help="list the alterations that no example notices")
    test.add_argument("--at-least", type=float, default=0, metavar="PERCENT", help="fail if fewer are noticed")
    for proof in (lint, test):
        where = "folders of packs, packs, or folders and files within them; by default, the shipped packs"
        proof.add_argument("paths", nargs="*", type=Path, metavar="DIR", help=where)
    return parser
