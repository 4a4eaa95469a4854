"""Documents to clauses, in passes: every name is known before any is declared, and declared before any is defined."""

import re
from typing import Any

from kdsrules.documents import List, Map
from kdsrules.errors import RuleError
from kdsrules.language.tree import CONSTANTS, ascii_name
from kdsrules.language.units import parse_amount
from kdsrules.rulebook.declarations import Declarer, in_full, text
from kdsrules.rulebook.definitions import ASK, define, formula, gate, helper, notes
from kdsrules.rulebook.edition import Edition
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.model import Application, Check, Clause, Example, Mode, Quantity, Role, SetAside, Text, Use
from kdsrules.rulebook.scope import PackScope, Scope
from kdsrules.rulebook.tables import add_table, learn_choices

DEFAULT_TOLERANCE = "0.001"

_RESERVED = {*CONSTANTS, ASK, "true", "false", "and", "or", "not", "in"}
_BARE_NAME = re.compile(r"[^\W\d][\w.]*")


def read_clauses(editions: list[Edition], faults: Faults) -> Scope:
    scope = Scope(faults)
    entries: dict[Quantity, Map] = {}
    documents: dict[Clause, Map] = {}
    for edition in editions:
        pack = scope.packs[edition.id] = PackScope(edition.refers, edition.parts)
        for document in edition.clauses.values():
            clause = pack.clauses[document["id"]] = _outline(document, edition.id)
            documents[clause] = document
            entries |= _name_quantities(clause, document, pack, faults)
    declarer = Declarer(scope, entries, {edition.id: edition.glossary for edition in editions})
    declared = []
    for quantity in entries:
        with faults.at(quantity.place):
            declarer.declare(quantity)
            declared.append(quantity)
    defined = set()
    for quantity in declared:
        with faults.at(quantity.place):
            define(quantity, entries[quantity])
            defined.add(quantity)
    for clause, document in documents.items():
        learn_choices(document.get("tables", []), clause)
    for clause, document in documents.items():
        for table in document.get("tables", ()):
            with faults.at(table.place):
                add_table(table, clause, scope)
    for clause, document in documents.items():
        _bind_applications(clause, document, scope, faults)
        with faults.at(clause.place):
            _finish(clause, document)
    scope.broken = entries.keys() - defined
    return scope


def _outline(document: Map, pack: str) -> Clause:
    number, title = document.get("clause", ""), Text(**document["title"])
    clause = Clause(document["id"], pack, document["code"], number, title, document.at("id"))
    clause.carried_from = document.get("carried_from")
    clause.covers = tuple(document.get("covers", ()))
    clause.notes = notes(document)
    for label, entry in document.get("apply", {}).items():
        clause.applications[label] = Application(
            label, pack, entry.at("clause"), entry["clause"], text(entry.get("name")), entry.get("separate", False)
        )
    clause.set_aside = tuple(
        SetAside(group, number, entry["as"], Text(**entry["why"]))
        for entry in document.get("set_aside", ())
        for group in ("clauses", "equations", "tables")
        for number in entry.get(group, ())
    )
    return clause


def _name_quantities(clause: Clause, document: Map, pack: PackScope, faults: Faults) -> dict[Quantity, Map]:
    entries = {}
    for section in ("quantities", "requirements"):
        for written, entry in document.get(section, {}).items():
            symbol, place = ascii_name(written), document[section].at(written)
            entry = in_full(entry, place)
            part, _, citation = entry.get("clause", clause.number).rpartition(":")
            quantity = Quantity(symbol, clause, place, citation, other_part=pack.parts.get(part, ""))
            if part and not quantity.other_part:
                faults.add(f"`{part}` is not among the `parts` of pack.yaml.", entry.at("clause"))
            if section == "requirements":
                quantity.role = Role(entry.get("kind", Role.STRENGTH))
            else:
                quantity.shared = entry.get("shared", document.get("shared", False))
                quantity.printed, quantity.draws = entry.get("printed", ""), entry.get("draws", "")
                quantity.mode = Mode.ALIAS if _is_alias(entry) else Mode.FIRST
            twin = clause.quantities.get(symbol) or (pack.shared.get(symbol) if quantity.shared else None)
            if symbol in _RESERVED or twin:
                taken = f"defined at {twin.place} too" if twin else "a word of the language"
                faults.add(f"`{symbol}` is {taken}. Give it another name.", place)
                continue
            clause.quantities[symbol] = quantity
            entries[quantity] = entry
            if quantity.shared:
                pack.shared[symbol] = quantity
    return entries


def _is_alias(entry: Map) -> bool:
    """`t: t_des` only gives a quantity the letter that this clause prints."""
    value = entry.get("value")
    is_name = isinstance(value, str) and bool(_BARE_NAME.fullmatch(value)) and ascii_name(value) not in _RESERVED
    return is_name and entry.keys() <= {"value", "shared"}


def _bind_applications(clause: Clause, document: Map, scope: Scope, faults: Faults) -> None:
    for label, application in clause.applications.items():
        values = document["apply"][label].get("with", {})
        with faults.at(application.place):
            applied = scope.applied(application)
            for written, value in values.items():
                with faults.at(values.at(written)):
                    name = ascii_name(written)
                    target = scope.quantity(name, applied)
                    definition = formula(value, values.at(written), target.declared)
                    application.bindings[name] = helper(target.symbol, clause, definition, target.declared)
                    application.bindings[name].handed_to = application


def _finish(clause: Clause, document: Map) -> None:
    clause.gate = gate(document, "applies", clause)
    clause.includes = _uses(document.get("includes"), clause)
    if check := document.get("check"):
        if not check.keys() >= {"results", "job"}:
            raise RuleError("`check` needs `results` and `job`.", document.at("check"))
        needs, results = (_uses(check.get(key), clause) for key in ("needs", "results"))
        clause.check = Check(needs, results, _plain(check["job"]), _plain(check.get("forces", {})))
    clause.examples = tuple(example for entry in document.get("examples", ()) for example in _examples(entry))


def _uses(entries: List | None, clause: Clause) -> tuple[Use, ...]:
    return tuple(
        Use(ascii_name(entry["use"]), entry.place, gate(entry, "when", clause))
        if isinstance(entry, Map)
        else Use(ascii_name(entry), place, None)
        for entry, place in zip(entries or (), entries.places if entries else (), strict=True)
    )


def _examples(entry: Map) -> list[Example]:
    tolerance, unit = parse_amount(entry.get("tolerance", DEFAULT_TOLERANCE))
    tolerance *= unit.factor if unit else 1
    examples = []
    for case in entry.get("cases", [entry]):
        expect = {**entry.get("expect", {}), **case.get("expect", {})}
        if not expect:
            raise RuleError("An example needs `expect` or `cases`.", case.place)
        given = {**entry.get("given", {}), **case.get("given", {})}
        examples.append(Example(case.place, entry["source"], _plain(given), _plain(expect), tolerance))
    return examples


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list) else value
