"""A tree as a function of one case's values.

Arithmetic reads all its operands, so that everything missing is found at once. `and`, `or` and `ratio` read only what
they need. Leaving a function's domain raises ArithmeticError or ValueError.
"""

import math
import operator
from collections.abc import Callable, Container, Mapping
from typing import Protocol

from kdsrules.language.functions import FIXED, GENERIC, TOLERANCE
from kdsrules.language.kinds import Function, Value
from kdsrules.language.tree import (
    CONSTANTS,
    Arithmetic,
    Call,
    Comparison,
    Constant,
    Literal,
    Logic,
    Membership,
    Scaled,
    Symbol,
    Tree,
)
from kdsrules.language.unknown import Unknown, merged


class Source(Protocol):
    def read(self, slot: int) -> Value: ...

    def is_given(self, slot: int) -> bool: ...


Evaluator = Callable[[Source], Value]


def _at_most(left: float, right: float) -> bool:
    return left <= right + TOLERANCE * abs(right)


def _equal(left: Value, right: Value) -> bool:
    return left == right or (type(left) is float and math.isclose(left, right, rel_tol=TOLERANCE))


RELATIONS: dict[str, Callable[[Value, Value], bool]] = {
    "<=": _at_most,
    ">=": lambda left, right: _at_most(right, left),
    "<": lambda left, right: not _at_most(right, left),
    ">": lambda left, right: not _at_most(left, right),
    "==": _equal,
    "!=": lambda left, right: not _equal(left, right),
}
# math.pow refuses a negative base, where ** would give a complex number.
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow}


def interpret(tree: Tree, slots: Mapping[str, int], functions: Mapping[str, Function]) -> Evaluator:
    """`slots` says where a source keeps each symbol; `functions` adds to those of the language."""
    operands = [interpret(operand, slots, functions) for operand in tree.operands]
    match tree:
        case Literal(value=value):
            return lambda _: value
        case Constant(name=name):
            return lambda _: CONSTANTS[name].factor
        case Symbol(name=name):
            slot = slots[name]
            return lambda source: source.read(slot)
        case Scaled(unit=unit):
            return _strict(lambda value: value * unit.factor, operands)
        case Arithmetic(operator=sign):
            return _strict(operator.neg, operands) if len(operands) == 1 else _arithmetic(_ARITHMETIC[sign], *operands)
        case Comparison(operators=("==" | "!=" as sign,), operands=(_, Literal(value=str(word)))):
            return _among(operands[0], {word}, negated=sign == "!=")
        case Comparison(operators=(sign,)):
            return _strict(RELATIONS[sign], operands)
        case Comparison(operators=signs):
            return _until(False, [_strict(RELATIONS[sign], operands[i : i + 2]) for i, sign in enumerate(signs)])
        case Membership(operands=(_, *options), negated=negated):
            words = {option.value for option in options if isinstance(option, Literal) and type(option.value) is str}
            if words and all(isinstance(option, Literal) for option in options):
                return _among(operands[0], words, negated=negated)
            return _strict(lambda subject, *rest: any(_equal(subject, other) for other in rest) != negated, operands)
        case Logic(operator="not"):
            return _strict(operator.not_, operands)
        case Logic(operator=sign):
            return _until(sign == "or", operands)
        case Call(function="given", operands=(Symbol(name=name),)):
            asked = slots[name]
            return lambda source: source.is_given(asked)
        case Call(function="ratio"):
            return _ratio(*operands)
        case Call(function=name):
            return _strict(GENERIC.get(name) or (FIXED.get(name) or functions[name]).call, operands)
    raise AssertionError(tree)


def _arithmetic(function: Callable[[float, float], float], first: Evaluator, second: Evaluator) -> Evaluator:
    def arithmetic(source: Source) -> Value:
        left, right = first(source), second(source)
        if type(left) is Unknown or type(right) is Unknown:
            return merged((left, right))
        result = function(left, right)
        if result - result:  # an overflow must stop here: a later min() or comparison would hide it
            raise OverflowError
        return result

    return arithmetic


def _strict(function: Callable[..., Value], operands: list[Evaluator]) -> Evaluator:
    # One and two operands are nearly all, and are spelled out for speed.
    if len(operands) == 1:
        (only,) = operands
        return lambda source: value if type(value := only(source)) is Unknown else function(value)
    if len(operands) == 2:
        first, second = operands

        def binary(source: Source) -> Value:
            left, right = first(source), second(source)
            return merged((left, right)) if type(left) is Unknown or type(right) is Unknown else function(left, right)

        return binary

    def several(source: Source) -> Value:
        values = [operand(source) for operand in operands]
        unknown = merged(values)
        return function(*values) if unknown is None else unknown

    return several


def _among(subject: Evaluator, words: Container[object], *, negated: bool) -> Evaluator:
    return lambda source: word if type(word := subject(source)) is Unknown else (word in words) != negated


def _until(decisive: bool, operands: list[Evaluator]) -> Evaluator:
    """Three-valued `and` and `or`. Only the first unknown is surely needed, so only its reasons are kept."""

    def logic(source: Source) -> Value:
        unknown = None
        for operand in operands:
            value = operand(source)
            if value is decisive:
                return decisive
            if unknown is None and type(value) is Unknown:
                unknown = value
        return not decisive if unknown is None else unknown

    return logic


def _ratio(demand: Evaluator, strength: Evaluator) -> Evaluator:
    def ratio(source: Source) -> Value:
        above = demand(source)
        if type(above) is not Unknown and above == 0:
            return 0.0
        below = strength(source)
        unknown = merged((above, below))
        if unknown is not None:
            return unknown
        if below <= 0 or math.isinf(above / below):
            raise ValueError("a strength must be positive")
        return above / below

    return ratio
