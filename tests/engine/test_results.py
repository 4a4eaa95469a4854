"""What a result says, on the shipped pack. Numbers are worked in the comments."""

import json
import pickle

import pytest
import sympy

import kdsrules

BEAM = {"section": "H-400x200x8x13", "grade": "SS400"}
COLUMN = {"section": "H-300x300x10x15", "grade": "SM490", "L": "4 m"}


def missing(result):
    return {each["name"] for each in result.missing}


def of_kind(result, kind):
    return {each["symbol"]: each for each in result.assumptions if each["kind"] == kind}


def test_every_missing_input_is_named_at_once_with_its_clause(kssc):
    result = kssc.check("compression", shape="2L", b_l="75 mm", b_s="75 mm", P_u="10 kN")
    assert result.verdict == "incomplete"
    assert missing(result) == {"t", "grade", "L", "connectors", "a"}
    assert all(each["clause"] for each in result.missing)


def test_what_every_branch_needs_is_missing_before_the_branch_is_known(kssc):
    assert missing(kssc.check("flexure", section="H-400x200x8x13", M_ux="1 kN*m")) == {"grade", "L_b"}


def test_only_the_path_taken_asks_for_inputs(kssc):
    assert kssc.check("flexure", **BEAM, M_uy="10 kN*m").verdict == "pass"
    assert kssc.check("member", **BEAM, V_u="10 kN").verdict == "pass"


def test_a_known_failure_outranks_a_missing_input(kssc):
    result = kssc.check("tension", section="PL-10x100", grade="SS400", P_u="300 kN")  # yields at 211.5 kN
    assert (result.verdict, missing(result)) == ("fail", {"connected"})
    assert result["phi_P_n_yield"].to("kN") == pytest.approx(211.5)


def test_holes_without_a_bolt_are_incomplete(kssc):
    result = kssc.check("tension", section="PL-10x100", grade="SS400", connected="all", lines=2, P_u="1 kN")
    assert (result.verdict, missing(result)) == ("incomplete", {"bolt"})


def test_a_broken_detail_fails_without_entering_the_ratio(kssc):
    job = {"section": "PL-10x100", "grade": "SS400", "connected": "all", "bolt": "M20", "rows": 2, "P_u": "21.15 kN"}
    assert kssc.check("tension", **job).verdict == "pass"
    result = kssc.check("tension", **job, pitch="49 mm")
    assert (result.verdict, result.ratio) == ("fail", pytest.approx(0.1))


def test_a_detail_that_is_given_is_never_left_unchecked(kssc):
    girder = {"section": "BH-1500x400x8x25", "F_y": "325 MPa", "a": "1.5 m", "tension_field": True, "panel": "interior"}
    assert kssc.check("shear", **girder, V_u="1400 kN").verdict == "pass"
    result = kssc.check("shear", **girder, V_u="1400 kN", b_st="150 mm", t_st="4 mm")
    assert (result.verdict, missing(result)) == ("incomplete", {"F_yst"})


def test_defaults_errata_and_unused_inputs_are_reported(kssc):
    result = kssc.check("compression", **COLUMN, P_u="1000 kN", C_w="1e12 mm^6", L_b="1 m")
    assert of_kind(result, "default")["K"]["value"] == 1
    assert of_kind(result, "erratum")["F_cr"]["clause"] in ("5.3-2", "5.1")
    assert set(of_kind(result, "unused")) == {"C_w", "L_b"}


def test_a_demand_that_is_left_out_is_an_assumption(kssc):
    assert {"M_ux", "M_uy", "V_u", "T_u"} <= set(of_kind(kssc.check("member", **COLUMN, P_uc="1 kN"), "default"))


def test_a_given_value_is_used_and_marked(kssc):
    job = {**BEAM, "L_b": "4 m", "Z_x": "1.3e6 mm^3", "S_x": "1.2e6 mm^3", "L_p": "2 m", "L_r": "6 m"}
    result = kssc.check("flexure", **job)
    assert result["M_nx"] == pytest.approx(235 * (1.3e6 + 0.7 * 1.2e6) / 2)
    assert set(of_kind(result, "given")) == {"Z_x", "S_x", "L_p", "L_r"}
    assert {step["source"] for step in result.steps if step["symbol"] == "L_r"} == {"given"}


