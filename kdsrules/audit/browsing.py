"""Finding one's way in a standard: its order, what each clause uses, and a search of its words."""

import re
from collections import Counter, defaultdict
from functools import lru_cache
from typing import Any, NamedTuple

from kdsrules.audit.coverage import chapter, order
from kdsrules.language.tree import ascii_name
from kdsrules.rulebook.graph import Entry, Rulebook
from kdsrules.rulebook.model import Clause, Quantity, Role
from kdsrules.rulebook.references import clause_number, numbers_of


class Hit(NamedTuple):
    clause: Clause
    quantity: Quantity | None  # the best match, unless the words are in the title


def in_order(clause: Clause) -> tuple[Any, ...]:
    return clause.code if clause.number else "", order(clause.number), clause.id


def clauses_in_order(book: Rulebook) -> list[Clause]:
    """All but the checks that bear no number."""
    clauses = (entry.clause for entry in book.numbered_entries())
    return sorted((each for each in clauses if each.number or not each.check), key=in_order)


def checks_in_order(book: Rulebook) -> dict[Entry, tuple[str, str]]:
    """Each with the part and number under which one would look for it: those of what few other checks judge."""
    judged = {
        entry: dict.fromkeys(book.nodes[gated.node].quantity for gated in entry.requirements)
        for entry in book.checks.values()
    }
    sharers = Counter(quantity for quantities in judged.values() for quantity in quantities)

    def home(entry: Entry) -> tuple[str, str]:
        cited = [each for each in judged[entry] if each.citation and each.code in book.codes]
        if entry.clause.number or not cited:
            return entry.clause.code, clause_number(entry.clause.number)
        weights: dict[tuple[str, str], float] = defaultdict(float)
        for each in cited:
            weights[each.code, chapter(each.citation)] += (9 if each.role is Role.STRENGTH else 1) / sharers[each] ** 2
        best = max(cited, key=lambda each: (weights[each.code, chapter(each.citation)], -sharers[each]))
        return best.code, clause_number(best.citation)

    homes = {entry: home(entry) for entry in judged}
    return dict(sorted(homes.items(), key=lambda each: (each[1][0], order(each[1][1]), each[0].clause.id)))


@lru_cache(2)
def _links(book: Rulebook) -> set[tuple[Clause, Clause]]:
    """Each clause with one that it reads. What another clause hands it in an application is not among those."""
    links = set()
    for entry in book.entries.values():
        reached = list(dict.fromkeys(entry.roots()))
        for index in reached:
            node = book.nodes[index]
            links.add((entry.clause, node.quantity.clause))
            if node.quantity.clause is entry.clause:
                reached += (child for child in node.children if child not in reached)
    return links


def neighbours(book: Rulebook, entry: Entry) -> tuple[list[Clause], list[Clause]]:
    """The clauses that one uses, and those that use it."""
    own, links = entry.clause, _links(book)
    uses = {used for user, used in links if user is own is not used}
    users = {user for user, used in links if used is own is not user}
    return sorted(uses, key=in_order), sorted(users, key=in_order)


def search(book: Rulebook, words: list[str]) -> list[Hit]:
    """Each clause that holds all the words; first, those that have them in the title."""
    wanted = [_folded(word) for word in words]
    hits = []
    for entry in book.numbered_entries():
        clause = entry.clause
        head = _folded(" ".join([*numbers_of(clause), clause.id, *clause.title]))
        lines = {quantity: _folded(_words_of(quantity)) for quantity in clause.quantities.values()}
        rest = _folded(" ".join(text for aside in clause.set_aside for text in (aside.number, *aside.why)))
        if all(word in head for word in wanted):
            hits.append((False, Hit(clause, None)))
        elif all(word in " ".join([head, rest, *lines.values()]) for word in wanted):
            best = max(lines, key=lambda each: sum(word in lines[each] for word in wanted), default=None)
            hits.append((True, Hit(clause, best)))
    return [hit for _, hit in sorted(hits, key=lambda each: (each[0], in_order(each[1].clause)))]


def _words_of(quantity: Quantity) -> str:
    notes = [*quantity.notes, *(note for case in quantity.cases for note in case.notes)]
    cases = (text for case in quantity.cases for text in (case.equation, case.table, *(case.name or ())))
    said = (text for note in notes for text in note.text)
    return "|".join([quantity.symbol, *quantity.name, *cases, *said, *getattr(quantity.declared.kind, "choices", ())])


def _folded(text: str) -> str:
    """Korean compounds are written with and without spaces, English ones with hyphens, and C_b as Cb."""
    return re.sub(r"[\s_-]", "", ascii_name(text)).casefold()
