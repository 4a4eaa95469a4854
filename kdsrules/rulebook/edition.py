"""A pack's validated documents, laid over those of the pack that it revises."""

import hashlib
from dataclasses import dataclass, field
from typing import Any

from kdsrules.documents import List, Map, parse_yaml, schema_faults
from kdsrules.errors import InputError, Place, did_you_mean
from kdsrules.files import decode
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.packs import MANIFEST, Pack

_SCHEMAS = {MANIFEST: "pack", "index.yaml": "index", "glossary.yaml": "glossary"}
_NAMED_ENTRIES = ("quantities", "requirements", "apply")
# Files that have met their schema. Every pack that builds on another would otherwise validate it again.
_SOUND: set[tuple[str, bytes]] = set()
_NUMBER_KEYS = ("clause", "eq", "table", "covers", "clauses", "equations", "tables")


@dataclass
class Edition:
    id: str
    clauses: dict[str, Map] = field(default_factory=dict)
    glossary: dict[str, Map] = field(default_factory=dict)
    index: dict[str, tuple[str, ...]] = field(default_factory=dict)
    refers: dict[str, str] = field(default_factory=dict)


class Library:
    """Reads each pack once, however many others build on it."""

    def __init__(self, packs: dict[str, Pack], faults: Faults) -> None:
        self._packs = packs
        self._faults = faults
        self._editions: dict[str, Edition] = {}

    def edition(self, pack_id: str) -> Edition:
        if pack_id not in self._editions:
            self._editions[pack_id] = self._read(self._packs[pack_id])
        return self._editions[pack_id]

    def _read(self, pack: Pack) -> Edition:
        faults = self._faults
        documents = {name: found for name in pack.files if (found := _validated(pack, name, faults)) is not None}
        manifest = documents.pop(MANIFEST, None)
        edition = Edition(pack.id)
        if manifest is None:
            return edition
        if "extends" in manifest:
            base = self.edition(manifest["extends"])
            edition = Edition(pack.id, _copied(base.clauses), dict(base.glossary), base.index, dict(base.refers))
        source = self.edition(manifest["carries_from"]) if "carries_from" in manifest else Edition("")
        edition.refers |= manifest.get("refers", {})
        edition.glossary = source.glossary | edition.glossary | documents.pop("glossary.yaml", {})
        if "index.yaml" in documents:
            edition.index = {group: tuple(numbers) for group, numbers in documents.pop("index.yaml").items()}
        _withdraw_and_renumber(edition, manifest, faults)
        _add_clauses(edition, list(documents.values()), source, faults)
        return edition


def _add_clauses(edition: Edition, documents: list[Map], source: Edition, faults: Faults) -> None:
    own: dict[str, Place] = {}
    for document in documents:
        key = next(key for key in ("amends", "carries", "id") if key in document)
        clause_id, place = document[key], document.at(key)
        if key == "amends":
            if _holds(edition, "extends", clause_id, place, faults):
                _amend(edition.clauses[clause_id], document, faults)
        elif own.setdefault(clause_id, place) is not place:
            faults.add(f"The id `{clause_id}` is taken by {own[clause_id]}. Change one.", place)
        elif key == "id":
            edition.clauses[clause_id] = document
        elif _holds(source, "carries_from", clause_id, place, faults):
            edition.clauses[clause_id] = carried = _copied(source.clauses[clause_id])
            carried.places["id"] = place
            _amend(carried, document, faults)


def _copied(part: Any) -> Any:
    if isinstance(part, List):
        items = List(part.place)
        items.extend(map(_copied, part))
        items.places = list(part.places)
        return items
    if isinstance(part, Map):
        mapping = Map(part.place)
        mapping.update((key, _copied(value)) for key, value in part.items())
        mapping.places = dict(part.places)
        return mapping
    return {key: _copied(value) for key, value in part.items()} if isinstance(part, dict) else part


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
    usable, schema = True, _SCHEMAS.get(name, "clause")
    key = schema, hashlib.sha256(pack.files[name]).digest()
    found = [] if key in _SOUND else list(schema_faults(document, schema, file))
    if not found:
        _SOUND.add(key)
    for path, message, place in found:
        faults.add(message, place)
        if len(path) > 1 and path[0] in _NAMED_ENTRIES and isinstance(document[path[0]], Map):
            document[path[0]].pop(path[1], None)
            faults.broken_names.add(str(path[1]))
        else:
            usable = False
            faults.lose(text)
    return document if usable else None


