import math
from types import SimpleNamespace

import numpy as np
import pytest
import sympy

from kdsrules.errors import InputError, RuleError
from kdsrules.language.interpret import interpret
from kdsrules.language.parse import parse
from kdsrules.language.printing import number_text, to_text
from kdsrules.language.symbolic import to_sympy
from kdsrules.language.units import UnitSystem, in_base_units, parse_amount, parse_unit


def value_of(text, **values):
    slots = {name: index for index, name in enumerate(values)}
    return interpret(parse(text), slots, {})(SimpleNamespace(read=list(values.values()).__getitem__))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3*4", 14),
        ("-2**2", -4),
        ("2**3**2", 512),
        ("2**-1", 0.5),
        ("8/4/2", 1),
        ("10 - 3 - 2", 5),
        ("2.1e5/1e3", 210),
        ("sin(30*deg)", 0.5),
        ("ceiling(0.1*3/0.1)", 3),
        ("floor(0.3/0.1)", 3),
        ("1 < 2 <= 2", True),
        ("1 < 2 < 2", False),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.3 < 0.1 + 0.2", False),
        ("not 1 > 2 and 3 in [1, 3] or false", True),
        ("true or false and false", True),
    ],
)
def test_value(text, expected):
    assert value_of(text) == pytest.approx(expected)
    assert value_of(to_text(parse(text))) == pytest.approx(expected)


def test_a_name_may_begin_like_a_keyword():
    assert value_of("notch + inner + order + android", notch=1.0, inner=2.0, order=3.0, android=4.0) == 10


@pytest.mark.parametrize(
    "text", ["1/0", "sqrt(-1)", "(-8)**(1/3)", "9**9**9", "min(1e300*1e300, 1)", "ratio(1, -2)", "log(0)"]
)
def test_leaving_a_domain_is_an_error_and_never_a_number(text):
    with pytest.raises((ArithmeticError, ValueError)):
        value_of(text)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("2t + 16", "Write \\* between"),
        ("16 mm", "16\\*mm"),
        ("(a + b", "brackets"),
        ("M = a*b", "right-hand side"),
        ("C_b*[a - b]", "round brackets"),
        ("__import__('os').system('x')", "Cannot read"),
        ("a +", "missing operand"),
        ("1e999", "too large"),
        ("+".join(["a"] * 100), "nested more than"),
        ("a" * 1001, "longer than"),
    ],
)
def test_refusal(text, remedy):
    with pytest.raises(RuleError, match=remedy):
        parse(text)


def test_sympy_sees_reserved_letters_as_symbols():
    expression = to_sympy(parse("4.71*sqrt(E/F_y) + I*S*N*Q*beta*gamma*lambda"))
    assert {symbol.name for symbol in expression.free_symbols} == {
        "E",
        "F_y",
        "I",
        "S",
        "N",
        "Q",
        "beta",
        "gamma",
        "lambda",
    }


def test_sympy_does_not_expand_a_tower_of_powers():
    with pytest.raises(OverflowError):
        to_sympy(parse("9**9**9**9"))
    assert to_sympy(parse("(" * 12 + "2*x" + ")**60" * 12)).free_symbols == {sympy.Symbol("x")}
    assert to_sympy(parse("(1/2)**1000000000")) < 1e-300


def test_the_same_tree_runs_on_columns(kssc):
    column = sympy.lambdify(sympy.symbols("F_y F_e"), kssc.expression("5.3:F_cr"), "numpy")
    stresses = np.array([50.0, 140.0, 700.0])
    assert column(315.0, stresses) == pytest.approx([0.877 * 50, 0.658**2.25 * 315, 0.658**0.45 * 315])


@pytest.mark.parametrize(
    ("text", "expected", "unit"),
    [
        ("1,200 kN", 1.2e6, "N"),
        ("1tonf", 9806.65, "N"),
        ("2400 kgf/cm2", 235.3596, "MPa"),
        ("2.4 tonf/cm²", 235.3596, "MPa"),
        ("3 kN·m", 3e6, "N*mm"),
        ("3 KN-m", 3e6, "N*mm"),
        ("3 kNm", 3e6, "N*mm"),
        ("3 kN m", 3e6, "N*mm"),
        ("−3 kN.m", -3e6, "N*mm"),
        ("5 ㎟", 5, "mm^2"),
        ("4.03e5 mm**4", 4.03e5, "mm^4"),
        ("2.59×10⁶ mm³", 2.59e6, "mm^3"),
        ("315 N/mm²", 315, "MPa"),
        ("315 Mpa", 315, "MPa"),
        ("50 ksi", 344.7378647, "MPa"),
        ("1 kip*ft", 1355817.948, "N*mm"),
        ("５ m", 5000, "mm"),
        ("90°", math.pi / 2, "rad"),
    ],
)
def test_amount(text, expected, unit):
    number, found = parse_amount(text)
    assert (in_base_units(number, found), str(found.dimension)) == (pytest.approx(expected), unit)


@pytest.mark.parametrize(
    "text", ["4,5 m", "0,500 m", "1,20,0 kN", "5 ton", "5 mN", "5 kN/m*m", "nan", "inf kN", "5 m 3", "kN", "1 000 kN"]
)
def test_an_amount_that_could_be_misread_is_refused(text):
    with pytest.raises(InputError):
        parse_amount(text)


def test_conversion_leaves_no_rounding_to_decide_a_limit():
    assert in_base_units(1.1, parse_unit("m")) == 1100


def test_a_unit_system():
    assert UnitSystem.named("tonf-m").unit_of(parse_unit("MPa").dimension).factor == pytest.approx(9806.65e-6)
    with pytest.raises(InputError, match="force and a length"):
        UnitSystem.named("m-kN")


@pytest.mark.parametrize(
    ("number", "text"),
    [(0.0, "0"), (289.66012, "289.66"), (3120000.0, "3120000"), (2.56e8, "2.56e8"), (1.2e-5, "1.2e-5")],
)
def test_number_text(number, text):
    assert number_text(number) == text
