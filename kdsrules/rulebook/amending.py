"""Changing a part of a clause's document, and leaving the rest."""

from collections.abc import Iterator, Mapping
from typing import Any

from kdsrules.documents import List, Map
from kdsrules.errors import Place
from kdsrules.rulebook.declarations import in_full
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.renumbering import recited, renumber, reword, stale_numbers

NAMED_ENTRIES = ("quantities", "requirements", "apply")
INSTRUCTIONS = ("amends", "carries", "renumber", "reword", "mended", "settled", "drops", "job")

_DROPPED_WHOLE = ("applies", "covers", "set_aside")
_DEFINITIONS = {"value", "require", "cases", "default", "one_of", "least", "greatest", "sum", "each", "root"}
_KINDS = {"unit", "choices", "type", "fields"}
_RANGES = {"min", "max", "typical", "signed", "counterparts"}
_DECLARATIONS = {"name", "help", "demand", "clause", "shared", "printed", "draws", *_KINDS, *_RANGES}


def copied(part: Any) -> Any:
    if isinstance(part, List):
        return _list_of(part, [(copied(item), place) for item, place in zip(part, part.places, strict=True)])
    if isinstance(part, Map):
        mapping = Map(part.place)
        mapping.update((key, copied(value)) for key, value in part.items())
        mapping.places = dict(part.places)
        return mapping
    return {key: copied(value) for key, value in part.items()} if isinstance(part, dict) else part


def amend(clause: Map, amendment: Map, faults: Faults, citations: Mapping[str, str]) -> None:
    """`citations` holds the new number of whatever the clause's words may mention."""
    numbers = amendment.get("renumber", {})
    for unused in numbers.keys() - renumber(clause, numbers) if numbers else ():
        faults.add(f"The clause `{clause['id']}` has nothing numbered {unused}.", numbers.at(unused))
    _reword(clause, amendment, faults, citations)
    _drop_notes(clause, amendment, faults)
    for name in amendment.get("drops", ()):
        if not _drop(clause, name):
            faults.add(f"The clause `{clause['id']}` has no `{name}` to drop.", amendment.at("drops"))
    for key, value in amendment.items():
        if key not in INSTRUCTIONS:
            _lay_over(clause, key, value, amendment.at(key))
    if "job" in amendment:
        job = clause.get("check", {}).get("job", {}) | amendment["job"]
        clause.get("check", {})["job"] = {name: value for name, value in job.items() if value is not None}
    if stale := stale_numbers(clause):
        remedy = 'Add each to the renumbering, with "-" for one that is gone.'
        faults.add(f"`{clause['id']}` still cites {', '.join(stale)} of the old text. {remedy}", amendment.place)


def _reword(clause: Map, amendment: Map, faults: Faults, citations: Mapping[str, str]) -> None:
    phrases = amendment.get("reword", {})
    # Each phrase is set apart first, so that no new number is taken for an old one.
    marks = {old: f"\0{position}\0" for position, old in enumerate(phrases)}
    for old, mark in marks.items():
        if not reword(clause, lambda text: text.replace(old, mark)):  # noqa: B023 (called at once)
            faults.add(f"No text of `{clause['id']}` says `{old}`.", phrases.at(old))

    def finished(text: str) -> str:
        text = recited(text, citations) if citations else text
        for old, mark in marks.items():
            text = text.replace(mark, phrases[old])
        return text

    reword(clause, finished)


def _drop_notes(clause: Map, amendment: Map, faults: Faults) -> None:
    entries = {clause["id"]: clause, **clause.get("quantities", {}), **clause.get("requirements", {})}
    for key, note in (("mended", "erratum"), ("settled", "reading")):
        for name in amendment.get(key, ()):
            holders = [clause] if name == clause["id"] else []
            if entries.get(name) is not clause:
                tables = [table for table in clause.get("tables", ()) if name in table["gives"]]
                holders += _mappings([entries.get(name), *tables])
            if not [holder.pop(note) for holder in holders if note in holder]:
                faults.add(f"`{name}` has no {note} to drop.", amendment.at(key))


def _mappings(part: Any) -> Iterator[Map]:
    if isinstance(part, Map):
        yield part
    for each in part.values() if isinstance(part, Map) else part if isinstance(part, list) else ():
        yield from _mappings(each)


def _drop(clause: Map, name: str) -> bool:
    """A name goes from wherever the clause declares or lists it."""
    found = name in _DROPPED_WHOLE and clause.pop(name, None) is not None
    for key in NAMED_ENTRIES:
        found |= clause.get(key, {}).pop(name, None) is not None
    for holder, key in ((clause, "includes"), *((clause.get("check", {}), key) for key in ("needs", "results"))):
        if key in holder:
            kept = [each for each in _placed(holder[key]) if _used_name(each[0]) != name]
            found |= len(kept) < len(holder[key])
            holder[key] = _list_of(holder[key], kept)
    _drop_tables(clause, {name})
    return found


def _used_name(use: Any) -> Any:
    return use["use"] if isinstance(use, Map) else use


def _drop_tables(clause: Map, symbols: set[str]) -> None:
    if tables := clause.get("tables"):
        clause["tables"] = _list_of(tables, [each for each in _placed(tables) if symbols.isdisjoint(each[0]["gives"])])


def _placed(items: List) -> list[tuple[Any, Place]]:
    return list(zip(items, items.places, strict=True))


def _list_of(like: List, placed: list[tuple[Any, Place]]) -> List:
    items = List(like.place)
    items.extend(item for item, _ in placed)
    items.places = [place for _, place in placed]
    return items


def _lay_over(clause: Map, key: str, value: Any, place: Place) -> None:
    if key == "tables":
        _drop_tables(clause, {symbol for table in value for symbol in table["gives"]})
    if key not in clause:
        clause[key], clause.places[key] = value, place
    elif key in NAMED_ENTRIES:
        for name, entry in value.items():
            old = clause[key].get(name)
            is_merged = isinstance(old, Map) or (old is not None and isinstance(entry, Map))
            clause[key][name] = (
                _redefined(in_full(old, clause[key].at(name)), entry, value.at(name), key) if is_merged else entry
            )
            clause[key].places[name] = value.at(name)
    elif key in ("includes", "examples", "set_aside", "tables"):
        clause[key] = _list_of(clause[key], [*_placed(clause[key]), *_placed(value)])
    elif key == "check":
        for part, entries in value.items():
            is_added = isinstance(entries, List) and part in clause[key]
            clause[key][part] = (
                _list_of(entries, _placed(clause[key][part]) + _placed(entries)) if is_added else entries
            )
    else:
        clause[key], clause.places[key] = value, place


def _redefined(old: Map, new: Any, place: Place, section: str) -> Map:
    """What is not said again is kept, so that a symbol and its value are a whole amendment."""
    new = in_full(new, place)
    kept = set(old)
    if section == "apply":
        kept = set()
    elif new.keys() & _DEFINITIONS:
        kept &= _DECLARATIONS | {"when", "kind"}
    if new.keys() & _KINDS:
        kept -= _KINDS
    entry = Map(place)
    entry.update((key, value) for key, value in old.items() if key in kept)
    entry.places.update((key, at) for key, at in old.places.items() if key in kept)
    entry.adopt(new)
    return entry
