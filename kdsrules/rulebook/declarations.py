"""What each symbol is: its names, kind and valid range, from its own entry or from what it borrows."""

import math
from dataclasses import replace
from typing import Any

from kdsrules.documents import Map
from kdsrules.errors import Place, RuleError, did_you_mean
from kdsrules.language.kinds import TRUTH, Items, Kind, Numbers, Record, Words
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import NUMBER, ONE, Dimension, in_base_units, parse_amount, parse_unit
from kdsrules.mechanics.library import TYPES
from kdsrules.rulebook.model import Declaration, Mode, Quantity, Role, Text
from kdsrules.rulebook.scope import Reference, Scope

_TYPES: dict[str, Kind] = {"count": NUMBER, "flag": TRUTH, "text": Words(), **TYPES}
_MAX_CHAIN = 50


def text(entry: Any) -> Text | None:
    return None if entry is None else Text(entry["ko"], entry["en"])


def field_declaration(record: Kind, name: str) -> Declaration:
    fields = dict(record.fields) if isinstance(record, Record) else {}
    if name not in fields:
        raise RuleError(f"There is no field `{name}` to read with a dot.{did_you_mean(name, fields)}")
    return Declaration(kind=fields[name], minimum=-math.inf)


class Declarer:
    """Declares on demand, since an alias or a list takes its declaration from other symbols."""

    def __init__(self, scope: Scope, entries: dict[Quantity, Map], glossaries: dict[str, dict[str, Map]]) -> None:
        self._scope = scope
        self._waiting = dict(entries)
        self._glossaries = glossaries
        self._depth = 0

    def declare(self, quantity: Quantity) -> Declaration:
        entry = self._waiting.pop(quantity, None)
        if entry is not None:
            if self._depth > _MAX_CHAIN:
                raise RuleError(f"More than {_MAX_CHAIN} names stand for one another.", quantity.place)
            self._depth += 1
            try:
                quantity.declared = self._overlaid(self._borrowed(quantity, entry), entry, quantity)
            finally:
                self._depth -= 1
        return quantity.declared

    def of(self, reference: Reference) -> Declaration:
        assert reference.quantity is not None
        declared = self.declare(reference.quantity)
        return field_declaration(declared.kind, reference.field) if reference.field else declared

    def _borrowed(self, quantity: Quantity, entry: Map) -> Declaration:
        clause = quantity.clause
        if quantity.mode is Mode.ALIAS:
            return self.of(self._scope.resolve(ascii_name(entry["value"]), clause, quantity))
        if quantity.role is not None:
            # The value of a strength requirement is its ratio.
            return Declaration(kind=NUMBER if quantity.role is Role.STRENGTH else TRUTH)
        glossed = self._glossaries[clause.pack].get(quantity.symbol)
        if glossed is not None:
            return self._overlaid(Declaration(), glossed, quantity)
        hidden = self._scope.symbol(quantity.symbol, clause, quantity)
        # An entry with a name of its own is another thing that happens to have the same letter.
        if hidden is None or hidden is quantity or "name" in entry:
            return Declaration()
        return self.declare(hidden)

    def _overlaid(self, declared: Declaration, entry: Map, quantity: Quantity) -> Declaration:
        if len(entry.keys() & {"unit", "choices", "type", "fields"}) > 1:
            raise RuleError("Give only one of `unit`, `choices`, `type` and `fields`.", entry.place)
        changes: dict[str, Any] = {key: text(entry[key]) for key in ("name", "help") if key in entry}
        if "counterparts" in entry:
            changes["counterparts"] = tuple(entry["counterparts"].items())
        if "unit" in entry:
            unit = parse_unit(entry["unit"])
            changes |= {"unit": unit, "unit_name": entry["unit"], "kind": unit.dimension}
        elif "choices" in entry:
            changes["kind"] = Words(tuple(entry["choices"]))
        elif "type" in entry:
            changes |= {"kind": _TYPES[entry["type"]], "whole": entry["type"] == "count", "unit": ONE, "unit_name": ""}
        elif "fields" in entry:
            fields = [self._scope.quantity(ascii_name(name), quantity.clause) for name in entry["fields"]]
            changes["kind"] = Items(tuple((field.symbol, self.declare(field).kind) for field in fields))
            changes["fields"] = tuple((field.symbol, field.declared) for field in fields)
        declared = replace(declared, **changes, demand=entry.get("demand", declared.demand))
        if "each" in entry and isinstance(declared.kind, Dimension):
            declared = replace(declared, kind=Numbers(declared.kind))
        if entry.get("signed"):
            declared = replace(declared, minimum=-math.inf)
        if "min" in entry:
            declared = replace(declared, minimum=_bound(entry["min"], declared))
        if "max" in entry:
            declared = replace(declared, maximum=_bound(entry["max"], declared))
        if "typical" in entry:
            low, high = (_bound(written, declared) for written in entry["typical"])
            if not 0 < low < high < math.inf:
                raise RuleError("`typical` is two sizes, the smaller first, such as [100, 900].", entry.at("typical"))
            declared = replace(declared, typical=(low, high))
        return declared


def _bound(written: str, declared: Declaration) -> float:
    number, unit = parse_amount(written)
    if unit is not None and unit.dimension != declared.kind:
        raise RuleError(f"The bound {written} is not in the unit of its symbol.")
    return in_base_units(number, unit or declared.unit)


def in_full(entry: Any, place: Place) -> Map:
    """`x: 2*y` is short for `x: {value: 2*y}`."""
    if isinstance(entry, Map):
        return entry
    spelled = Map(place)
    spelled["value"] = entry
    return spelled
