"""What each command does. Each returns its exit status."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator

from kdsrules.api import check_entry, load, run_jobs
from kdsrules.audit import browsing, describe
from kdsrules.audit.coverage import GROUPS, STATUSES, chapter
from kdsrules.audit.coverage import coverage as coverage_of
from kdsrules.cli.output import OK, emit, emit_lines, refuse_overwriting, status_of
from kdsrules.errors import InputError, Place, needs_extra
from kdsrules.inputs.jobs import pairs, read_jobs
from kdsrules.result import Result, render, to_json
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.packs import family_of, find_packs
from kdsrules.rulebook.references import select_all
from kdsrules.sheets.content.sheet import BRIEF, FULL, SUMMARY
from kdsrules.sheets.formats import format_of
from kdsrules.sheets.plain_text import columns


def check(options: Namespace) -> int:
    refuse_overwriting(options.output, [options.job])
    jobs, is_list = read_jobs(options.job)
    return _report(options, run_jobs(jobs, options.rules), FULL if options.explain else None, as_list=is_list)


def evaluate(options: Namespace) -> int:
    values = pairs(options.values)
    if "units" in values:
        raise InputError("Give the units of bare numbers as --units.")
    result = load(options.code, options.rules).eval(options.reference, units=options.units, **values)
    return _report(options, [result], FULL)


def new(options: Namespace) -> int:
    book = load_rulebook(options.code, options.rules)
    entry = check_entry(book, options.check)
    if options.output and options.output.exists():
        raise InputError("The file exists, and is left as it is. Name another.", Place(str(options.output)))
    return emit_lines(options, describe.new_job(book, entry, options.lang))


def show(options: Namespace) -> int:
    if options.code is None:
        return emit_lines(options, columns([(book.id, book.title.say(options.lang)) for book in _books(options)]))
    book = load_rulebook(options.code, options.rules)
    if options.reference is None:
        return emit_lines(options, describe.describe_code(book, options.lang))
    selections = select_all(book, options.reference)
    return emit_lines(
        options, (line for each in selections for line in (*describe.describe(book, each, options.lang), ""))
    )


def search(options: Namespace) -> int:
    words = " ".join(options.words).split()
    # Answer in the language of the question.
    lang = "ko" if any("가" <= letter <= "힣" for letter in "".join(words)) else options.lang
    books = [book for book in _books(options) if len(book.own_packs) == 1]  # a family speaks through its parts
    rows = [
        (
            book.id,
            clause.number or clause.check_name,
            clause.title.say(lang),
            f"{best.symbol}: {best.name.say(lang)}" if best else "",
        )
        for book in books
        for clause, best in browsing.search(book, words)
    ]
    return emit_lines(options, columns(rows) or ["Nothing matches. Try fewer or shorter words."])


def coverage(options: Namespace) -> int:
    books = [load_rulebook(options.code, options.rules)] if options.code else _books(options)
    reports = {book.id: coverage_of(book) for book in books}
    if options.format == "json":
        return emit(options, to_json({"code": options.code, **reports[options.code]} if options.code else reports))
    return emit_lines(options, (line for code, report in reports.items() for line in _coverage_lines(code, report)))


def serve(options: Namespace) -> int:
    with needs_extra("web", "The page"):
        from kdsrules.web.server import serve as serve_page

    serve_page(options.port, options.rules, options.lang, opens_browser=sys.stdout.isatty() and not options.no_browser)
    return OK


def _coverage_lines(code: str, report: dict[str, dict[str, str]]) -> Iterator[str]:
    yield code
    totals = [(group, *(str(Counter(report[group].values())[each]) for each in STATUSES)) for group in GROUPS]
    yield from columns([("", *STATUSES), *totals], (1, 2, 3, 4))
    rows = [("chapter", *(f"missing {group}" for group in GROUPS))]
    for name in dict.fromkeys(map(chapter, report["clauses"])):
        statuses = [[status for number, status in report[group].items() if chapter(number) == name] for group in GROUPS]
        rows.append((name, *(f"{each.count('missing')} of {len(each)}" for each in statuses)))
    yield from ("", *columns(rows, (1, 2, 3)), "", "--format json gives the status of each number.")


def _books(options: Namespace) -> list[Rulebook]:
    packs = find_packs(options.rules)
    families = {code: family_of(code, packs) for code in packs}
    books = {family: load_rulebook(family, options.rules) for family in dict.fromkeys(families.values())}
    return [books[code] if code == family else books[family].part(code) for code, family in families.items()]


def _report(options: Namespace, results: list[Result], detail: str | None, *, as_list: bool = False) -> int:
    format = options.format or (format_of(options.output) if options.output else "text")
    # A document is for the record, so it always carries the derivation.
    detail = options.detail or detail or (BRIEF if format == "text" and not options.output else SUMMARY)
    written = render(results, format, options.lang, detail, as_list=as_list)
    # A page says that it is UTF-8, whatever the console's code page is.
    emit(
        options,
        written.encode("ascii", "xmlcharrefreplace").decode()
        if format == "html" and not options.output and isinstance(written, str)
        else written,
    )
    return status_of(result.verdict for result in results)
