"""Numbers in the units and digits that an engineer reads."""

import math

from kdsrules.language.kinds import Value
from kdsrules.language.printing import number_text, value_text
from kdsrules.language.units import parse_unit

_READING_UNITS = {"N": "kN", "N*mm": "kN*m", "N*mm/mm": "kN*m/m"}


def reading_unit(unit: str, declared: str = "") -> str:
    """A rule that declares its own unit, such as J or kN*m/m, means to be read in it."""
    written = declared or ("deg" if unit == "rad" else unit)
    return _READING_UNITS.get(written, written)


def readable(value: Value, unit: str, declared: str = "") -> str:
    if not isinstance(value, float):
        return value_text(value).strip('"')
    shown = reading_unit(unit, declared)
    return f"{number_text(value / parse_unit(shown).factor, 5)} {shown}".rstrip()


def ratio_text(ratio: float | None, *, holds: bool) -> str:
    """A ratio just over 1 never prints as 1.000 beside a failure."""
    if ratio is None:
        return ""
    if ratio >= 1000:
        return number_text(ratio, 3)
    return f"{ratio if holds else math.ceil(round(ratio * 1000, 10)) / 1000:.3f}"
