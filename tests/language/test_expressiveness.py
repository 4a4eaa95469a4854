"""One small pack for each thing that the standards need said. Expected values are worked in the comments."""

import math

import pytest

import kdsrules

NAME = "name: {ko: 가, en: a}"
WHY = "why: {ko: 이유, en: the reason}"


def check_of(body, results="[x]"):
    return body + f"\n        check: {{results: {results}, needs: {results}, job: {{}}}}\n"


def test_a_symbol_is_scoped_to_its_clause(small_pack):
    code = small_pack(
        stability="quantities: {P_r: {unit: kN, value: 5}, H: {unit: m, value: 3}}",
        strength="quantities: {P_r: {unit: kN, value: 20}, H: 0.8}",
        both="quantities: {x: stability.P_r/strength.P_r*strength.H}",
    )
    assert code.eval("both")["x"] == pytest.approx(0.2)


def test_a_clause_is_applied_again_with_other_values(small_pack):
    code = small_pack(
        common="shared: true\nquantities: {E: {unit: MPa, value: 200000}}",
        euler="""
        quantities:
          slenderness: {}
          stiffness: {unit: MPa, value: pi**2*E}
          F_e: {unit: MPa, value: stiffness/slenderness**2}
        """,
        column="""
        apply:
          about_x: {clause: euler, name: {ko: x축, en: x}, with: {slenderness: 50}}
          about_y: {clause: euler, name: {ko: y축, en: y}, with: {slenderness: 2*50}}
        quantities:
          x: about_x.F_e/about_y.F_e
        """,
    )
    result = code.eval("column")
    assert result["x"] == pytest.approx(4)
    ids = [step["id"] for step in result.steps]
    assert {"euler.F_e[about_x]", "euler.F_e[about_y]"} <= set(ids)
    assert ids.count("euler.stiffness") == 1


def test_a_clause_is_applied_within_what_it_feeds(small_pack):
    # As 5.7.2 does: Q comes from the stress that the same clause gives with Q = 1.
    code = small_pack(
        curve="""
        apply: {unreduced: {clause: curve, with: {Q: 1}}}
        quantities: {Q: unreduced.F/400, F: Q*300}
        """
    )
    assert code.eval("curve")["F"] == pytest.approx(225)


@pytest.mark.parametrize(("holes", "strength", "governs"), [(False, 90, "yielding"), (True, 75, "rupture")])
def test_the_least_limit_state_that_applies_is_named(small_pack, holes, strength, governs):
    code = small_pack(
        tie=check_of(f"""
        quantities:
          holes: {{type: flag}}
          P_u: {{unit: kN, demand: true}}
          P_n: {{unit: kN, value: 100}}
          x:
            unit: kN
            least:
              - {{name: {{ko: 항복, en: yielding}}, value: 0.9*P_n}}
              - {{name: {{ko: 파단, en: rupture}}, when: holes, value: 0.75*P_n}}
        requirements:
          strength: {{{NAME}, require: P_u <= x}}""")
    )
    result = code.check("tie", holes=holes, P_u="45 kN")
    assert result["x"].to("kN") == pytest.approx(strength)
    assert result.requirements[0]["limit_state"] == governs


@pytest.fixture
def three_limits(small_pack):
    return small_pack(
        cap=check_of("\n        quantities: {a: {}, x: {value: 2*a, at_most: 200}}"),
        rule=check_of(f"""
        quantities: {{a: {{}}, x: 2*a}}
        requirements: {{limit: {{{NAME}, kind: detailing, require: x <= 200}}}}"""),
        scope=check_of(f"""
        quantities:
          a: {{}}
          x: {{value: 2*a, guards: [{{require: x <= 200, else: out-of-scope, {WHY}}}]}}"""),
    )


def test_a_printed_limit_is_a_cap_a_requirement_or_a_scope(three_limits):
    cap, rule, scope = (three_limits.check(check, a=110) for check in ("cap", "rule", "scope"))
    assert (cap.verdict, cap["x"]) == ("computed", 200)
    assert (rule.verdict, rule["x"], rule.ratio) == ("fail", 220, None)
    assert (scope.verdict, scope.results) == ("out-of-scope", {})
    assert [three_limits.check(check, a=100)["x"] for check in ("cap", "rule", "scope")] == [200, 200, 200]


