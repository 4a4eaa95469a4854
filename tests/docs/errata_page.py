"""Writes docs/errata.md from the rules. Run it after changing a note: python tests/docs/errata_page.py"""

import re
from pathlib import Path

from kdsrules.audit.coverage import order
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.packs import find_packs
from kdsrules.rulebook.references import clause_number
from kdsrules.sheets.writers.markdown import escaped, table

PAGE = Path(__file__).parents[2] / "docs" / "errata.md"
INTRODUCTION = """\
# Errata and open readings

This page is generated from the rules by `tests/docs/errata_page.py`. An erratum is a place where the rules depart
from the text that was available, much of which was scanned: the fault may be the scan's or the standard's. A reading
is the way that an open passage is taken. None is official. A result lists those that it rests on, and `kdsrules show
CODE CLAUSE --lang ko` prints them in Korean.
One that several editions or standards share stands once, under the first here.
"""
HEADINGS = {"erratum": "errata", "reading": "readings"}


def notes_of(book):
    """Each note with its clause, and the equation, table or symbol that it is on."""
    for entry in book.numbered_entries():
        clause = entry.clause
        yield from ((note, clause.number or clause.check_name, "") for note in clause.notes)
        for symbol, quantity in clause.quantities.items():
            where = quantity.citation or clause.id
            yield from ((note, where, f"`{symbol}`") for note in quantity.notes)
            for case in quantity.cases:
                on = f"eq. {case.equation}" if case.equation else f"table {case.table}" if case.table else f"`{symbol}`"
                yield from ((note, where, on) for note in case.notes)


def pages():
    lines, told = [INTRODUCTION], set()
    books = [book for book in map(load_rulebook, find_packs()) if len(book.own_packs) == 1]
    for book in sorted(books, key=lambda book: (not book.id.startswith("kds-14-31"), len(book.packs), book.id)):
        rows = {kind: [] for kind in HEADINGS}
        for note, where, on in sorted(notes_of(book), key=lambda each: (order(clause_number(each[1])), each[1])):
            if (unnumbered := re.sub(r"KDS[ 0-9]+|[A-C]?[0-9][-.0-9a-z()]*|\s", "", note.text.en)) not in told:
                told.add(unnumbered)
                rows[note.kind].append((where, on, escaped(note.text.en)))
        for kind, found in rows.items():
            if found:
                lines += [f"## {book.id}: {HEADINGS[kind]}", "", *table(("clause", "on", kind), found), ""]
    return {PAGE: "\n".join(lines).rstrip() + "\n"}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
