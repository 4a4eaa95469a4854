"""Dimensions and units. Inside the engine every number is in N, mm, s, °C and radians."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from kdsrules.errors import InputError, did_you_mean

_BASE_NAMES = ("N", "mm", "s", "degC", "rad")
MAX_LENGTH = 60


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of force, length, time, temperature and angle."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0, 0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        powers = (power * exponent for power in self.powers)
        # Whole powers stay integers, which hash and compare many times faster than fractions.
        return Dimension(tuple(power.numerator if power.denominator == 1 else power for power in powers))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __str__(self) -> str:
        """The engine's unit for this dimension; empty for a pure number."""
        return _unit_name(self.powers)


@lru_cache(maxsize=256)
def _unit_name(powers: tuple[Fraction | int, ...]) -> str:
    if powers == STRESS.powers:
        return "MPa"

    def written(sign: int) -> list[str]:
        pairs = zip(_BASE_NAMES, (power * sign for power in powers), strict=True)
        return [name if power == 1 else f"{name}^{float(power):g}" for name, power in pairs if power > 0]

    above, below = written(1), written(-1)
    return "/".join(["*".join(above) or ("1" if below else ""), *below])


NUMBER = Dimension()
FORCE, LENGTH, TIME, TEMPERATURE, ANGLE = (Dimension(tuple(int(i == j) for j in range(5))) for i in range(5))
STRESS = FORCE / LENGTH**2
MOMENT = FORCE * LENGTH


@dataclass(frozen=True, slots=True)
class Unit:
    factor: float
    dimension: Dimension


ONE = Unit(1.0, NUMBER)

_KGF, _LBF, _INCH = 9.80665, 4.4482216152605, 25.4
_FACTORS: dict[Dimension, dict[str, float]] = {
    # A Korean tonf is metric. A bare "ton" is left out: it could as well be the American one, or a mass.
    FORCE: {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": _KGF, "tonf": 1e3 * _KGF, "tf": 1e3 * _KGF}
    | {"lbf": _LBF, "lb": _LBF, "kip": 1e3 * _LBF, "kips": 1e3 * _LBF},
    LENGTH: {"mm": 1, "cm": 10, "m": 1e3, "in": _INCH, "inch": _INCH, "ft": 12 * _INCH},
    STRESS: {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2}
    | {"psf": _LBF / (12 * _INCH) ** 2, "ksf": 1e3 * _LBF / (12 * _INCH) ** 2},
    MOMENT: {"Nmm": 1, "Nm": 1e3, "J": 1e3, "kNm": 1e6, "kNmm": 1e3, "tonfm": 1e6 * _KGF, "tfm": 1e6 * _KGF},
    FORCE * TIME**2 / LENGTH: {"kg": 1e-3},
    TIME: {"s": 1, "min": 60, "h": 3600},
    TEMPERATURE: {"degC": 1, "°C": 1},
    ANGLE: {"rad": 1, "deg": math.pi / 180, "°": math.pi / 180},
    NUMBER: {"%": 0.01},
}
UNITS = {name: Unit(factor, dimension) for dimension, named in _FACTORS.items() for name, factor in named.items()}
# "KN" and "Mpa" can mean one thing only; "mN" and "nm" are other units.
_ANY_CASE = {name.lower(): unit for name, unit in UNITS.items() if name not in ("MN", "Nm")}

_TERM = re.compile(r"\s*([*·⋅∙ㆍᆞ×./-]?)\s*([A-Za-z°%]+)(?:\^([+-]?\d(?:\.\d)?)|(\d))?\s*")
_AMOUNT = re.compile(
    r"([+-]?(?:\d[\d,]*\.?\d*|\.\d+))(?:[eE]([+-]?\d{1,3})|\s*[x×*]\s*10\^([+-]?\d{1,3}))?\s*(.*)", re.A
)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def _plain(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise InputError(f"`{text[:20]}...` is longer than {MAX_LENGTH} characters.")
    text = _SUPERSCRIPTS.sub(lambda found: "^" + found[0], text)
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("**", "^").strip()


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """A unit as people write it: `kN*m`, `kN·m`, `tonf-m`, `kgf/cm2`, `mm²`, `1/degC`."""
    plain = _plain(text)
    position = 1 if plain.startswith("1/") else 0
    factor, dimension, divided = 1.0, NUMBER, False
    while position < len(plain):
        term = _TERM.match(plain, position)
        # After a slash, `kN/m*m` could be read two ways.
        if term is None or (divided and term[1] != "/") or (position == 0 and term[1] not in ("", "/")):
            raise InputError(
                f"Cannot read the unit `{text}`. Write it like kN*m, mm^2 or kgf/cm2.",
                korean=f"단위 `{text}`: 읽을 수 없다. kN*m, mm^2, kgf/cm2처럼 적는다.",
            )
        unit = UNITS.get(term[2]) or _ANY_CASE.get(term[2].lower())
        if unit is None:
            remedy = " For a force, write kgf or tonf." if term[2] in ("t", "ton") else did_you_mean(term[2], UNITS)
            raise InputError(
                f"Unknown unit `{term[2]}`.{remedy}",
                korean=f"`{term[2]}`: 알 수 없는 단위이다. kN, tonf, m, MPa처럼 적는다.",
            )
        divided = term[1] == "/"
        power = Fraction(term[3] or term[4] or 1) * (-1 if divided else 1)
        factor *= unit.factor ** float(power)
        dimension *= unit.dimension**power
        position = term.end()
    if not 0 < factor < math.inf:
        raise InputError(f"The unit `{text}` is too large or too small to use.")
    return Unit(factor, dimension)


def parse_amount(text: str) -> tuple[float, Unit | None]:
    """The number in `1,200 kN`, and its unit if it has one."""
    found = _AMOUNT.fullmatch(_plain(text))
    if found is None:
        raise InputError(f"`{text}` is not a number.", korean=f"`{text}`: 숫자가 아니다.")
    digits, exponent, unit = found[1], found[2] or found[3] or "0", found[4]
    if "," in digits and not _THOUSANDS.fullmatch(digits):
        raise InputError(
            f"The comma in `{text}` does not mark thousands. Write decimals with a point.",
            korean=f"`{text}`: 쉼표는 천 단위에만 쓴다. 소수점은 마침표로 적는다.",
        )
    number = float(f"{digits.replace(',', '')}e{exponent}")
    return number, parse_unit(unit) if unit else None


def in_base_units(number: float, unit: Unit) -> float:
    # Rounding off the last bit keeps 1.1 m equal to 1100 mm, so that a limit is met in any units.
    return number if unit.factor == 1 else float(f"{number * unit.factor:.15g}")


@dataclass(frozen=True, slots=True)
class UnitSystem:
    """The force and length units, as in `kN-m`, that bare numbers are in."""

    force: float
    length: float

    @classmethod
    def named(cls, name: str) -> "UnitSystem":
        units = [parse_unit(part) for part in re.split(r"[-,*·\s]+", _plain(name))]
        if [unit.dimension for unit in units] != [FORCE, LENGTH]:
            raise InputError(f"`{name}` is not a force and a length unit. Write it like N-mm, kN-m or tonf-m.")
        return cls(units[0].factor, units[1].factor)

    def unit_of(self, dimension: Dimension) -> Unit | None:
        force, length, *others = dimension.powers
        return None if any(others) else Unit(self.force ** float(force) * self.length ** float(length), dimension)