def test_a_guard_fails_where_a_floor_would_hide_instability(small_pack):
    code = small_pack(
        amplifier=check_of(f"""
        quantities:
          load: {{}}
          x: {{value: 1/(1 - load), at_least: 1, guards: [{{require: load < 1, else: fail, {WHY}}}]}}""")
    )
    assert code.check("amplifier", load=0.5)["x"] == 2
    result = code.check("amplifier", load=1.5)
    assert (result.verdict, result.results) == ("fail", {})
    assert "the reason" in result.to_dict()["reasons"][0]["text"]


def test_advice_and_manual_provisions_never_fail_a_job(small_pack):
    code = small_pack(
        strut=check_of("""
        quantities: {x: {}}
        requirements:
          slender: {name: {ko: 가, en: slenderness}, kind: advice, require: x <= 200}
          testing: {name: {ko: 나, en: a test report exists}, kind: manual}""")
    )
    result = code.check("strut", x=250)
    assert result.verdict == "computed"
    assert [each["status"] for each in result.requirements] == ["exceeded"]
    assert [(each["kind"], each["text"]) for each in result.assumptions] == [("engineer", "a test report exists")]


@pytest.fixture
def tables(small_pack):
    return small_pack(
        steel="""
        quantities:
          grade: {type: text}
          t: {unit: cm}
          F_y: {unit: MPa}
          limit: {}
        tables:
          - table: "1-1"
            by: [grade, t]
            gives: [F_y, limit]
            rows:
              - [[강재A, B], t <= 4, 235, sqrt(F_y/MPa)]
              - [[강재A, B], 4 < t <= 10, 215, "-"]
              - [C, any, ask, 1]
        """,
        weld="""
        quantities: {angle: {unit: deg}, factor: {}}
        tables: [{by: [angle], gives: [factor], interpolate: true, rows: [[30, 1.0], [60, 1.3], [90, 1.9]]}]
        """,
    )


def test_tables_by_category_and_range_with_formulas_in_cells(tables):
    thin = tables.eval("steel", grade="강재A", t="40 mm")
    assert (thin["F_y"], thin["limit"]) == (235, pytest.approx(math.sqrt(235)))
    thick = tables.eval("steel", grade="b", t="41 mm")
    assert (thick["F_y"], "limit" in thick) == (215, False)
    assert tables.eval("steel", grade="B", t="101 mm").verdict == "out-of-scope"
    assert "F_y" not in tables.eval("steel", grade="C", t="1 mm")


@pytest.mark.parametrize(("angle", "factor"), [(30, 1.0), (45, 1.15), (60, 1.3), (80, 1.7), (90, 1.9)])
def test_an_interpolated_table(tables, angle, factor):
    assert tables.eval("weld", angle=f"{angle} deg")["factor"] == pytest.approx(factor)


def test_a_table_is_never_extrapolated(tables):
    assert tables.eval("weld", angle="29 deg").verdict == "out-of-scope"


def test_a_formula_that_holds_only_in_certain_units(small_pack):
    code = small_pack(
        fit="""
        quantities:
          N: {unit: mm}
          m: {unit: kN}
          edge: {unit: mm, value: 2*N + 16*mm}
          x: {unit: kN, value: 3*sqrt(N) + m, units: {N: m, m: kN}}
        """
    )
    result = code.eval("fit", N="400 cm", m="1000 N")
    assert result["edge"] == 8016
    assert result["x"].to("kN") == pytest.approx(7)  # 3*sqrt(4) + 1
    assert next(step for step in result.steps if step["symbol"] == "x")["substituted"] == "3*sqrt(4) + 1"


