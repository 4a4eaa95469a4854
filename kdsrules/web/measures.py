"""The units that a field offers. A bare number never gets one that its author did not see or state."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from kdsrules.engine.naming import Names
from kdsrules.errors import InputError
from kdsrules.language.kinds import Items
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import LENGTH, NUMBER, Dimension, UnitSystem, parse_amount, parse_unit
from kdsrules.rulebook.model import Declaration
from kdsrules.sheets.amounts import reading_unit
from kdsrules.web.draft import is_bare

_EVERYDAY = (
    "mm cm m kN N tonf kgf kN*m N*mm tonf*m MPa kN/m^2 kgf/cm^2 tonf/cm^2 kN/m N/mm tonf/m kN/mm "
    "mm^2 cm^2 m^2 mm^3 cm^3 mm^4 cm^4 mm^6 cm^6 deg rad"
)
_SPAN = 5000  # mm: a length that is commonly longer is thought of in metres
_AMOUNT = re.compile(r"([+-]?[0-9.,]+(?:[eE][+-]?[0-9]+)?)\s*([A-Za-z°].*)")


def has_unit(declared: Declaration) -> bool:
    return isinstance(declared.kind, Dimension) and declared.kind != NUMBER


def usual_unit(declared: Declaration) -> str:
    is_span = declared.kind == LENGTH and declared.typical is not None and declared.typical[1] > _SPAN
    return "m" if is_span else reading_unit(str(declared.kind), declared.unit_name)


def units_for(declared: Declaration, chosen: str) -> list[str]:
    alike = (name for name in _EVERYDAY.split() if parse_unit(name).dimension == declared.kind)
    return list(dict.fromkeys([usual_unit(declared), *alike, chosen]))


def apart(texts: list[str], declared: Declaration) -> tuple[list[str], str]:
    """The numbers of a field or a column, and the unit that they share. With a bare number among them, none."""
    found = [_AMOUNT.fullmatch(text) if _fits(text, declared) else None for text in texts]
    if any(is_bare(text) and parse_amount(text)[0] for text in texts):
        return texts, ""
    unit = next((each[2] for each in found if each), usual_unit(declared))
    return [each[1] if each and each[2] == unit else text for each, text in zip(found, texts, strict=True)], unit


def _fits(text: str, declared: Declaration) -> bool:
    with suppress(InputError):
        parts = _AMOUNT.fullmatch(text)
        return parts is not None and is_bare(parts[1]) and parse_unit(parts[2]).dimension == declared.kind
    return False


def spelled_out(inputs: Mapping[str, Any], names: Names, system: UnitSystem | None) -> dict[str, Any]:
    """In their usual units: the bare numbers of a job that has `units`; or with no system, a table's, from N and mm."""
    found = dict(inputs)
    for name, typed in inputs.items():
        try:
            declared = names.target(ascii_name(name)).declared
        except InputError:  # the form will say so, beside the field
            continue
        found[name] = _spelled_out(typed, declared, system)
    return found


def _spelled_out(typed: Any, declared: Declaration | None, system: UnitSystem | None) -> Any:
    if declared is not None and isinstance(declared.kind, Items) and isinstance(typed, list):
        fields = dict(declared.fields)
        return [
            {name: _spelled_out(cell, fields.get(name), system) for name, cell in item.items()}
            if isinstance(item, Mapping)
            else item
            for item in typed
        ]
    if declared is None or not isinstance(declared.kind, Dimension) or not has_unit(declared):
        return typed
    meant, name = system.unit_of(declared.kind) if system else parse_amount(str(typed))[1], usual_unit(declared)
    if meant is None or (system and not is_bare(str(typed))):
        return typed
    return f"{parse_amount(str(typed))[0] * meant.factor / parse_unit(name).factor:.15g} {name}"
