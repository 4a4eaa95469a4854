"""A pack's validated documents, laid over those of the pack that it extends or revises."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from kdsrules.documents import Map, parse_yaml, schema_faults
from kdsrules.errors import InputError, Place, did_you_mean
from kdsrules.files import decode
from kdsrules.rulebook.amending import INSTRUCTIONS, NAMED_ENTRIES, amend, copied
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.packs import MANIFEST, Pack, family_of
from kdsrules.rulebook.renumbering import GONE

_SCHEMAS = {MANIFEST: "pack", "index.yaml": "index", "glossary.yaml": "glossary", "words.yaml": "words"}
# Files that have met their schema. Every pack that builds on another would otherwise validate it again.
_SOUND: set[tuple[str, bytes]] = set()


class Change(NamedTuple):
    """One thing that a pack alters in the code that it extends."""

    pack: str
    kind: str  # added, replaced, withdrawn or amended
    clause: Map
    name: str = ""
    old: Any = None
    new: Any = None


@dataclass
class Edition:
    id: str
    clauses: dict[str, Map] = field(default_factory=dict)  # each with the `code` whose numbers it bears
    glossary: dict[str, Map] = field(default_factory=dict)
    indexes: dict[str, dict[str, tuple[str, ...]]] = field(default_factory=dict)  # by code
    refers: dict[str, str] = field(default_factory=dict)
    parts: dict[str, str] = field(default_factory=dict)
    changes: tuple[Change, ...] = ()
    words: dict[str, str] = field(default_factory=dict)


class Library:
    """Reads each pack once, however many others build on it."""

    def __init__(self, packs: dict[str, Pack], faults: Faults) -> None:
        self._packs = packs
        self._faults = faults
        self._editions: dict[str, Edition] = {}

    def edition(self, pack_id: str) -> Edition:
        """A part stands for its whole family, since its clauses read those of the others."""
        family = family_of(pack_id, self._packs)
        if family not in self._editions:
            self._editions[family] = self._read(self._packs[family])
        return replace(self._editions[family], id=pack_id)

    def _read(self, pack: Pack) -> Edition:
        members = [pack, *(self._packs[part] for part in pack.parts.values())]
        files = {member.id: self._documents(member) for member in members}
        if any(MANIFEST not in documents for documents in files.values()):
            return Edition(pack.id)
        manifest = pack.manifest
        base = self.edition(manifest["extends"]) if "extends" in manifest else Edition("")
        source_id = manifest.get("revises", manifest.get("carries_from"))
        source = self.edition(source_id) if source_id else Edition("")
        edition = Edition(
            pack.id,
            copied(base.clauses),
            source.glossary | base.glossary,
            dict(base.indexes),
            base.refers | manifest.get("refers", {}),
            base.parts | pack.parts,
            base.changes,
            source.words | base.words,
        )
        builder = _Builder(edition, base, source, {member.id: member.label for member in members}, self._faults)
        for code, documents in files.items():
            builder.take(code, documents)
        builder.finish(manifest.at("revises") if "revises" in manifest else None)
        return edition

    def _documents(self, pack: Pack) -> dict[str, Map]:
        return {name: found for name in pack.files if (found := _validated(pack, name, self._faults)) is not None}


class _Builder:
    def __init__(self, edition: Edition, base: Edition, source: Edition, labels: dict[str, str], faults: Faults):
        self._edition = edition
        self._base = base
        self._source = source
        self._labels = labels
        self._faults = faults
        self._documents: list[tuple[str, Map]] = []
        self._settled: dict[str, Place] = {}  # the clauses that are written, carried or withdrawn

    def take(self, code: str, documents: dict[str, Map]) -> None:
        edition, manifest = self._edition, documents.pop(MANIFEST)
        edition.glossary |= documents.pop("glossary.yaml", {})
        edition.words |= documents.pop("words.yaml", {})
        index: dict[str, list[str]] = documents.pop("index.yaml", {})
        edition.indexes[code] = {group: tuple(numbers) for group, numbers in index.items()}
        for clause_id in manifest.get("withdraw", ()):
            place, old = manifest.at("withdraw"), self._base if self._base.id else self._source
            if self._holds(old, clause_id, place) and self._claim(clause_id, place) and clause_id in edition.clauses:
                self._note("withdrawn", edition.clauses.pop(clause_id))
        self._documents += ((code, each) for document in documents.values() for each in _one_by_one(document))

    def finish(self, revises: Place | None) -> None:
        citations = {code: self._citations(code) for code in self._labels}
        for code, document in self._documents:
            if "amends" in document:
                self._amend(code, document)
            elif "carries" in document:
                self._carry(code, document, citations[code] | self._cited(code, code, document))
            elif self._claim(document["id"], document.at("id")):
                self._write(code, document)
        if revises:
            for clause_id in self._source.clauses.keys() - self._settled.keys() - self._faults.broken_names:
                remedy = "List it under `carried`, write it anew, or name it under `withdraw`."
                subject = f"The clause `{clause_id}` of {self._source.id}"
                self._faults.add(f"{subject} is neither carried, replaced nor withdrawn. {remedy}", revises)
                self._faults.lose(f"{clause_id} {' '.join(self._source.clauses[clause_id].get('quantities', ()))}")

    def _write(self, code: str, document: Map) -> None:
        old = self._edition.clauses.get(document["id"])
        keeps_number = old is not None and old.get("clause") == document.get("clause")
        document["code"] = old["code"] if old is not None and keeps_number else code
        self._edition.clauses[document["id"]] = document
        self._note("added" if old is None else "replaced", document)

    def _carry(self, code: str, document: Map, citations: dict[str, str]) -> None:
        clause_id, place = document["carries"], document.at("carries")
        if self._claim(clause_id, place) and self._holds(self._source, clause_id, place):
            # Its examples stay with the text, the constants and the grades that they were worked from.
            original = self._source.clauses[clause_id]
            clause = self._edition.clauses[clause_id] = Map(original.place)
            clause.update((key, copied(value)) for key, value in original.items() if key != "examples")
            clause.places = original.places | {"id": place}
            clause.update(code=code, carried_from=original.get("carried_from", original.at("id")))
            amend(clause, document, self._faults, citations)
            self._note("added", clause)

    def _amend(self, code: str, document: Map) -> None:
        if not self._holds(self._edition, document["amends"], document.at("amends")):
            return
        clause = self._edition.clauses[document["amends"]]
        for key, value in document.items():
            if key in NAMED_ENTRIES:
                for name, entry in value.items():
                    self._note("amended", clause, name, copied(clause.get(key, {}).get(name)), entry)
            elif key in ("tables", "drops"):
                names = [name for table in value for name in table["gives"]] if key == "tables" else value
                for name in dict.fromkeys(names):
                    self._note("amended" if key == "tables" else "withdrawn", clause, name)
            elif key not in (*INSTRUCTIONS, "examples"):
                self._note("amended", clause, key, clause.get(key), value)
        amend(clause, document, self._faults, {})
        if "renumber" in document:
            clause["code"] = code

    def _note(self, kind: str, clause: Map, name: str = "", old: Any = None, new: Any = None) -> None:
        if self._base.id:
            self._edition.changes += (Change(self._edition.id, kind, clause, name, old, new),)

    def _citations(self, reader: str) -> dict[str, str]:
        """Every new number, as the words of one part should cite it."""
        cited = (self._cited(reader, code, each) for code, each in reversed(self._documents) if "carries" in each)
        return {old: new for numbers in cited for old, new in numbers.items() if new != GONE}

    def _cited(self, reader: str, code: str, document: Map) -> dict[str, str]:
        cited = {}
        for old, new in document.get("renumber", {}).items():
            part, _, number = new.rpartition(":")
            owner = self._edition.parts.get(part, code)
            cited[old] = number if owner == reader or new == GONE else f"{self._labels.get(owner, owner)} {number}"
        return cited

    def _claim(self, clause_id: str, place: Place) -> bool:
        first = self._settled.setdefault(clause_id, place)
        if first is not place:
            self._faults.add(f"The id `{clause_id}` is taken by {first}. Change one.", place)
        return first is place

    def _holds(self, edition: Edition, clause_id: str, place: Place) -> bool:
        if clause_id not in edition.clauses:
            remedy = did_you_mean(clause_id, edition.clauses) or f" See `extends` or `revises` in {MANIFEST}."
            self._faults.add(f"The pack that this builds on has no clause with the id `{clause_id}`.{remedy}", place)
        return clause_id in edition.clauses


def _one_by_one(document: Map) -> Iterator[Map]:
    """A line under `carried` is short for a file with `carries`."""
    if "carried" not in document:
        yield document
        return
    for clause_id, line in document["carried"].items():
        place = document["carried"].at(clause_id)
        whole, numbers = Map(place), Map(place)
        whole.update(carries=clause_id, renumber=numbers)
        for key, value in line.items():
            holder = whole if key in INSTRUCTIONS else numbers
            holder[key], holder.places[key] = value, line.at(key)
        yield whole


def _validated(pack: Pack, name: str, faults: Faults) -> Map | None:
    """The document less its faulty entries, so that the rest can still be looked through."""
    file = str(pack.folder / name)
    text = ""
    try:
        text = decode(pack.files[name], file)
        document = parse_yaml(text, file)
    except InputError as error:
        faults.add(error.message, error.place)
        faults.lose(text)
        return None
    is_list = isinstance(document, Map) and "carried" in document
    usable, schema = True, _SCHEMAS.get(name, "carried" if is_list else "clause")
    key = schema, hashlib.sha256(pack.files[name]).digest()
    found = [] if key in _SOUND else list(schema_faults(document, schema, file))
    if not found:
        _SOUND.add(key)
    for path, message, place in found:
        faults.add(message, place)
        if len(path) > 1 and path[0] in NAMED_ENTRIES and isinstance(document[path[0]], Map):
            document[path[0]].pop(path[1], None)
            faults.broken_names.add(str(path[1]))
        else:
            usable = False
            faults.lose(text)
    return document if usable else None
