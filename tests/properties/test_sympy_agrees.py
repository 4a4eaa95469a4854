"""sympy's own parser reads each formula, as it is written in its file, to the value that the engine gives it."""

import math
import random
import re
from types import SimpleNamespace

import pytest
import sympy
import yaml
from conftest import EACH_CODE, PACKS

import kdsrules
from kdsrules.language.interpret import interpret
from kdsrules.language.kinds import TRUTH
from kdsrules.language.parse import parse
from kdsrules.language.symbolic import to_sympy
from kdsrules.language.tree import Arithmetic, Call, Constant, Literal, Symbol, symbols, walk
from kdsrules.language.units import ANGLE
from kdsrules.rulebook.cache import load_rulebook

MEANINGS = {"min": sympy.Min, "max": sympy.Max, "abs": sympy.Abs, "ratio": lambda a, b: a / b}
MEANINGS |= {
    "mm": 1,
    "MPa": 1,
    "kN": 1000,
    "rad": 1,
    "degC": 1,
    "deg": sympy.pi / 180,
    "log10": lambda a: sympy.log(a, 10),
}
MATHEMATICS = {*MEANINGS, *["sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "floor", "ceiling"]}
FORMULA_KEYS = ("value", "default", "at_most", "at_least", "require", "when", "root", "sum", "each", "applies")


def written(part, key=""):
    if isinstance(part, dict):
        for name, value in part.items():
            if name != "examples":
                yield from written(value, "value" if key in ("quantities", "with") else name)
    elif isinstance(part, list):
        for item in part:
            yield from written(item, key)
    elif key in (*FORMULA_KEYS, "rows"):
        # sympy has no chained comparisons and no `and`: it is given the arithmetic between them.
        for side in re.split(r"<=|>=|==|!=|<|>|\b(?:and|or|not|in)\b", part):
            if (
                side.count("(") == side.count(")")
                and re.search(r"[*/(]| [+-] ", side)
                and not re.search(r'["\[]|SBPR', side)
            ):
                yield side.strip()


def is_mathematics(tree):
    return all(
        part.function in MATHEMATICS
        if isinstance(part, Call)
        else isinstance(part, Arithmetic | Symbol | Constant | Literal)
        for part in walk(tree)
    )


@pytest.mark.parametrize("code", EACH_CODE)
def test_parse_expr_reads_every_formula_to_the_engines_value(code):
    documents = (
        yaml.load(data, yaml.BaseLoader)
        for pack in (code, *PACKS[code].parts.values())
        for data in PACKS[pack].files.values()
    )
    texts = sorted({text for document in documents for text in written(document) if is_mathematics(parse(text))})
    chance = random.Random(1)
    assert texts
    for text in texts:
        tree = parse(text)
        names = symbols(tree)
        values, ours = valued(tree, names, chance)
        # `lambda` is a keyword of Python, and a dot would be an attribute.
        renamed = re.sub(
            r"(?<![\w.])[A-Za-z_][\w.]*",
            lambda name, names=names: f"s{names.index(name[0])}" if name[0] in names else name[0],
            text,
        )
        known = MEANINGS | {f"s{index}": sympy.Float(value) for index, value in enumerate(values)}
        assert float(sympy.parse_expr(renamed, known)) == pytest.approx(ours, rel=1e-9), text
        view = to_sympy(tree, dict(zip(names, map(sympy.Float, values), strict=True)).get)
        assert float(view) == pytest.approx(ours, rel=1e-9), text


def is_flag(quantity):
    return quantity.declared.kind == TRUTH and not quantity.role


def valued(tree, names, chance):
    """Values for the symbols that are inside the formula's domain, and the engine's result."""
    for _ in range(500):
        values = [math.exp(chance.uniform(-2, 2)) for _ in names]
        try:
            slots = {name: index for index, name in enumerate(names)}
            return values, interpret(tree, slots, {})(SimpleNamespace(read=values.__getitem__))
        except (ArithmeticError, ValueError):
            continue
    raise AssertionError(tree)


@pytest.mark.thorough
def test_eval_computes_each_equation_from_its_own_symbols_alone(kssc):
    book, chance = load_rulebook("kssc-2014"), random.Random(1)
    for _, quantity, index in book.own_quantities():
        for branch in book.nodes[index].branches:
            if not branch.case.equation or book.nodes[index].operands or is_flag(quantity):
                continue
            declared = {name: book.nodes[slot].quantity.declared for name, slot in branch.formula.slots.items()}
            for _ in range(300):
                values = {
                    name: (max(each.minimum or 0, 0) or 0.5)
                    * chance.uniform(1, 1.9)
                    * (1 if each.maximum else chance.choice([1, 300]))
                    for name, each in declared.items()
                }
                values |= {name: 2 for name, each in declared.items() if each.whole}
                angles = {name: f"{values[name]} rad" for name, each in declared.items() if each.kind == ANGLE}
                try:
                    result = kssc.eval(branch.case.equation, units="N-mm", **values | angles).to_dict()
                except kdsrules.InputError:  # a guard refuses these values
                    continue
                assert result["missing"] == [], branch.case.equation
                if result["value"] is not None:
                    break
            expression = kssc.expression(branch.case.equation)
            tree = branch.formula.tree.operands[-1] if quantity.role else None
            expression = to_sympy(tree) if tree else expression
            assert float(
                expression.subs({sympy.Symbol(name): value for name, value in values.items()})
            ) == pytest.approx(result["value"]), branch.case.equation