def test_sums_and_extremes_over_a_list(small_pack):
    code = small_pack(
        one_bolt="quantities: {L_c: {unit: mm}, R_n: {unit: mm, value: 1.2*L_c, at_most: 48}}",
        group="""
        apply: {each: {clause: one_bolt, with: {L_c: L_c}}}
        quantities:
          L_c: {unit: mm}
          bolts: {fields: [L_c]}
          total: {unit: mm, sum: each.R_n, over: bolts}
          weakest: {unit: mm, least: each.R_n, over: bolts}
          longest: {unit: mm, greatest: L_c, over: bolts}
        """,
    )
    result = code.eval("group", bolts=[{"L_c": "30 mm"}, {"L_c": "5 cm"}, {"L_c": "35 mm"}])
    assert (result["total"], result["weakest"], result["longest"]) == (36 + 48 + 42, 36, 50)
    assert next(step for step in result.steps if step["symbol"] == "total")["substituted"] == "36 + 48 + 42"


def test_the_smallest_root_of_an_equation(small_pack):
    code = small_pack(
        cubic="""
        quantities:
          top: {}
          product: {signed: true, value: (x - 2)*(x - 5)}
          x: {root: product*(x - 7) == 0, between: [0, top]}
        """
    )
    assert code.eval("cubic", top=10)["x"] == pytest.approx(2, rel=1e-10)
    assert code.eval("cubic", top=1).verdict == "out-of-scope"


def test_a_pole_is_not_a_root(small_pack):
    code = small_pack(pole="quantities: {x: {root: 1/(x - 1.03) == 0, between: [0, 2]}}")
    assert code.eval("pole").verdict == "out-of-scope"


def test_a_choice_left_to_the_designer_is_reported_when_it_is_not_made(small_pack):
    code = small_pack(
        web=check_of("""
        quantities:
          method: {choices: [simple, tension-field], default: simple}
          x:
            cases:
              - {when: method == "simple", value: 1}
              - {when: method == "tension-field", value: 1.4}""")
    )
    default = code.check("web")
    assert (default["x"], [(each["kind"], each["value"]) for each in default.assumptions]) == (
        1,
        [("default", "simple")],
    )
    chosen = code.check("web", method="Tension Field")
    assert (chosen["x"], chosen.assumptions) == (1.4, [])


def test_another_standards_clause_with_this_ones_factors(small_pack):
    code = small_pack(
        "bridge",
        "refers: {steel: kssc-2014}",
        tie=check_of("""
        clause: 4.1.4.2
        apply: {member: {clause: steel.tensile_strength, with: {phi_t_yield: 0.95, phi_t_rupture: 0.80}}}
        includes: [member]
        quantities: {x: member.phi_P_n}"""),
    )
    result = code.check("tie", section="PL-10x100", grade="SM490", connected="all", P_u="290 kN")
    assert result["x"].to("kN") == pytest.approx(0.95 * 315)
    assert result.verdict == "pass"
    factor = next(step for step in result.steps if step["symbol"] == "phi_t_yield")
    assert (factor["code"], factor["clause"], factor["value"]) == ("bridge", "4.1.4.2", 0.95)
    assert [pack["id"] for pack in result.to_dict()["provenance"]["packs"]] == ["kssc-2014", "bridge"]


def test_a_revision_renumbers_replaces_adds_amends_and_withdraws(write_pack):
    write_pack(
        "old",
        kept='clause: "4.10"\nquantities: {x: {eq: 4.10-1, value: 2*replaced.y + amended.z}}',
        replaced="clause: '5'\nquantities: {y: 10}",
        amended="clause: '6'\nquantities: {z: {max: 5, value: 1}}",
        gone="clause: '7'\nquantities: {w: 1}",
    )
    folder = write_pack(
        "new",
        "extends: old\nwithdraw: [gone]",
        moved="amends: kept\nrenumber: {'4.10': '4.2', 4.10-1: 4.2-7}",
        replaced="clause: '5.1'\nquantities: {y: 20}",
        added="clause: '8'\nquantities: {v: kept.x + 1}",
        patch="amends: amended\nquantities: {z: 3}",
    )
    old, new = kdsrules.load("old", folder), kdsrules.load("new", folder)
    assert (old.eval("4.10-1")["x"], new.eval("4.2-7")["x"], new.eval("4.2")["x"], new.eval("8")["v"]) == (
        21,
        43,
        43,
        44,
    )
    for reference in ("4.10", "7"):
        with pytest.raises(kdsrules.InputError, match="has no clause"):
            new.eval(reference)


