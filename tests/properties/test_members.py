"""What must hold of any member, whatever its numbers."""

import json
import math
import re
from types import SimpleNamespace

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import kdsrules
from kdsrules.language.interpret import interpret
from kdsrules.language.parse import parse
from kdsrules.mechanics.sections import catalogue

# The largest declared jump as a length grows: 0.2% at L_r.
SLACK = 1.002
# A strength that a demand of zero left unread stays a symbol.
UNREAD = r"/(\(2\*P_r\)|[A-Za-z_]+)"


def between(low, high):
    return st.floats(math.log(low), math.log(high)).map(lambda power: float(f"{math.exp(power):.4g}"))


def named(prefix, *ranges):
    return st.tuples(*(between(*each) for each in ranges)).map(lambda sizes: f"{prefix}-{'x'.join(map(str, sizes))}")


BOXES = st.tuples(between(100, 700), between(100, 700), between(2, 24))
SECTIONS = st.one_of(
    *(st.sampled_from([section.name for section in catalogue(shape)]) for shape in ("H", "C", "T", "L", "2L")),
    named("BH", (250, 2000), (150, 700), (5, 25), (6, 50)),
    BOXES.map(lambda sizes: "B-{}x{}x{}".format(*sizes)),
    named("P", (60, 1200), (2, 20)),
    named("PL", (6, 40), (50, 400)),
    named("RB", (12, 100)),
)
DETAILS = {"truss": "planar", "connected_leg": "long", "connectors": "welded", "connected": "all"}
MEMBERS = st.fixed_dictionaries({"section": SECTIONS, "F_y": between(235, 690), "L": between(300, 15000)}).map(
    lambda member: {**member, "F_u": 1.25 * member["F_y"], "a": 400, "L_v": 2000, **DETAILS}
)
LOADS = st.tuples(
    st.sampled_from(["P_uc", "P_ut"]),
    st.fixed_dictionaries(
        {"P": between(1e3, 5e6)},
        optional={
            **dict.fromkeys(("M_ntx", "M_uy", "T_u"), between(1e5, 1e9) | between(1e5, 1e9).map(lambda size: -size)),
            **dict.fromkeys(("V_u", "V_u_flange"), between(1e3, 2e6)),
        },
    ),
).map(lambda drawn: {drawn[0] if name == "P" else name: size for name, size in drawn[1].items()})


def same_as(value):
    return None if value is None else pytest.approx(value, rel=1e-9)


def member(code, *parts, **more):
    return code.check(
        "member", units="N-mm", **{name: value for part in (*parts, more) for name, value in part.items()}
    )


@settings(max_examples=300)
@given(MEMBERS, between(1.01, 3), st.sampled_from([1, -1]), st.sampled_from([1, 1.7]))
def test_strength_does_not_rise_with_length(kssc, job, factor, sign, C_b):
    short, long = (member(kssc, job, L=job["L"] * each, M_ux=sign, C_b=C_b) for each in (1, factor))
    for name in ("phi_P_n", "phi_M_nx", "phi_M_ny"):
        if name in short and name in long:
            assert long[name] <= short[name] * SLACK, name


@settings(max_examples=300)
@given(MEMBERS, LOADS, between(1.01, 3), st.data())
def test_the_ratio_does_not_fall_as_a_demand_grows(kssc, job, loads, factor, data):
    name = data.draw(st.sampled_from(sorted(loads)))
    before, after = member(kssc, job, loads), member(kssc, job, loads, {name: loads[name] * factor})
    assume(
        before.verdict in ("pass", "fail")
        and all(each["ratio"] for each in after.requirements if each["kind"] == "strength")
    )
    assert after.verdict != "pass" or before.verdict == "pass"
    equations = [{each["equation"] for each in result.requirements} for result in (before, after)]
    if not ("7.1.1-2" in equations[0] and "7.1.1-1" in equations[1]):  # a declared jump
        assert after.ratio >= before.ratio * (1 - 1e-9)


