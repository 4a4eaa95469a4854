"""A tree as a function of columns. It mirrors `language.interpret`, in what it reads and in why it has no value."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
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
    least,
    negated,
    only,
    settled,
)
from kdsrules.language.functions import TOLERANCE
from kdsrules.language.tree import (
    Arithmetic,
    Call,
    Comparison,
    Literal,
    Logic,
    Membership,
    Scaled,
    Symbol,
    Tree,
    substitute,
    symbols,
    walk,
)
from kdsrules.rulebook.graph import Linked, Node
from kdsrules.rulebook.model import Mode


class Source(Protocol):
    has_tripped: bool  # NumPy has met a value outside some function's domain

    columns: dict[Any, Column]

    def read(self, slot: int) -> Column: ...

    def fixed(self, link: Linked) -> Column: ...


Evaluator = Callable[[Source], Column]


def _at_most(left: Any, right: Any) -> Any:
    if type(right) is not np.ndarray:
        return left <= right + TOLERANCE * abs(right)
    if type(left) is not np.ndarray:
        return left - TOLERANCE * abs(left) <= right
    slack = np.abs(right)
    slack *= TOLERANCE
    slack += right
    return left <= slack


def _equal(left: Any, right: Any) -> Any:
    if np.result_type(left, right).kind != "f" or (np.ndim(right) == 0 and right == 0):
        return left == right
    return np.abs(left - right) <= TOLERANCE * np.maximum(np.abs(left), np.abs(right))


def _floor(numbers: Any) -> Any:
    return np.floor(numbers + TOLERANCE * np.abs(numbers))


_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": _at_most,
    ">=": lambda left, right: _at_most(right, left),
    "==": _equal,
}
_OPPOSITES = {">": "<=", "<": ">=", "!=": "=="}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    **{name: getattr(np, name) for name in ("abs", "sin", "cos", "tan", "exp", "log", "log10")},
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "floor": _floor,
    "ceiling": lambda numbers: -_floor(-numbers),
    "min": lambda *columns: reduce(np.minimum, columns),
    "max": lambda *columns: reduce(np.maximum, columns),
}


class Vectoriser:
    """Makes the evaluators of one plan. A term that several formulas have in common is worked once."""

    def __init__(self, nodes: Sequence[Node], varies: Callable[[int], bool], links: Iterable[Linked]) -> None:
        self._nodes = nodes
        self._varies = varies
        self._made: dict[Tree, Evaluator] = {}
        self._uses = Counter(part for link in links for part in walk(_numbered(link.tree, link.slots)) if part.operands)

    def evaluator(self, tree: Tree, slots: dict[str, int]) -> Evaluator:
        return self._shared(_numbered(tree, slots))

    def _shared(self, tree: Tree) -> Evaluator:
        if tree not in self._made:
            evaluator = self._new(tree)
            self._made[tree] = _remembered(evaluator) if self._is_kept(tree) and tree.operands else evaluator
        return self._made[tree]

    def _is_kept(self, tree: Tree) -> bool:
        return self._uses[tree] > 1 or isinstance(tree, Comparison)

    def _is_positive(self, tree: Tree) -> bool:
        """Wherever it has a value, as its symbols' ranges ensure."""
        if isinstance(tree, Symbol):
            quantity = self._nodes[int(tree.name)].quantity
            return quantity.declared.minimum is None and quantity.role is None and quantity.mode is not Mode.VARIABLE
        if isinstance(tree, Arithmetic):
            return tree.operator in "*/+" and all(map(self._is_positive, tree.operands))
        return isinstance(tree, Literal) and type(tree.value) is float and tree.value > 0

    def _is_scratch(self, tree: Tree) -> bool:
        """Whether its column is new and of no further use, so that the next result can be written over it."""
        is_new = isinstance(tree, Arithmetic) or (isinstance(tree, Call) and tree.function == "sqrt")
        return is_new and not self._is_kept(tree) and any(self._varies(int(name)) for name in symbols(tree))

    def _new(self, tree: Tree) -> Evaluator:
        """A part that reads no column is worked by `Run`, once for each group of rows."""
        names = symbols(tree)
        if isinstance(tree, Literal) and type(tree.value) is float:
            constant = tree.value, 0
            return lambda _: constant
        if not any(self._varies(int(name)) for name in names) or (isinstance(tree, Call) and tree.function == "given"):
            link = Linked(tree, {name: int(name) for name in names})
            return lambda source: source.fixed(link)
        operands = [self._shared(operand) for operand in tree.operands]
        scratch = next((position for position, each in enumerate(tree.operands) if self._is_scratch(each)), None)
        match tree:
            case Symbol(name=name):
                slot = int(name)
                return lambda source: source.read(slot)
            case Scaled(unit=unit):
                return _strict(lambda value: np.multiply(value, unit.factor), operands)
            case Arithmetic(operator="**", operands=(_, Literal(value=2.0))):
                return _in_place(np.square, operands[:1], scratch)
            case Arithmetic(operator=sign):
                return _in_place(np.negative if len(operands) == 1 else _FUNCTIONS[sign], operands, scratch)
            case Call(function="sqrt"):
                return _in_place(np.sqrt, operands, scratch)
            case Comparison(operators=(sign,)) if sign in _OPPOSITES:
                return _opposite(self._shared(replace(tree, operators=(_OPPOSITES[sign],))))
            case Comparison(operators=("<=" | ">=" as sign,), operands=sides) if self._is_positive(sides[sign == "<="]):
                return _condition(
                    lambda small, large: small <= large * (1 + TOLERANCE), operands[:: 1 if sign == "<=" else -1]
                )
            case Comparison(operators=(sign,)):
                return _condition(_RELATIONS[sign], operands)
            case Comparison():
                return _until(False, list(map(self._shared, tree.pairs())))
            case Membership(negated=is_negated):
                among = _condition(
                    lambda one, *rest: reduce(np.logical_or, (_equal(one, each) for each in rest)), operands
                )
                return _opposite(among) if is_negated else among
            case Logic(operator="not"):
                return _opposite(operands[0])
            case Logic(operator=sign):
                return _until(sign == "or", operands)
            case Call(function="ratio"):
                return _ratio(operands[0], operands[1], is_positive=self._is_positive(tree.operands[1]))
            case Call(function=name) if name in _FUNCTIONS:
                return _strict(_FUNCTIONS[name], operands)
        return lambda _: (1.0, UNSURE)  # section mechanics