def test_a_quantity_of_an_inner_clause_may_be_given(kssc):
    result = kssc.check("shear", **BEAM, C_v=0.5)
    assert result["V_n"] == pytest.approx(0.6 * 235 * 400 * 8 * 0.5)


def test_a_name_with_several_meanings_on_the_path_is_refused(kssc):
    with pytest.raises(kdsrules.InputError, match="`lambda_r` means several things"):
        kssc.check("compression", **COLUMN, lambda_r=100)


@pytest.mark.parametrize(
    ("check", "name"),
    [
        ("member", "P_u"),
        ("member", "M_u"),
        ("member", "M_r"),
        ("member", "interaction"),
        ("compression", "M_ux"),
        ("flexure", "V_u"),
        ("flexure", "P_u"),
    ],
)
def test_a_load_that_would_go_unchecked_is_refused(kssc, check, name):
    with pytest.raises(kdsrules.InputError, match=f"`{name}` is not an input"):
        kssc.check(check, **COLUMN, **{name: 1}, units="kN-m")


def test_a_demand_that_no_requirement_reads_never_passes(small_pack):
    code = small_pack(
        a="""
        quantities: {P: {demand: true}, T: {demand: true}, x: T + 1}
        requirements: {r: {name: {ko: 가, en: a}, require: P <= 2}}
        check: {results: [x], job: {}}
        """
    )
    assert [code.check("a", P=1, **more).verdict for more in ({}, {"T": 1})] == ["pass", "out-of-scope"]


def test_a_strength_that_is_not_positive_never_passes(small_pack):
    code = small_pack(
        a="""
        quantities: {P: {demand: true, min: 0}, R: {signed: true}}
        requirements: {r: {name: {ko: 가, en: a}, require: P <= R}}
        check: {results: [R], job: {}}
        """
    )
    assert [code.check("a", P=0, R=strength).verdict for strength in (1, 0, -1)] == ["pass", "fail", "fail"]


@pytest.mark.parametrize(
    "job",
    [
        {"check": "flexure", "section": "CT-200x200x8x13", "L_b": "1 m", "M_uy": "1 kN*m"},
        {"check": "compression", "section": "P-1000x2", "L": "3 m", "P_u": "1 kN"},
        {"check": "compression", "section": "L-50x50x4", "L": "3 m", "truss": "planar", "P_u": "1 kN"},
        {"check": "shear", "section": "BH-900x500x30x110", "V_u": "1 kN"},
    ],
)
def test_a_case_that_no_clause_covers_says_why(kssc, job):
    result = kssc.check(job.pop("check"), grade="SM490", **job)
    assert result.verdict == "out-of-scope"
    assert result.to_dict()["reasons"][0]["clause"]


def test_a_member_past_its_buckling_load_fails(kssc):
    result = kssc.check("member", **COLUMN, P_uc="1000 kN", P_e1x="900 kN", M_ntx="1 kN*m")
    assert (result.verdict, "B_1x" in result) == ("fail", False)
    assert "unstable" in str(result)


def test_each_step_is_there_once_after_what_it_reads(kssc):
    steps = kssc.check("member", **COLUMN, P_uc="1000 kN", M_ntx="50 kN*m", M_nty="9 kN*m").steps
    order = [step["id"] for step in steps]
    assert len(order) == len(set(order))
    assert order.index("flexural_buckling.F_e[about_y]") < order.index("beam_column.interaction")
    critical = next(step for step in steps if step["equation"] == "5.3-2")
    assert critical["formula"] == "0.658**(F_y/F_e)*F_y"
    assert critical["why"].startswith("F_y/F_e <= 2.25 (315/")