@settings(max_examples=150)
@given(
    MEMBERS, LOADS, st.sampled_from([("kN-m", 1e3, 1e3), ("tonf-cm", 9806.65, 10), ("kip-in", 4448.2216152605, 25.4)])
)
def test_the_verdict_is_the_same_in_any_units(kssc, job, loads, system):
    units, force, length = system
    factors = {
        "F": force / length**2,
        "L": length,
        "a": length,
        "P": force,
        "V": force,
        "M": force * length,
        "T": force * length,
    }
    inputs = {
        name: value if isinstance(value, str) else value / factors[name[0]] for name, value in {**job, **loads}.items()
    }
    base, other = member(kssc, job, loads), kssc.check("member", units=units, **inputs)
    assert (other.verdict, other.ratio) == (base.verdict, same_as(base.ratio))


@settings(max_examples=150)
@given(BOXES, between(235, 690), between(500, 9000), between(500, 9000), LOADS)
def test_a_box_turned_on_its_side_swaps_its_axes(kssc, sizes, F_y, L_x, L_y, loads):
    H, B, t = sizes
    twins = {"M_ntx": "M_nty", "M_uy": "M_ux", "V_u": "V_u_flange", "V_u_flange": "V_u"}
    steel = {"F_y": F_y, "F_u": 900, "connected": "all"}
    upright = member(kssc, steel, loads, section=f"B-{H}x{B}x{t}", L_x=L_x, L_y=L_y)
    turned = member(
        kssc,
        steel,
        {twins.get(name, name): size for name, size in loads.items()},
        section=f"B-{B}x{H}x{t}",
        L_x=L_y,
        L_y=L_x,
    )
    assert (turned.verdict, turned.ratio) == (upright.verdict, same_as(upright.ratio))
    for name, twin in (("phi_M_nx", "phi_M_ny"), ("phi_M_ny", "phi_M_nx"), ("phi_P_n", "phi_P_n")):
        assert turned.results.get(twin) == same_as(upright.results.get(name))


WILD = st.dictionaries(
    st.sampled_from(
        "L L_b K C_b A_g I_y S_x Z_x J C_w h a t_w t_des b_f_top r_corner gap A_n U P_uc M_ntx M_ltx B_2 P_e1x".split()
    ),
    between(1e-12, 1e24),
    max_size=5,
)


@settings(max_examples=500)
@given(MEMBERS, LOADS, WILD)
def test_no_input_gives_a_traceback_a_nan_or_a_pass_without_strength(kssc, job, loads, wild):
    try:
        result = member(kssc, job, loads, wild)
    except kdsrules.InputError as error:
        assert error.message
        return
    json.dumps(result.to_dict(), allow_nan=False)
    assert str(result)
    if result.verdict == "pass":
        strengths = [each for each in result.requirements if each["kind"] == "strength"]
        assert all(each["limit"] > 0 and each["ratio"] <= 1 + 1e-9 for each in strengths)
        assert all(value > 0 for name, value in result.results.items() if name.startswith("phi_"))


@settings(max_examples=120)
@given(MEMBERS, LOADS)
def test_every_step_recomputes_from_its_printed_formula_and_inputs(kssc, job, loads):
    steps = member(kssc, job, loads).steps
    assert len({step["id"] for step in steps}) == len(steps)
    for step in steps:
        if not isinstance(step["value"], float) or not step["inputs"] or "==" in step["formula"]:
            continue
        formula = re.sub(r"\b0" + UNREAD, "0", step["substituted"])
        exact = re.sub(
            r"[A-Za-z_][\w.]*",
            lambda name, step=step: f"({step['inputs'][name[0]]!r})" if name[0] in step["inputs"] else name[0],
            step["formula"],
        )
        for text, tolerance in ((formula, 2e-3), (re.sub(r"\(0\.0\)" + UNREAD, "0", exact), 1e-12)):
            left, is_requirement, right = text.partition(" <= ")
            value = evaluate(left) / evaluate(right) if is_requirement else evaluate(text)
            assert value == pytest.approx(step["value"], rel=tolerance, abs=1e-2 * tolerance), step


def evaluate(text):
    return interpret(parse(text), {}, {})(SimpleNamespace())