def test_greek_korean_and_mathematical_signs(small_pack):
    code = small_pack(
        signs="""
        quantities:
          λ_p: {}
          형상: {choices: [원형, 각형]}
          x:
            cases:
              - when: 1 ≤ λ_p ≤ 9 and not 형상 ≠ "원형" or 형상 not in ["원형", "각형"]
                value: 2 × √(λ_p)^3 − π
              - value: 1
        """
    )
    assert code.eval("signs", lambda_p=4, 형상="원형")["x"] == pytest.approx(16 - math.pi)
    assert code.eval("signs", λ_p=4, 형상="각형")["x"] == 1


def test_a_clause_is_carried_into_another_standard_under_new_numbers(write_pack):
    erratum = "erratum: {ko: 오류, en: a misprint}"
    write_pack(
        "old",
        steel="quantities: {k: 3}",
        column=f"clause: '5'\nquantities:\n  y: {{value: 2, {erratum}}}\n"
        f"  x: {{eq: 5-1, value: y*steel.k*z, {erratum}}}\n  z: 1",
    )
    folder = write_pack(
        "new",
        "carries_from: old\nrefers: {steel: old}\nnotice: {ko: 알림, en: not a standard}",
        taken="carries: column\nclause: '4'\nrenumber: {5-1: 4-7}\nmended: [y]\nquantities: {z: 10}",
    )
    result = kdsrules.load("new", folder).eval("4-7")
    assert (result["x"], kdsrules.load("old", folder).eval("5-1")["x"]) == (60, 6)
    assert [(each["kind"], each["symbol"]) for each in result.assumptions] == [("notice", ""), ("erratum", "x")]
    assert "not a standard" in str(result)


def test_a_second_member_keeps_its_own_values(small_pack):
    code = small_pack(
        "joint",
        "refers: {steel: kssc-2014}",
        joint=check_of("""
        apply: {branch: {clause: gross_area, name: {ko: 지강관, en: branch}, separate: true, with: {section: other}}}
        quantities: {other: {type: section}, A_b: branch.A_g, x: A_b/A_g}"""),
    )
    plates = {"section": "PL-10x100", "other": "PL-10x50", "units": "N-mm"}
    assert [code.check("joint", **plates, **more)["x"] for more in ({}, {"A_g": 2000}, {"A_b": 100})] == [
        0.5,
        0.25,
        0.1,
    ]


def test_an_input_that_a_check_names_reaches_every_application(small_pack):
    code = small_pack(
        inner="quantities: {k: 1, angle: {default: 10*k}, y: {value: angle*k}}",
        outer=check_of("""
        apply: {again: {clause: inner, with: {k: 2}}}
        quantities: {angle: inner.angle, x: inner.y + again.y}"""),
    )
    assert code.check("outer", angle=3)["x"] == 9


def test_a_missing_input_is_named_as_the_job_must_write_it(small_pack):
    code = small_pack(
        common="shared: true\nquantities: {h: 5}",
        inner="quantities: {h: {}, w: {}}",
        outer=check_of("""
        quantities: {width: inner.w, x: h*inner.h*width}"""),
    )
    assert [each["name"] for each in code.check("outer").missing] == ["inner.h", "width"]


def test_a_check_may_insist_on_a_demand_that_has_a_default(small_pack):
    code = small_pack(
        link="""
        quantities: {V: {demand: true, min: 0, default: 0}, R: 5}
        requirements: {shear: {name: {ko: 전단, en: Shear}, require: V <= R}}
        check: {needs: [V], results: [R], job: {V: 1}}"""
    )
    assert [each["name"] for each in code.check("link").missing] == ["V"]
    assert code.check("link", V=0).verdict == "pass"


def test_a_formula_that_an_application_hands_in_counts_as_given(small_pack):
    code = small_pack(
        inner="quantities: {R: {}, y: {cases: [{when: given(R), value: R}, {value: 1}]}}",
        outer="apply: {part: {clause: inner, with: {R: 2*3}}}\nquantities: {x: {value: 2*part.y}}",
    )
    assert code.eval("outer")["x"] == 12
