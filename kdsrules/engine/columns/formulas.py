"""A tree as a function of columns. It mirrors `language.interpret`, in what it reads and in why it has no value."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, Protocol

import numpy as np

from kdsrules.engine.columns.masks import (
    UNSURE,
    Column,
    Mask,
    Stops,
    both,
    either,
    joined,
    known,
    negated,
    only,
    settled,
)
from kdsrules.language.functions import TOLERANCE
from kdsrules.language.tree import Arithmetic, Call, Comparison, Logic, Membership, Scaled, Symbol, Tree, symbols
from kdsrules.rulebook.graph import Linked


class Source(Protocol):
    has_tripped: bool  # NumPy has met a value outside some function's domain

    def read(self, slot: int) -> Column: ...

    def fixed(self, link: Linked) -> Column: ...


Evaluator = Callable[[Source], Column]


def _at_most(left: Any, right: Any) -> Any:
    return (
        left <= right + TOLERANCE * abs(right)
        if np.ndim(right) == 0 or np.ndim(left)
        else left - TOLERANCE * abs(left) <= right
    )


def _equal(left: Any, right: Any) -> Any:
    if np.result_type(left, right).kind != "f" or (np.ndim(right) == 0 and right == 0):
        return left == right
    return np.abs(left - right) <= TOLERANCE * np.maximum(np.abs(left), np.abs(right))


def _floor(numbers: Any) -> Any:
    return np.floor(numbers + TOLERANCE * np.abs(numbers))


def _power(base: Any, exponent: Any) -> Any:
    return np.square(base) if np.ndim(exponent) == 0 and exponent == 2 else np.power(base, exponent)


_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": _at_most,
    ">=": lambda left, right: _at_most(right, left),
    "<": lambda left, right: np.logical_not(_at_most(right, left)),
    ">": lambda left, right: np.logical_not(_at_most(left, right)),
    "==": _equal,
    "!=": lambda left, right: np.logical_not(_equal(left, right)),
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    **{name: getattr(np, name) for name in ("sqrt", "abs", "sin", "cos", "tan", "exp", "log", "log10")},
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "floor": _floor,
    "ceiling": lambda numbers: -_floor(-numbers),
    "min": lambda *columns: reduce(np.minimum, columns),
    "max": lambda *columns: reduce(np.maximum, columns),
}


def vectorised(tree: Tree, slots: dict[str, int], varies: Callable[[int], bool]) -> Evaluator:
    """A part that reads no column is worked by `Run`, once for each group of rows."""
    names = symbols(tree)
    if not any(varies(slots[name]) for name in names) or (isinstance(tree, Call) and tree.function == "given"):
        link = Linked(tree, {name: slots[name] for name in names})
        return lambda source: source.fixed(link)
    operands = [vectorised(operand, slots, varies) for operand in tree.operands]
    match tree:
        case Symbol(name=name):
            slot = slots[name]
            return lambda source: source.read(slot)
        case Scaled(unit=unit):
            return operands[0] if unit.factor == 1 else _strict(lambda value: np.multiply(value, unit.factor), operands)
        case Arithmetic(operator=sign):
            return _strict(np.negative if len(operands) == 1 else _FUNCTIONS[sign], operands)
        case Comparison(operators=signs):
            pairs = [_condition(_RELATIONS[sign], operands[i : i + 2]) for i, sign in enumerate(signs)]
            return pairs[0] if len(pairs) == 1 else _until(False, pairs)
        case Membership(negated=is_negated):
            return _condition(
                lambda one, *rest: reduce(np.logical_or, (_equal(one, each) for each in rest)) != is_negated, operands
            )
        case Logic(operator="not"):
            return _condition(np.logical_not, operands)
        case Logic(operator=sign):
            return _until(sign == "or", operands)
        case Call(function="ratio"):
            return _ratio(*operands)
        case Call(function=name) if name in _FUNCTIONS:
            return _strict(_FUNCTIONS[name], operands)
    return lambda _: (1.0, UNSURE)  # section mechanics


def _strict(function: Callable[..., Any], operands: Sequence[Evaluator]) -> Evaluator:
    def strict(source: Source) -> Column:
        values: list[Any] = []
        stops: Stops = 0
        for operand in operands:
            value, its_stops = operand(source)
            values.append(value)
            stops = joined(stops, its_stops)
        if type(stops) is int and stops:
            return 1.0, stops
        result = function(*values)
        return within_domain(source, result, stops) if source.has_tripped else (result, stops)

    return strict


def within_domain(source: Source, values: Any, stops: Stops) -> Column:
    """In `Run`, leaving a domain ends a whole quantity at once. Such a row is left to it."""
    source.has_tripped = False
    is_finite = np.isfinite(values)
    return np.where(is_finite, values, 1.0), joined(stops, only(UNSURE, both(settled(~is_finite), known(stops))))


def _condition(function: Callable[..., Any], operands: Sequence[Evaluator]) -> Evaluator:
    strict = _strict(function, operands)

    def condition(source: Source) -> Column:
        holds, stops = strict(source)
        return as_mask(holds), stops

    return condition


def as_mask(values: Any) -> Mask:
    return (
        settled(values if values.dtype == bool else values != 0)
        if isinstance(values, np.ndarray) and values.ndim
        else bool(values)
    )


def _until(decisive: bool, operands: Sequence[Evaluator]) -> Evaluator:
    def logic(source: Source) -> Column:
        decided: Mask = False
        stops: Stops = 0
        unsure: Stops = 0
        for operand in operands:
            value, its_stops = operand(source)
            if not (type(its_stops) is int and its_stops == 0):
                unsure = joined(unsure, only(its_stops & UNSURE, negated(decided)))
                stops = joined(stops, only(its_stops, known(stops)))
            holds = as_mask(value)
            decided = either(decided, both(holds if decisive else negated(holds), known(its_stops)))
            if decided is True:
                break
        return decided if decisive else negated(decided), joined(only(stops, negated(decided)), unsure)

    return logic


def _ratio(demand: Evaluator, strength: Evaluator) -> Evaluator:
    def ratio(source: Source) -> Column:
        above, stops = demand(source)
        if type(stops) is int and stops == 0 and not np.any(above):
            return 0.0, 0
        below, its_stops = strength(source)
        if np.min(below) <= 0:
            its_stops = joined(its_stops, only(UNSURE, both(as_mask(below <= 0), known(its_stops))))
            below = np.where(below <= 0, 1.0, below)
        if not (type(its_stops) is int and its_stops == 0):
            stops = joined(stops, only(its_stops, either(as_mask(above != 0), negated(known(stops)))))
        result = np.divide(above, below)
        return within_domain(source, result, stops) if source.has_tripped else (result, stops)

    return ratio
