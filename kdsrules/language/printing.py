"""A tree as text that the grammar reads back, with its symbols or with their values."""

import math
from collections.abc import Mapping

from kdsrules.language.kinds import Value
from kdsrules.language.tree import (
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

_OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(9)
_BINDING = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}


def to_text(tree: Tree, values: Mapping[str, Value] | None = None) -> str:
    """The formula; a symbol that has a value in `values` is replaced by it."""
    return _print(tree, values or {})[0]


def number_text(number: float, digits: int = 6) -> str:
    """`digits` significant digits, with an exponent only where the plain number would be hard to read."""
    if number == 0:
        return "0"
    if not 1e-4 <= abs(number) < 1e7:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(number))), 0)
    text = f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def value_text(value: Value) -> str:
    match value:
        case bool():
            return "true" if value else "false"
        case float() | int():
            return number_text(value)
        case tuple():
            return f"[{len(value)} items]"
    return f'"{value}"'


def _print(tree: Tree, values: Mapping[str, Value]) -> tuple[str, int]:
    def inner(operand: Tree, least_binding: int) -> str:
        text, binding = _print(operand, values)
        return text if binding >= least_binding else f"({text})"

    def listed(operands: tuple[Tree, ...]) -> str:
        return ", ".join(inner(operand, _OR) for operand in operands)

    match tree:
        case Literal(text=text):
            return text, _ATOM
        case Symbol(name=name) if name in values:
            return _value(values[name])
        case Symbol(name=name) | Constant(name=name):
            return name, _ATOM
        case Scaled(operands=(Symbol(name=name),), unit=unit) if name in values:
            return _value(values[name] * unit.factor)
        case Scaled(operands=(operand,)):
            return _print(operand, values)
        case Arithmetic(operands=(operand,)):
            return "-" + inner(operand, _POWER), _SIGNED
        case Arithmetic(operator="**", operands=(base, exponent)):
            return f"{inner(base, _ATOM)}**{inner(exponent, _ATOM)}", _POWER
        case Arithmetic(operator=sign, operands=(left, right)):
            binding = _BINDING[sign]
            spaced = f" {sign} " if binding == _SUM else sign
            return inner(left, binding) + spaced + inner(right, binding + 1), binding
        case Comparison(operators=signs, operands=(first, *rest)):
            links = (f" {sign} {inner(operand, _SUM)}" for sign, operand in zip(signs, rest, strict=True))
            return inner(first, _SUM) + "".join(links), _RELATION
        case Membership(negated=negated, operands=operands):
            return f"{inner(operands[0], _SUM)} {'not in' if negated else 'in'} [{listed(operands[1:])}]", _RELATION
        case Logic(operator="not", operands=(operand,)):
            return "not " + inner(operand, _NOT), _NOT
        case Logic(operator=sign, operands=operands):
            return f" {sign} ".join(inner(operand, _BINDING[sign] + 1) for operand in operands), _BINDING[sign]
        case Call(function="given", operands=(Symbol(name=name),)):
            return f"given({name})", _ATOM
        case Call(function=name, operands=operands):
            return f"{name}({listed(operands)})", _ATOM
    raise AssertionError(tree)


def _value(value: Value) -> tuple[str, int]:
    text = value_text(value)
    return (f"({text})" if text.startswith("-") else text), _ATOM
