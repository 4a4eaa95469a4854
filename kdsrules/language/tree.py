"""The expression tree. A formula's value, display, dimension and sympy form all come from it."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from kdsrules.language.units import NUMBER, UNITS, Unit

# `N` and `m` are symbols of the standards, so they are never units in a formula.
CONSTANTS = {"pi": Unit(math.pi, NUMBER)} | {name: UNITS[name] for name in ("mm", "kN", "MPa", "deg", "rad", "degC")}


@dataclass(frozen=True)
class Tree:
    operands: tuple["Tree", ...]


@dataclass(frozen=True)
class Literal(Tree):
    """A number, a word or a truth value, with the text that it was written as."""

    value: float | str | bool
    text: str


@dataclass(frozen=True)
class Constant(Tree):
    name: str


@dataclass(frozen=True)
class Symbol(Tree):
    name: str


@dataclass(frozen=True)
class Arithmetic(Tree):
    """`+ - * / **` on two operands, or `-` on one."""

    operator: str


@dataclass(frozen=True)
class Comparison(Tree):
    """A chain such as `L_p < L_b <= L_r`: one operator between each two operands."""

    operators: tuple[str, ...]

    def pairs(self) -> list["Comparison"]:
        return [Comparison(self.operands[i : i + 2], (sign,)) for i, sign in enumerate(self.operators)]


@dataclass(frozen=True)
class Membership(Tree):
    """Whether the first operand is among the others."""

    negated: bool


@dataclass(frozen=True)
class Logic(Tree):
    """`and`, `or` or `not`."""

    operator: str


@dataclass(frozen=True)
class Call(Tree):
    function: str


@dataclass(frozen=True)
class Scaled(Tree):
    """The operand times a unit that is not written: how a formula that holds only in certain units gets them."""

    unit: Unit


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    for operand in tree.operands:
        yield from walk(operand)


def symbols(tree: Tree) -> list[str]:
    """The names in a tree, once each, from left to right."""
    return list(dict.fromkeys(part.name for part in walk(tree) if isinstance(part, Symbol)))


def inequality_signs(tree: Tree) -> tuple[str, ...]:
    """Empty for an equality, or for anything but a comparison."""
    return tree.operators if isinstance(tree, Comparison) and not {"==", "!="} & set(tree.operators) else ()


def substitute(tree: Tree, replacement: Callable[[Symbol], Tree]) -> Tree:
    if isinstance(tree, Symbol):
        return replacement(tree)
    return replace(tree, operands=tuple(substitute(operand, replacement) for operand in tree.operands))


_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def negation(condition: Tree) -> Tree:
    match condition:
        case Comparison(operators=(sign,)):
            return replace(condition, operators=(_OPPOSITES[sign],))
        case Membership(negated=negated):
            return replace(condition, negated=not negated)
        case Logic(operator="not", operands=(operand,)):
            return operand
    return Logic((condition,), "not")


def _greek_name(found: re.Match[str]) -> str:
    case, _, letter = unicodedata.name(found[0].replace("ϕ", "φ"), "").removeprefix("GREEK ").partition(" LETTER ")
    letter = letter.replace("LAMDA", "LAMBDA").removeprefix("FINAL ")
    return letter.title() if case == "CAPITAL" else letter.lower()


def ascii_name(name: str) -> str:
    """`λ_pf` is `lambda_pf`."""
    return name if name.isascii() else re.sub("[Α-Ωα-ωϕ]", _greek_name, name)
