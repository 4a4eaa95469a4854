"""Reading the standard: its contents, a search of it, and each clause."""

from itertools import groupby

from flask import Blueprint, abort, render_template, request

from kdsrules.audit.browsing import clauses_in_order, neighbours, search
from kdsrules.audit.diff.clauses import Comparison, compare_clauses
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Clause
from kdsrules.rulebook.references import select_all
from kdsrules.sheets.content.voice import Voice
from kdsrules.web.clause import ClausePage
from kdsrules.web.context import heading, lang, library
from kdsrules.web.words import said

views = Blueprint("standard", __name__)
_MOST_WORDS = 12


@views.get("/standard/<code>")
def contents(code: str) -> str:
    book, words = library().book(code), request.args.get("q", "").split()[:_MOST_WORDS]
    parts = [(title, list(group)) for title, group in groupby(clauses_in_order(book), lambda each: _part(book, each))]
    return render_template("contents.html", book=book, parts=parts, hits=search(book, words) if words else None)


def _part(book: Rulebook, clause: Clause) -> str:
    return heading(book, clause.code, clause.number) if clause.number else said("unnumbered", lang())


@views.get("/standard/<code>/<path:reference>")
def clause(code: str, reference: str) -> str:
    """`reference` is an id, or a number as `show` takes it. `at` is the equation or table to mark."""
    book, part = library().book(code), request.args.get("part")
    if part is not None and part not in book.codes:
        abort(404)
    entry, *others = dict.fromkeys(each.entry for each in select_all(book.part(part) if part else book, reference))
    editions = [
        (old, new, found) for old, new in library().editions(code) if (found := _compared(old, new, entry.clause))
    ]
    uses, users = neighbours(book, entry)
    return render_template(
        "clause.html",
        book=book,
        clause=entry.clause,
        page=ClausePage(book, entry, Voice(book, lang(), str), request.args.get("at", reference)),
        others=[each.clause for each in others],
        uses=uses,
        users=users,
        editions=editions,
    )


def _compared(old: str, new: str, clause: Clause) -> Comparison | None:
    books = library().book(old), library().book(new)
    first, second = (book.entries[clause.id].clause if clause.id in book.entries else None for book in books)
    return compare_clauses(first, second, books[1]) if first or second else None