def _holds(edition: Edition, key: str, clause_id: str, place: Place, faults: Faults) -> bool:
    if clause_id not in edition.clauses:
        remedy = did_you_mean(clause_id, edition.clauses)
        faults.add(f"The pack under `{key}` in {MANIFEST} has no clause with the id `{clause_id}`.{remedy}", place)
    return clause_id in edition.clauses


def _withdraw_and_renumber(edition: Edition, manifest: Map, faults: Faults) -> None:
    for clause_id in manifest.get("withdraw", ()):
        if _holds(edition, "extends", clause_id, manifest.at("withdraw"), faults):
            del edition.clauses[clause_id]
    for clause_id, numbers in manifest.get("renumber", {}).items():
        if _holds(edition, "extends", clause_id, manifest["renumber"].at(clause_id), faults):
            _renumber_clause(edition.clauses[clause_id], numbers, faults)


def _renumber_clause(clause: Map, numbers: Map, faults: Faults) -> None:
    for unused in numbers.keys() - _renumber(clause, numbers):
        faults.add(f"The clause `{clause['id']}` has nothing numbered {unused}.", numbers.at(unused))


def _renumber(part: Any, numbers: dict[str, str]) -> set[str]:
    """Replaces numbers in place, and returns the old ones that it met."""
    met: set[str] = set()
    if isinstance(part, List):
        for item in part:
            met |= _renumber(item, numbers)
    elif isinstance(part, Map):
        for key, value in part.items():
            olds = value if isinstance(value, List) else [value]
            if key in _NUMBER_KEYS and all(isinstance(old, str) for old in olds):
                met |= numbers.keys() & set(olds)
                news = [numbers.get(old, old) for old in olds]
                part[key] = news if isinstance(value, List) else news[0]
            elif key != "examples":
                met |= _renumber(value, numbers)
    return met


def _amend(clause: Map, amendment: Map, faults: Faults) -> None:
    if "renumber" in amendment:
        _renumber_clause(clause, amendment["renumber"], faults)
    entries = {**clause.get("quantities", {}), **clause.get("requirements", {}), clause["id"]: clause}
    for name in amendment.get("mended", ()):
        if not _drop_errata(entries.get(name), deep=name != clause["id"]):
            faults.add(f"`{name}` has no erratum to drop.", amendment.at("mended"))
    for key, value in amendment.items():
        if key in _NAMED_ENTRIES and key in clause:
            for name, entry in value.items():
                old = clause[key].get(name)
                if key == "quantities" and isinstance(old, Map):
                    entry = _redefined(old, entry, value.at(name))
                clause[key][name], clause[key].places[name] = entry, value.at(name)
        elif key in ("includes", "examples", "set_aside") and key in clause:
            clause[key].extend(value)
            clause[key].places.extend(value.places)
        elif key not in ("amends", "carries", "renumber", "mended"):
            clause[key], clause.places[key] = value, amendment.at(key)


def _drop_errata(part: Any, *, deep: bool) -> bool:
    dropped = isinstance(part, Map) and part.pop("erratum", None) is not None
    inside = part.values() if isinstance(part, Map) else part if isinstance(part, List) else ()
    return sum(_drop_errata(each, deep=True) for each in inside if deep) > 0 or dropped


_KEPT_BY_AMENDMENT = (
    *("name", "help", "unit", "choices", "type", "fields", "min", "max", "typical", "signed", "demand"),
    *("clause", "shared", "printed"),
)


def _redefined(old: Map, new: Any, place: Place) -> Map:
    """A new definition under the old declaration, so that a symbol and its value are a whole amendment."""
    entry = Map(place)
    entry.update((key, value) for key, value in old.items() if key in _KEPT_BY_AMENDMENT)
    if isinstance(new, Map):
        entry.adopt(new)
    else:
        entry["value"] = new
    return entry
