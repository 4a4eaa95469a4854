"""A formula's tree in notation, with its symbols or with their numbers."""

from collections.abc import Callable
from dataclasses import dataclass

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
from kdsrules.language.units import NUMBER, Dimension
from kdsrules.sheets.amounts import amount, number, reading_unit
from kdsrules.sheets.notation import (
    BESIDE,
    COMMA,
    MINUS,
    SLASH,
    TIMES,
    Fence,
    Fraction,
    Math,
    Name,
    Number,
    Power,
    Root,
    Row,
    Sign,
    Words,
    relation,
    row,
    words,
)

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}
_PI = Name("pi", "π")


def _as_read(value: float, dimension: Dimension) -> Math:
    return amount(value, reading_unit(str(dimension)))


@dataclass(frozen=True)
class Typesetter:
    symbol: Callable[[str], Math]
    fixed: Callable[[float, Dimension], Math] = _as_read  # a constant that has a unit
    scaled: Callable[[str, float], Math] | None = None  # with numbers: a symbol that counts in some unit
    word: Callable[[str], Math] = words

    def math(self, tree: Tree, *, inline: bool = False) -> Math:
        """`inline` is for an exponent or a part of a fraction, where a simple quotient is not stacked."""
        if (constant := _constant(tree)) is not None:
            return self.fixed(*constant)
        match tree:
            case Literal(value=float(value), text=text):
                return number(value) if "e" in text.lower() else Number(text)
            case Literal(text=text):
                return self.word(text.strip('"'))
            case Constant():
                return _PI
            case Symbol(name=name):
                return self.symbol(name)
            case Scaled(operands=(Symbol(name=name),), unit=unit) if self.scaled:
                return self.scaled(name, unit.factor)
            case Scaled(operands=(inner,), unit=unit) if self.scaled and unit.factor != 1:
                return row(self._factor(inner), TIMES, number(unit.factor))
            case Scaled(operands=(inner,)):
                return self.math(inner, inline=inline)
            case Arithmetic(operands=(inner,)):
                return row(MINUS, self._factor(inner))
            case Arithmetic(operator="+" | "-" as sign, operands=(left, right)):
                second = self.math(right, inline=inline)
                is_enclosed = _is_negative(second) or (sign == "-" and _is_sum(second, also=(SLASH,)))
                return row(self.math(left, inline=inline), relation(sign), Fence(second) if is_enclosed else second)
            case Arithmetic(operator="*", operands=(left, right)):
                return self._product(left, right)
            case Arithmetic(operator="/", operands=(above, below)) | Call(function="ratio", operands=(above, below)):
                return self._quotient(above, below, inline=inline)
            case Arithmetic(operands=(base, exponent)):
                set_base = self.math(base)
                return Power(set_base if _is_atom(set_base) else Fence(set_base), self.math(exponent, inline=True))
            case Call(function="sqrt", operands=(inner,)):
                return Root(self.math(inner, inline=True))
            case Call(function=name, operands=(inner,)) if name in _FENCES:
                return Fence(self.math(inner, inline=inline), _FENCES[name])
            case Call(function=name, operands=operands):
                return applied("ln" if name == "log" else name, [self.math(each) for each in operands])
        return self._condition(tree)

    def _condition(self, tree: Tree) -> Math:
        parts = [Fence(self.math(each)) if isinstance(each, Logic) else self.math(each) for each in tree.operands]
        match tree:
            case Comparison(operators=signs):
                return row(parts[0], *(row(relation(sign), part) for sign, part in zip(signs, parts[1:], strict=True)))
            case Membership(negated=negated):
                among = Sign("∉", " not in ", loose=True) if negated else Sign("∈", " in ", loose=True)
                return row(parts[0], among, Fence(listed(parts[1:]), "{}"))
            case Logic(operator="not"):
                return row(Sign("¬", "not "), Fence(parts[0]))
            case Logic(operator=sign):
                joint = Sign("∧" if sign == "and" else "∨", f" {sign} ", loose=True)
                return row(parts[0], *(row(joint, part) for part in parts[1:]))
        raise AssertionError(tree)

    def _factor(self, tree: Tree) -> Math:
        math = self.math(tree)
        return Fence(math) if _is_sum(math) or _is_negative(math) else math

    def _product(self, left: Tree, right: Tree) -> Math:
        first, second = self._factor(left), self._factor(right)
        end, start = _edge(first, -1), _edge(second, 0)
        needs_cross = isinstance(start, Number | Words | Fraction) or isinstance(end, Words)
        return row(first, TIMES if self.scaled or needs_cross else BESIDE, second)

    def _quotient(self, above: Tree, below: Tree, *, inline: bool) -> Math:
        top, bottom = self.math(above, inline=True), self.math(below, inline=True)
        if top == Number("0") and self.scaled:
            return top
        if _is_negative(top) and isinstance(top, Number):
            top = Fence(top)
        return row(top, SLASH, bottom) if inline and _is_atom(top) and _is_atom(bottom) else Fraction(top, bottom)


def applied(function: str, arguments: list[Math]) -> Math:
    return row(words(function), Fence(listed(arguments)))


def listed(items: list[Math]) -> Math:
    return row(*items[:1], *(row(COMMA, item) for item in items[1:]))


def _constant(tree: Tree) -> tuple[float, Dimension] | None:
    """`16*mm`, or a bare number that is in its quantity's unit."""
    match tree:
        case Constant(name=name) if CONSTANTS[name].dimension != NUMBER:
            return CONSTANTS[name].factor, CONSTANTS[name].dimension
        case Scaled(operands=(Literal(value=float(value)),), unit=unit):
            return value * unit.factor, unit.dimension
        case Arithmetic(operator="*", operands=(Literal(value=float(value)), Constant() as name)):
            inner = _constant(name)
            return inner and (value * inner[0], inner[1])
    return None


def _edge(math: Math, side: int) -> Math:
    while isinstance(math, Row | Power):
        math = math.items[side] if isinstance(math, Row) else math.base
    return math


def _is_sum(math: Math, also: tuple[Sign, ...] = ()) -> bool:
    signs = (item for item in math.items if isinstance(item, Sign)) if isinstance(math, Row) else ()
    return any(sign not in (TIMES, BESIDE, *also) for sign in signs)


def _is_negative(math: Math) -> bool:
    first = math.items[0] if isinstance(math, Row) else math
    return first == MINUS or (isinstance(first, Number) and first.digits.startswith("-"))


def _is_atom(math: Math) -> bool:
    if isinstance(math, Number):
        return not math.exponent and not _is_negative(math)
    is_letter = isinstance(math, Name) and (len(math.base) == 1 or math.base.endswith(")")) and not math.mark
    return is_letter or isinstance(math, Fence)
