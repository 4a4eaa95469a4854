"""Numbers in the units and digits that an engineer reads."""

import math

from kdsrules.language.kinds import Value
from kdsrules.language.printing import number_text, value_text
from kdsrules.language.units import parse_unit
from kdsrules.sheets import notation
from kdsrules.sheets.notation import Math, Number

DIGITS = 4
MOST_DIGITS = 15

_READING_UNITS = {"N": "kN", "N*mm": "kN*m", "N*mm/mm": "kN*m/m"}
_SHORT = 5  # a number with no more digits than this is one that somebody typed


def reading_unit(unit: str, declared: str = "") -> str:
    """A rule that declares its own unit, such as J or kN*m/m, means to be read in it."""
    written = declared or ("deg" if unit == "rad" else unit)
    return _READING_UNITS.get(written, written)


def number(value: float, digits: int = DIGITS, exponent: int | None = None) -> Number:
    """Powers of ten go by threes. A whole part is never rounded away, and a short number is shown whole."""
    size = abs(value)
    if exponent is None:
        exponent = 3 * math.floor(math.log10(size) / 3) if size and not 1e-3 <= size < 999_999.5 else 0
    scaled = value / 10.0**exponent + 0.0
    short = f"{scaled:.{_SHORT}g}"
    if "e" not in short and math.isclose(float(short), scaled, rel_tol=1e-13):
        return Number(short, exponent if size else 0)
    if not 1e-4 <= abs(scaled) < 1e7:
        return number(value, digits)
    decimals = max(digits - 1 - math.floor(math.log10(abs(scaled))), 0)
    return Number(f"{scaled:.{decimals}f}", exponent)


def value_of(shown: Number) -> float:
    return float(f"{shown.digits}e{shown.exponent}")


def last_place(shown: Number) -> float:
    return 10.0 ** (shown.exponent - len(shown.digits.partition(".")[2]))


def amount(value: float, unit: str, digits: int = DIGITS) -> Math:
    """A value in N, mm and MPa, shown in `unit`."""
    shown = number(value / parse_unit(unit).factor, digits)
    return notation.row(shown, notation.unit(unit)) if unit else shown


def readable(value: Value, unit: str, declared: str = "") -> str:
    if not isinstance(value, float):
        return value_text(value).strip('"')
    return notation.plain(amount(value, reading_unit(unit, declared)))


def digits_to_tell_apart(values: list[float], unit: str = "") -> int:
    """So that a limit which is just missed never prints as if it were met."""
    factor = parse_unit(unit).factor
    for digits in range(DIGITS, MOST_DIGITS):
        shown = [value_of(number(value / factor, digits)) for value in values]
        pairs = zip(values, values[1:], shown, shown[1:], strict=False)
        if all(math.isclose(a, b, rel_tol=1e-12) or (a < b, a > b) == (c < d, c > d) for a, b, c, d in pairs):
            return digits
    return MOST_DIGITS


def ratio_text(ratio: float | None, *, holds: bool) -> str:
    """A ratio just over 1 never prints as 1.000 beside a failure."""
    if ratio is None:
        return ""
    if ratio >= 1000:
        return number_text(ratio, 3)
    return f"{ratio if holds or ratio >= 1.001 or ratio <= 1 else 1.001:.3f}"
