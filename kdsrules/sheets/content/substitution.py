"""The numbers of a formula, in such units and digits that a calculator gives the printed result."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from kdsrules.engine.run import Run
from kdsrules.language.interpret import interpret
from kdsrules.language.kinds import Value
from kdsrules.language.tree import CONSTANTS, Constant, Scaled, Tree, symbols, walk
from kdsrules.language.units import ANGLE, FORCE, MOMENT, NUMBER, Dimension, parse_unit
from kdsrules.language.unknown import Unknown
from kdsrules.mechanics.library import FUNCTIONS
from kdsrules.rulebook.graph import Linked
from kdsrules.sheets.amounts import DIGITS, MOST_DIGITS, amount, last_place, number, value_of
from kdsrules.sheets.content.typesetting import Typesetter
from kdsrules.sheets.notation import Math, Number

# Forces and moments keep the digits that they have in kN and kN·m, whichever units a line is worked in.
_EXPONENTS = {FORCE: 3, MOMENT: 6}


@dataclass(frozen=True)
class Substituted:
    numbers: Math
    unit: str  # of what a calculator makes of them


def substituted(
    run: Run,
    link: Linked,
    values: Mapping[str, Value],
    result: float,
    units: tuple[str, str],
    other: Callable[[str], Math],
    *,
    inline: bool,
) -> Substituted:
    """`units` are the result's base unit and the one that it is read in. `other` sets what is not a number."""
    base, reading = units
    tree = link.tree
    kinds = {name: run.nodes[link.slots[name]].quantity.declared.kind for name in symbols(tree)}
    numbers = {name: kind for name, kind in kinds.items() if isinstance(kind, Dimension) and name in values}
    in_kilo = _is_all_forces(tree, set(numbers.values())) and parse_unit(base).dimension in (NUMBER, *_EXPONENTS)
    in_kilo &= parse_unit(reading).factor == 10.0 ** _EXPONENTS.get(parse_unit(base).dimension, 0)
    place = last_place(number(result / parse_unit(reading).factor)) * parse_unit(reading).factor
    allowed = min(place, abs(result) / 1000)
    for digits in range(DIGITS, MOST_DIGITS):
        rounded = {name: _rounded(values[name], dimension, digits) for name, dimension in numbers.items()}
        again = _evaluated(link, {**values, **rounded})
        if again is None or abs(again - result) <= allowed:
            break

    def shown(value: float, dimension: Dimension) -> Math:
        if dimension == ANGLE:
            return amount(value, "deg", digits)
        exponent = _EXPONENTS.get(dimension)
        if in_kilo and exponent:
            return number(value / 10.0**exponent, digits)
        return number(value, digits, exponent if exponent and abs(value) >= 10**exponent else None)

    setter = Typesetter(
        lambda name: shown(values[name], numbers[name]) if name in numbers else other(name),
        shown,
        lambda name, factor: number(values[name] * factor, digits) if name in numbers else other(name),
    )
    if isinstance(tree, Scaled) and tree.unit.factor == parse_unit(reading).factor:
        return Substituted(setter.math(tree.operands[0], inline=inline), reading)
    return Substituted(setter.math(tree, inline=inline), reading if in_kilo or base == "rad" else base)


def in_base_units(value: float, unit: str) -> Number:
    exponent = _EXPONENTS.get(parse_unit(unit).dimension)
    return number(value, DIGITS, exponent if exponent and abs(value) >= 10**exponent else None)


def _is_all_forces(tree: Tree, dimensions: set[Dimension]) -> bool:
    """With no length among them, forces and moments can be put in as kN and kN·m. Mixed, they must be pure ratios."""
    for part in walk(tree):
        if isinstance(part, Constant | Scaled):
            dimensions.add((CONSTANTS[part.name] if isinstance(part, Constant) else part.unit).dimension)
    return dimensions <= {NUMBER, *_EXPONENTS}


def _rounded(value: float, dimension: Dimension, digits: int) -> float:
    factor = parse_unit("deg").factor if dimension == ANGLE else 10.0 ** _EXPONENTS.get(dimension, 0)
    return value_of(number(value / factor, digits)) * factor


class _Values:
    def __init__(self, values: list[Value]) -> None:
        self._values = values

    def read(self, slot: int) -> Value:
        return self._values[slot]

    def is_given(self, slot: int) -> bool:
        return False


def _evaluated(link: Linked, values: Mapping[str, Value]) -> float | None:
    """None where rounding has nothing to do with the result."""
    names = symbols(link.tree)
    source = _Values([values.get(name, Unknown(())) for name in names])
    try:
        value = interpret(link.tree, {name: slot for slot, name in enumerate(names)}, FUNCTIONS)(source)
    except (ArithmeticError, ValueError):
        return float("inf")
    return value if isinstance(value, float) else None
