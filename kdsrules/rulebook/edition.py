"""A pack's validated documents, laid over those of the pack that it revises."""

from dataclasses import dataclass, field
from typing import Any

from kdsrules.documents import List, Map, parse_yaml, schema_faults
from kdsrules.errors import InputError, Place, did_you_mean
from kdsrules.files import decode
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.packs import MANIFEST, Pack

_SCHEMAS = {MANIFEST: "pack", "index.yaml": "index", "glossary.yaml": "glossary"}
_NAMED_ENTRIES = ("quantities", "requirements", "apply")
_NUMBER_KEYS = ("clause", "eq", "table", "covers", "clauses", "equations", "tables")


@dataclass
class Edition:
    id: str
    clauses: dict[str, Map] = field(default_factory=dict)
    glossary: dict[str, Map] = field(default_factory=dict)
    index: dict[str, tuple[str, ...]] = field(default_factory=dict)
    refers: dict[str, str] = field(default_factory=dict)


def read_edition(pack: Pack, packs: dict[str, Pack], faults: Faults) -> Edition:
    documents = {name: document for name in pack.files if (document := _validated(pack, name, faults)) is not None}
    manifest = documents.pop(MANIFEST, None)
    if manifest is None:
        return Edition(pack.id)
    edition = read_edition(packs[manifest["extends"]], packs, faults) if "extends" in manifest else Edition(pack.id)
    edition.id = pack.id
    edition.refers |= manifest.get("refers", {})
    edition.glossary |= documents.pop("glossary.yaml", {})
    if "index.yaml" in documents:
        edition.index = {group: tuple(numbers) for group, numbers in documents.pop("index.yaml").items()}
    _withdraw_and_renumber(edition, manifest, faults)
    own: dict[str, Place] = {}
    for document in documents.values():
        if "amends" in document:
            if _inherits(edition, document["amends"], document.at("amends"), faults):
                _amend(edition.clauses[document["amends"]], document)
        elif document["id"] in own:
            faults.add(f"The id `{document['id']}` is taken by {own[document['id']]}. Change one.", document.at("id"))
        else:
            own[document["id"]] = document.at("id")
            edition.clauses[document["id"]] = document
    return edition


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
    usable = True
    for path, message, place in list(schema_faults(document, _SCHEMAS.get(name, "clause"), file)):
        faults.add(message, place)
        if len(path) > 1 and path[0] in _NAMED_ENTRIES and isinstance(document[path[0]], Map):
            document[path[0]].pop(path[1], None)
            faults.broken_names.add(str(path[1]))
        else:
            usable = False
            faults.lose(text)
    return document if usable else None


def _inherits(edition: Edition, clause_id: str, place: Place, faults: Faults) -> bool:
    if clause_id not in edition.clauses:
        remedy = did_you_mean(clause_id, edition.clauses)
        faults.add(f"The pack that this one `extends` has no clause with the id `{clause_id}`.{remedy}", place)
    return clause_id in edition.clauses


def _withdraw_and_renumber(edition: Edition, manifest: Map, faults: Faults) -> None:
    for clause_id in manifest.get("withdraw", ()):
        if _inherits(edition, clause_id, manifest.at("withdraw"), faults):
            del edition.clauses[clause_id]
    for clause_id, numbers in manifest.get("renumber", {}).items():
        if _inherits(edition, clause_id, manifest["renumber"].at(clause_id), faults):
            for unused in numbers.keys() - _renumber(edition.clauses[clause_id], numbers):
                faults.add(f"The clause `{clause_id}` has nothing numbered {unused}.", numbers.at(unused))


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


def _amend(clause: Map, amendment: Map) -> None:
    for key, value in amendment.items():
        if key in _NAMED_ENTRIES and key in clause:
            for name, entry in value.items():
                old = clause[key].get(name)
                if key == "quantities" and isinstance(old, Map):
                    entry = _redefined(old, entry, value.at(name))
                clause[key][name], clause[key].places[name] = entry, value.at(name)
        elif key in ("includes", "examples") and key in clause:
            clause[key].extend(value)
            clause[key].places.extend(value.places)
        elif key != "amends":
            clause[key], clause.places[key] = value, amendment.at(key)


_KEPT_BY_AMENDMENT = (
    *("name", "help", "unit", "choices", "type", "fields", "min", "max", "typical", "signed", "demand"),
    *("clause", "shared", "printed"),
)


def _redefined(old: Map, new: Any, place: Place) -> Map:
    """A new definition under the old declaration, so that `phi_c: 0.85` is a whole amendment."""
    entry = Map(place)
    entry.update((key, value) for key, value in old.items() if key in _KEPT_BY_AMENDMENT)
    if isinstance(new, Map):
        entry.adopt(new)
    else:
        entry["value"] = new
    return entry
