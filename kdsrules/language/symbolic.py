"""The sympy view of a tree. It is built node by node: `sympify` would run code, and read E as Euler's number."""

from collections.abc import Callable
from typing import Any, cast

import sympy

from kdsrules.language.interpret import Source, interpret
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
    symbols,
    walk,
)

# sympy works powers of whole numbers out exactly, so a stranger's tower of them would never return.
_MAX_EXACT = 10**6
_MAX_EXACT_POWER = 64


def _power(base: Any, exponent: Any) -> Any:
    is_large = any(max(abs(part.p), part.q) > _MAX_EXACT for part in base.atoms(sympy.Rational))
    if exponent.is_Rational and (is_large or max(abs(exponent.p), exponent.q) > _MAX_EXACT_POWER):
        return sympy.nfloat(base) ** sympy.Float(exponent)
    return base**exponent


_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": lambda left, right: left + right,
    "-": lambda left, right=None: -left if right is None else left - right,
    "*": lambda left, right: left * right,
    "/": lambda left, right: left / right,
    "**": _power,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(sympy, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")},
    "floor": sympy.floor,
    "ceiling": sympy.ceiling,
    "log10": lambda operand: sympy.log(operand, 10),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "ratio": lambda demand, strength: demand / strength,
}


def to_sympy(tree: Tree, symbol: Callable[[str], Any] = sympy.Symbol) -> Any:
    """Numbers are in N, mm and MPa. A word becomes a symbol named in quotes, and `given(x)` a symbol of that name.

    A part with no symbols that has no value raises ArithmeticError or ValueError, as it does in a check.
    """
    if isinstance(tree, Arithmetic | Call) and not symbols(tree) and all(map(_is_mathematics, walk(tree))):
        interpret(tree, {}, {})(cast(Source, None))
    if isinstance(tree, Call) and tree.function == "given" and isinstance(tree.operands[0], Symbol):
        return sympy.Symbol(f"given({tree.operands[0].name})")
    operands = [to_sympy(operand, symbol) for operand in tree.operands]
    match tree:
        case Literal(value=bool(truth)):
            return sympy.true if truth else sympy.false
        case Literal(value=str(), text=text):
            return sympy.Symbol(text)
        case Literal(value=float(number)):
            return _number(number)
        case Constant(name=name):
            return {"pi": sympy.pi, "deg": sympy.pi / 180}.get(name, _number(CONSTANTS[name].factor))
        case Symbol(name=name):
            return symbol(name)
        case Scaled(unit=unit):
            return operands[0] * _number(unit.factor)
        case Arithmetic(operator=sign) | Logic(operator=sign):
            return _OPERATORS[sign](*operands)
        case Comparison(operators=signs):
            return sympy.And(*(sympy.Rel(operands[i], operands[i + 1], sign) for i, sign in enumerate(signs)))
        case Membership(negated=negated):
            among = sympy.Or(*(sympy.Eq(operands[0], option) for option in operands[1:]))
            return sympy.Not(among) if negated else among
        case Call(function=name):
            return (FUNCTIONS.get(name) or sympy.Function(name))(*operands)
    raise AssertionError(tree)


def _is_mathematics(tree: Tree) -> bool:
    return not isinstance(tree, Call) or tree.function in FUNCTIONS


def _number(number: float) -> Any:
    return sympy.Integer(int(number)) if number == int(number) and abs(number) < 1e15 else sympy.Float(number)