def test_the_python_interface(kssc, tmp_path):
    result = kssc.check("compression", name="C1", **COLUMN, P_u="1800 kN")
    assert result.ratio == pytest.approx(1800 / result["phi_P_n"].to("kN"))
    assert (result.name, result.governing, result["phi_P_n"].unit) == ("C1", "compressive_strength.strength", "N")
    assert pickle.loads(pickle.dumps(result["phi_P_n"])).to("kN").unit == "kN"
    assert kssc.check("compression", **COLUMN, P_u=result["phi_P_n"].to("tonf")).ratio == pytest.approx(1)
    with pytest.raises(KeyError, match="Did you mean phi_P_n"):
        result["phiPn"]
    with pytest.raises(kdsrules.InputError, match="cannot be given in mm"):
        result["phi_P_n"].to("mm")
    result.report(tmp_path / "c1.json")
    assert json.loads((tmp_path / "c1.json").read_text(encoding="utf-8")) == result.to_dict()
    result.report(tmp_path / "c1.md", lang="ko")
    assert "계산 과정" in (tmp_path / "c1.md").read_text(encoding="utf-8")


def test_a_quantity_as_a_sympy_expression(kssc):
    F_e, E, K, L, r = sympy.symbols("F_e E K L r")
    assert kssc.expression("5.3-3") == 0.877 * F_e
    assert kssc.expression("5.3:F_e", expand=True) == sympy.pi**2 * E * r**2 / (K * L) ** 2
    with pytest.raises(kdsrules.InputError, match=r"5\.3:F_cr"):
        kssc.expression("5.3")


def test_the_public_surface():
    assert kdsrules.__all__ == [
        "Amount",
        "Code",
        "InputError",
        "KdsRulesError",
        "Result",
        "RuleError",
        "__version__",
        "check_file",
        "load",
        "report",
    ]


def test_a_job_records_what_the_engineer_has_confirmed(kssc):
    job = {**COLUMN, "P_uc": "1000 kN", "M_ux": "10 kN*m"}
    assert "stability.bracing" in of_kind(kssc.check("member", **job), "engineer")
    result = kssc.check("member", **job, confirmed=["stability.bracing"])
    assert (set(of_kind(result, "confirmed")), result.to_dict()["confirmed"]) == (
        {"stability.bracing"},
        ["stability.bracing"],
    )
    assert "stability.bracing" not in of_kind(result, "engineer")
    with pytest.raises(kdsrules.InputError, match=r"Did you mean stability\.bracing"):
        kssc.check("member", **job, confirmed=["stability.braces"])


def test_a_sheet_shows_a_minimum_as_one_and_keeps_a_declared_unit(small_pack):
    code = small_pack(
        notch="""
        quantities: {energy: {unit: J}, s: {unit: mm}}
        requirements:
          tough: {name: {ko: 가, en: a}, kind: detailing, require: energy >= 27*kN*mm}
          pitch: {name: {ko: 나, en: b}, kind: detailing, require: 50*mm <= s <= 300*mm}"""
    )
    sheet = " ".join(str(code.eval("notch", energy="30 J", s="40 mm")).split())
    assert "30 J min 27 J O.K" in sheet
    assert "40 mm min 50 mm N.G" in sheet


@pytest.mark.parametrize("check", ["flexure", "member"])
def test_a_given_gradient_factor_is_held_to_the_limit_of_its_segment(kssc, check):
    job = {"section": "H-400x200x8x13", "grade": "SS400", "L": "4 m", "M_ux": "50 kN*m"}
    with pytest.raises(kdsrules.InputError, match="C_b cannot exceed"):
        kssc.check(check, segment="cantilever", C_b=1.5, **job)


def test_a_bridge_tie_takes_the_bridge_factors_and_names_both_standards(shipped):
    job = {"section": "PL-10x100", "F_y": "300 MPa", "F_u": "500 MPa", "connected": "all", "P_u": "100 kN"}
    for code, factors in {"kds-24-14-31-2016": (0.95, 0.80), "kssc-2014": (0.90, 0.75)}.items():
        result = shipped(code).check("tension", **job)
        assert (result["phi_P_n_yield"] / 300e3, result["phi_P_n_rupture"] / 500e3) == pytest.approx(factors)
    bridge = shipped("kds-24-14-31-2016").check("tension", **job)
    assert "kssc-2014 4.3" in str(bridge)
    assert any(step["code"] == "kds-24-14-31-2016" and step["value"] == 0.95 for step in bridge.steps)


def test_the_headline_tells_of_exceeded_advice(kssc):
    result = kssc.check("compression", section="H-200x100x5.5x8", grade="SS400", L="5 m", P_u="10 kN")
    assert result.verdict == "pass"
    assert "a recommended limit is exceeded" in str(result).splitlines()[0]
