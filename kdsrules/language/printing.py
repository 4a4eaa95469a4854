"""A tree as text that the grammar reads back, with its symbols or with their values."""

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


class Template:
    """A tree printed once, with a blank for each symbol."""

    __slots__ = ("_blanks", "_pattern", "text")

    def __init__(self, tree: Tree) -> None:
        self._blanks: list[tuple[str, float]] = []
        self._pattern = _print(tree, self._blanks)[0]
        self.text = self.filled({})

    def filled(self, values: Mapping[str, Value]) -> str:
        """A symbol that has no value stays a symbol."""
        return self._pattern.format(
            *[_operand(values[name], scale) if name in values else name for name, scale in self._blanks]
        )


def to_text(tree: Tree) -> str:
    return Template(tree).text


def number_text(number: float, digits: int = 6) -> str:
    """`digits` significant digits, with an exponent only where the plain number would be hard to read."""
    if 1e-4 <= abs(number) < 10**digits - 1 or number == 0:
        return f"{number + 0.0:.{digits}g}"
    if 1 < abs(number) < 1e7:
        return f"{number:.0f}"
    mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def value_text(value: Value) -> str:
    match value:
        case bool():
            return "true" if value else "false"
        case float() | int():
            return number_text(value)
        case tuple():
            return f"[{len(value)} items]"
    return f'"{value}"'


def _operand(value: Value, scale: float) -> str:
    if type(value) is not float:
        return value_text(value)
    return f"({number_text(value * scale)})" if value < 0 else number_text(value * scale)


def _print(tree: Tree, blanks: list[tuple[str, float]]) -> tuple[str, int]:
    """The pattern for a tree, and how tightly it binds. Its symbols are added to `blanks`, from left to right."""

    def inner(operand: Tree, least_binding: int) -> str:
        text, binding = _print(operand, blanks)
        return text if binding >= least_binding else f"({text})"

    def listed(operands: tuple[Tree, ...]) -> str:
        return ", ".join(inner(operand, _OR) for operand in operands)

    match tree:
        case Literal(text=text) | Constant(name=text):
            return text.replace("{", "{{").replace("}", "}}"), _ATOM
        case Symbol(name=name) | Scaled(operands=(Symbol(name=name),)):
            blanks.append((name, tree.unit.factor if isinstance(tree, Scaled) else 1))
            return "{}", _ATOM
        case Scaled(operands=(operand,)):
            return _print(operand, blanks)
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
            # An `and` inside an `or` keeps its brackets: few readers know which binds first.
            return f" {sign} ".join(inner(operand, _NOT) for operand in operands), _BINDING[sign]
        case Call(function="given", operands=(Symbol(name=name),)):
            return f"given({name})", _ATOM
        case Call(function="ratio", operands=(_, _)):
            return _print(Arithmetic(tree.operands, "/"), blanks)
        case Call(function=name, operands=operands):
            return f"{name}({listed(operands)})", _ATOM
    raise AssertionError(tree)
