"""What a reference such as `5.3`, `5.3-2`, `2.4.1-1` or a clause id points at."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from kdsrules.errors import InputError, did_you_mean
from kdsrules.rulebook.graph import Branch, Entry, Rulebook
from kdsrules.rulebook.model import Clause, Quantity


@dataclass(frozen=True, slots=True)
class Selection:
    entry: Entry
    quantities: tuple[Quantity, ...]
    whole: bool = False
    branch: Branch | None = None  # of an equation

    @property
    def code(self) -> str:
        return self.entry.clause.code if self.whole else self.quantities[0].code


def clause_number(citation: str) -> str:
    """`5.6.2(4)` is in clause 5.6.2."""
    return citation.partition("(")[0]


def numbers_of(clause: Clause) -> list[str]:
    """Every clause number that a file accounts for."""
    cited = (clause_number(each.citation) for each in clause.quantities.values() if each.code == clause.code)
    return [number for number in dict.fromkeys([clause_number(clause.number), *clause.covers, *cited]) if number]


def select(book: Rulebook, reference: str) -> Selection:
    """The best match. Of several files on one clause, it is the one that the others serve."""
    found = select_all(book, reference)
    if len(codes := dict.fromkeys(each.code for each in found)) > 1:
        raise InputError(f"Several parts have a {reference}. In place of {book.id}, name one of: {', '.join(codes)}.")
    return found[0]


def select_all(book: Rulebook, reference: str) -> list[Selection]:
    wanted = re.sub(r"^(?:eq\.?|table|식|표)?\s*(?:\((.*)\)$)?", r"\1", reference.strip(), flags=re.I) or reference
    entries = list(book.entries.values())
    found = [_whole(entry) for entry in entries if reference in (entry.clause.id, entry.clause.check_name)]
    if not found and not re.match(r"table|표", reference.strip(), flags=re.I):
        found = [each for entry in entries for each in _equations(book, entry, wanted) if each.code in book.codes]
    found = found or [each for each in _clauses(entries, wanted) if each.code in book.codes]
    if not found:
        raise InputError(_not_found(book, wanted))
    return found


def _whole(entry: Entry) -> Selection:
    return Selection(entry, tuple(entry.clause.quantities.values()), whole=True)


def _equations(book: Rulebook, entry: Entry, number: str) -> Iterator[Selection]:
    for symbol, index in entry.names.items():
        node = book.nodes[index]
        if number and node.quantity is entry.clause.quantities[symbol]:
            yield from (
                Selection(entry, (node.quantity,), branch=b) for b in node.branches if b.case.equation == number
            )


def _clauses(entries: list[Entry], number: str) -> list[Selection]:
    ranked = []
    for entry in entries if number else ():
        clause = entry.clause
        part = tuple(quantity for quantity in clause.quantities.values() if _cites(quantity, number))
        if number in (clause.number, clause_number(clause.number)):
            ranked.append((number != clause.number, not clause.applications, _whole(entry)))
        elif part:
            ranked.append((True, True, Selection(entry, part)))
        elif number in (*clause.covers, *(aside.number for aside in clause.set_aside)):
            ranked.append((True, True, _whole(entry)))
    return [selection for *_, selection in sorted(ranked, key=lambda each: each[:2])]


def _cites(quantity: Quantity, number: str) -> bool:
    in_table = any(case.table == number for case in quantity.cases)
    return in_table or number in (quantity.citation, clause_number(quantity.citation))


def _not_found(book: Rulebook, wanted: str) -> str:
    below = [each.clause.number for each in book.numbered_entries() if each.clause.number.startswith(f"{wanted}.")]
    if below:
        return f"{wanted} is made of several clauses. Name one of: {', '.join(below)}."
    if any(wanted in numbers for code in book.codes for numbers in book.standards[code].numbers.values()):
        return f"{wanted} is in the standard, but {book.id} does not encode it. See `kdsrules coverage {book.id}`."
    remedy = did_you_mean(wanted, book.entries) or " `kdsrules search` finds one by its words."
    return f"{book.id} has no clause or equation `{wanted}`.{remedy}"