def _numbered(tree: Tree, slots: dict[str, int]) -> Tree:
    """With its nodes' numbers for its symbols, so that equal trees mean the same."""
    return substitute(tree, lambda symbol: Symbol((), str(slots[symbol.name])))


def _remembered(evaluator: Evaluator) -> Evaluator:
    def remembered(source: Source) -> Column:
        column = source.columns.get(evaluator)
        if column is None:
            column = source.columns[evaluator] = evaluator(source)
        return column

    return remembered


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


def _in_place(function: Callable[..., Any], operands: Sequence[Evaluator], scratch: int | None) -> Evaluator:
    """Most of the work is arithmetic, which is spelled out, and makes as few new arrays as it can."""
    first, second = operands[0], operands[1] if len(operands) > 1 else None

    def arithmetic(source: Source) -> Column:
        left, stops = first(source)
        if second is None:
            result = function(left, left) if scratch == 0 and type(left) is np.ndarray and left.ndim else function(left)
        else:
            right, more = second(source)
            if type(more) is not int or more:
                stops = joined(stops, more)
            target = None if scratch is None else right if scratch else left
            result = (
                function(left, right, target) if type(target) is np.ndarray and target.ndim else function(left, right)
            )
        return within_domain(source, result, stops) if source.has_tripped else (result, stops)

    return arithmetic


def _opposite(condition: Evaluator) -> Evaluator:
    def opposite(source: Source) -> Column:
        holds, stops = condition(source)
        return negated(as_mask(holds)), stops

    return opposite


def within_domain(source: Source, values: Any, stops: Stops) -> Column:
    """In `Run`, leaving a domain ends a whole quantity at once. Such a row is left to it."""
    source.has_tripped = False
    is_finite = np.isfinite(values)
    return np.where(is_finite, values, 1.0), joined(stops, only(UNSURE, both(settled(~is_finite), known(stops))))


def _condition(function: Callable[..., Any], operands: Sequence[Evaluator]) -> Evaluator:
    strict = _strict(function, operands)

    def condition(source: Source) -> Column:
        holds, stops = strict(source)
        return settled(as_mask(holds)), stops

    return condition


def as_mask(values: Any) -> Mask:
    """A condition's values. Where some rows are stopped, it may have come out as numbers."""
    if type(values) is not np.ndarray or not values.ndim:
        return bool(values)
    return values if values.dtype == bool else settled(values != 0)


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


def _ratio(demand: Evaluator, strength: Evaluator, *, is_positive: bool) -> Evaluator:
    def ratio(source: Source) -> Column:
        above, stops = demand(source)
        if type(stops) is int and stops == 0 and not (np.ravel(above)[0] or np.any(above)):
            return 0.0, 0
        below, its_stops = strength(source)
        if not is_positive and least(below) <= 0:
            its_stops = joined(its_stops, only(UNSURE, both(as_mask(below <= 0), known(its_stops))))
            below = np.where(below <= 0, 1.0, below)
        if not (type(its_stops) is int and its_stops == 0):
            stops = joined(stops, only(its_stops, either(as_mask(above != 0), negated(known(stops)))))
        result = np.divide(above, below)
        return within_domain(source, result, stops) if source.has_tripped else (result, stops)

    return ratio
