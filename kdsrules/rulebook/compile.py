"""Packs to a rulebook, or to the list of all their faults."""

from contextlib import suppress

from kdsrules.rulebook.amendments import amendment
from kdsrules.rulebook.clauses import read_clauses
from kdsrules.rulebook.declarations import text
from kdsrules.rulebook.edition import Edition, Library
from kdsrules.rulebook.entries import EntryBuilder
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.graph import Provenance, Rulebook, Standard
from kdsrules.rulebook.link import Linker, TooLargeError
from kdsrules.rulebook.model import Text
from kdsrules.rulebook.packs import Pack


def compile_rulebook(code: str, packs: dict[str, Pack]) -> Rulebook:
    """`packs` holds the code's own pack and all that it builds on."""
    faults = Faults()
    library = Library(packs, faults)
    editions: dict[str, Edition] = {}
    waiting = [code]
    while waiting:
        pack_id = waiting.pop()
        if pack_id not in editions:
            editions[pack_id] = library.edition(pack_id)
            waiting.extend(editions[pack_id].refers.values())
    scope = read_clauses(list(editions.values()), faults)
    linker = Linker(scope, faults)
    builder = EntryBuilder(linker, scope, faults)
    entries = {}
    with suppress(TooLargeError):
        entries = {clause.id: builder.entry(clause) for clause in scope.packs[code].clauses.values()}
    faults.raise_if_any()
    indexes = editions[code].indexes
    return Rulebook(
        code,
        {
            pack.id: Standard(pack.label, Text(**pack.manifest["title"]), pack.folder, indexes.get(pack.id, {}))
            for pack in packs.values()
        },
        tuple(indexes),
        (code, *packs[code].parts.values()),
        tuple(notice for pack in packs.values() if (notice := text(pack.manifest.get("notice")))),
        tuple(dict.fromkeys(amendment(change) for edition in editions.values() for change in edition.changes)),
        tuple(Provenance(pack.id, pack.hash, pack.shipped) for pack in packs.values()),
        tuple(linker.nodes),
        entries,
        scope.shared_in(code),
        {word: korean for edition in reversed(editions.values()) for word, korean in edition.words.items()},
    )
