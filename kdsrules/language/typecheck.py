"""The kind of a tree, with a refusal for unlike dimensions or a word that is not among the choices."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import cast

from kdsrules.errors import RuleError, did_you_mean
from kdsrules.language.functions import FIXED, GENERIC, LAZY
from kdsrules.language.interpret import Source, interpret
from kdsrules.language.kinds import TRUTH, Function, Kind, Words, describe
from kdsrules.language.printing import to_text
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
)
from kdsrules.language.units import NUMBER, Dimension

_MAX_EXPONENT = 100


class TypeChecker:
    def __init__(self, kind_of_symbol: Callable[[str], Kind], functions: Mapping[str, Function]) -> None:
        self._kind_of_symbol = kind_of_symbol
        self._functions = {**FIXED, **functions}

    def expect(self, tree: Tree, wanted: Kind) -> None:
        if _is_zero(tree) and isinstance(wanted, Dimension):
            return
        found = self.kind(tree)
        if isinstance(found, Words) and isinstance(wanted, Words):
            if isinstance(tree, Literal) and wanted.choices and tree.value not in wanted.choices:
                remedy = did_you_mean(str(tree.value), wanted.choices) or f" They are: {', '.join(wanted.choices)}."
                raise RuleError(f"{tree.text} is not among the choices.{remedy}")
        elif found != wanted:
            remedy = "Check the formula, and the `unit` of each symbol in it."
            raise RuleError(f"`{to_text(tree)}` is {describe(found)}, but must be {describe(wanted)}. {remedy}")

    def kind(self, tree: Tree) -> Kind:
        match tree:
            case Literal(value=value):
                return TRUTH if isinstance(value, bool) else Words() if isinstance(value, str) else NUMBER
            case Constant(name=name):
                return CONSTANTS[name].dimension
            case Symbol(name=name):
                return self._kind_of_symbol(name)
            case Scaled(operands=(operand,), unit=unit):
                return self._dimension(operand) * unit.dimension
            case Arithmetic(operator="*", operands=(left, right)):
                return self._dimension(left) * self._dimension(right)
            case Arithmetic(operator="/", operands=(left, right)):
                return self._dimension(left) / self._dimension(right)
            case Arithmetic(operator="**", operands=(base, exponent)):
                return self._power(base, exponent)
            case Arithmetic():
                return self._alike(tree, numeric=True)
            case Comparison(operators=operators):
                self._alike(tree, numeric=not set(operators) <= {"==", "!="})
                return TRUTH
            case Membership():
                self._alike(tree, numeric=False)
                return TRUTH
            case Logic():
                for operand in tree.operands:
                    self.expect(operand, TRUTH)
                return TRUTH
            case Call():
                return self._call(tree)
        raise AssertionError(tree)

    def _dimension(self, tree: Tree) -> Dimension:
        kind = self.kind(tree)
        if not isinstance(kind, Dimension):
            raise RuleError(f"`{to_text(tree)}` is {describe(kind)}, where a number is needed.")
        return kind

    def _alike(self, tree: Tree, *, numeric: bool) -> Kind:
        # A symbol leads, so that a word is held against its choices whichever side it is on.
        first = min(tree.operands, key=lambda operand: (isinstance(operand, Literal), _is_zero(operand)))
        kind = self._dimension(first) if numeric else self.kind(first)
        for operand in tree.operands:
            if operand is first or (_is_zero(operand) and isinstance(kind, Dimension)):
                continue
            if isinstance(kind, Words):
                self.expect(operand, kind)
            elif (other := self.kind(operand)) != kind:
                raise RuleError(
                    f"Unlike dimensions in `{to_text(tree)}`: `{to_text(first)}` is {describe(kind)}, "
                    f"but `{to_text(operand)}` is {describe(other)}. A constant takes its unit as in 16*mm."
                )
        return kind

    def _power(self, base: Tree, exponent: Tree) -> Dimension:
        self.expect(exponent, NUMBER)
        dimension = self._dimension(base)
        if dimension == NUMBER:
            return NUMBER
        try:
            power = None if symbols(exponent) else interpret(exponent, {}, self._functions)(cast(Source, None))
        except (ArithmeticError, ValueError):
            power = None
        if power is None or abs(power) > _MAX_EXPONENT:
            raise RuleError(f"`{to_text(base)}` has a unit, so its exponent must be a plain, small number.")
        return dimension ** Fraction(power).limit_denominator(1000)

    def _call(self, tree: Call) -> Kind:
        match tree.function, tree.operands:
            case "given", (Symbol(),):
                return TRUTH
            case "sqrt", (operand,):
                return self._dimension(operand) ** Fraction(1, 2)
            case ("abs", (_,)) | ("min" | "max", (_, _, *_)):
                return self._alike(tree, numeric=True)
            case "ratio", (_, _):
                self._alike(tree, numeric=True)
                return NUMBER
        function = self._functions.get(tree.function)
        known = [*GENERIC, *LAZY, *self._functions]
        if tree.function not in known:
            raise RuleError(f"Unknown function `{tree.function}`.{did_you_mean(tree.function, known)}")
        if function is None or len(function.parameters) != len(tree.operands):
            raise RuleError(f"`{to_text(tree)}` has the wrong number or kind of arguments.")
        for operand, parameter in zip(tree.operands, function.parameters, strict=True):
            self.expect(operand, parameter)
        return function.result


def _is_zero(tree: Tree) -> bool:
    """Zero is the one number that fits any unit."""
    return isinstance(tree, Literal) and type(tree.value) is float and tree.value == 0
