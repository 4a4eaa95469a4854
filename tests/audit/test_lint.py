"""Each kind of slip, in a small pack. Line 1 of each clause file is its id, and line 2 its title."""

import re

import pytest

import kdsrules
from kdsrules.audit.lint import lint

WHY = "why: {ko: 이유, en: the reason}"


@pytest.fixture
def problems(small_pack):
    def find(body, *kinds):
        found = lint(small_pack(a=body)._book).problems
        return [
            str(problem)
            for problem in found
            if problem.kind in (kinds or ("gap", "overlap", "jump", "domain", "unreachable"))
        ]

    return find


def cases(*lines, head="t: {}, u: {}"):
    inputs = "".join(f"  {each.strip()}\n" for each in re.split(r", (?=\w+: \{)", head))
    return f"quantities:\n{inputs}  x:\n    signed: true\n    cases:\n" + "".join(
        f"      - {{{line}}}\n" for line in lines
    )


SLIPS = {
    "gap": (
        cases("when: t/u <= 2, value: 1", "when: t > 2.5*u, value: 1"),
        r"a\.yaml:6: gap: .* t/u = 2\.25 \(by reasoning",
    ),
    "gap of one point": (cases("when: t < 2, value: 1", "when: t > 2, value: 1"), r"gap: .* t = 2 \(by reasoning"),
    "gap in words": (cases('when: t == "a", value: 1', head="t: {choices: [a, b]}"), r'gap: .* t = "b"'),
    "overlap": (
        cases("when: t <= 3, value: 1", "when: t > 2, value: 1"),
        r"a\.yaml:9: overlap: .* t = 2\.5 \(by reasoning",
    ),
    "overlap of one point": (
        cases("when: t <= 2, value: 1", "when: t >= 2, value: 1"),
        r"overlap: .* t = 2 \(by reasoning",
    ),
    "gap that needs a search": (
        cases("when: t <= u, value: 1", "when: t > u + 0.5, value: 1"),
        r"gap: .* t = .*u = .*\(by a seeded search",
    ),
    "gap of one point that needs a search": (
        cases("when: t <= u/2, value: 1", "when: u/2 < t < u + 1, value: 1", "when: t > u + 1, value: 1"),
        r"gap: .*\(by a seeded search",
    ),
    "overlap that needs a search": (
        cases("when: t <= u + 1, value: 1", "when: t > u, value: 1"),
        r"overlap: .*\(by a seeded search",
    ),
    "jump": (
        cases("when: t <= 2, value: 10*t", "when: t > 2, value: 22"),
        r"a\.yaml:10: jump: x jumps by 9\.09%, .* at t = 2 ",
    ),
    "jump beyond its declared size": (
        cases("when: t <= 2, value: 10*t", "when: t > 2, value: 22, jump: 5%"),
        "The rule declares 5.00%",
    ),
    "root of a negative": (cases("value: sqrt(t - u)"), r"domain: `sqrt\(t - u\)` has no value at t = "),
    "division by zero": (cases("value: 1/t", head="t: {min: 0}"), r"domain: `1/t` has no value at t = 0"),
    "pole": (cases("value: 1/(1 - t/u), at_least: 1"), r"domain: the divisor `1 - t/u` passes through zero"),
    "shadowed case": (
        cases("when: t <= 3, value: 1, overrides: true", "when: t <= 2, value: 1", "when: t > 3, value: 1"),
        r"a\.yaml:10: unreachable: ",
    ),
    "case outside the range": (
        cases("when: t <= 3, value: 1", "when: t > 3, value: 1", head="t: {max: 2}"),
        "unreachable: ",
    ),
}
SOUND = {
    "cases that meet": cases("when: t/u <= 2, value: t/u", "when: t > 2*u, value: 2"),
    "a declared jump": cases("when: t <= 2, value: 10*t", "when: t > 2, value: 22, jump: 9.1%"),
    "declared precedence": cases("when: t <= 3, value: 1, overrides: true", "when: t > 2, value: 1"),
    "whole numbers": cases("when: t <= 2, value: 1", "when: t >= 3, value: 2", head="t: {type: count}"),
    "a guarded pole": cases(f"value: 1/(1 - t/u), guards: [{{require: t < u, else: fail, {WHY}}}]"),
}


@pytest.mark.parametrize(("body", "message"), SLIPS.values(), ids=SLIPS)
def test_slip(problems, body, message):
    assert re.search(message, "\n".join(problems(body)))


@pytest.mark.parametrize("body", SOUND.values(), ids=SOUND)
def test_sound_rule(problems, body):
    assert problems(body) == []


@pytest.mark.parametrize(
    ("second", "found"), [("40 < t <= 75", []), ("45 < t <= 75", ["gap"]), ("35 < t <= 75", ["overlap"])]
)
def test_a_table_may_end_but_may_not_have_a_hole(problems, second, found):
    body = f"""
    quantities: {{t: {{unit: mm}}, x: {{uncovered: true}}}}
    tables: [{{by: [t], gives: [x], rows: [[t <= 40, 1], [{second}, 1]]}}]
    """
    assert [problem.split(": ")[1] for problem in problems(body)] == found


def test_unused_and_unnamed_symbols(problems):
    body = """
    apply: {idle: {clause: a}}
    quantities:
      spare: {name: {ko: 여분, en: Spare}}
      t: {name: {ko: thickness, en: Thickness}}
      x: {eq: 1-1, value: 2*t}
    """
    assert [re.search(r":(\d+: \w+): ", problem)[1] for problem in problems(body, "unused", "name")] == [
        "3: unused",
        "5: unused",
        "6: name",
        "7: name",
    ]


def test_an_input_that_a_check_never_reads(problems):
    body = """
    quantities: {t: {}, ignored: {}, P: {demand: true}, x: 2*t + P}
    requirements: {r: {name: {ko: 가, en: a}, require: t <= 2}}
    check: {results: [x], job: {t: 1}}
    """
    found = "\n".join(problems(body, "unread input"))
    assert "accepts ignored" in found
    assert "no requirement checks the demand P" in found


def test_an_input_that_a_shared_symbol_hides(small_pack):
    book = small_pack(
        common="shared: true\nquantities: {h: 5}",
        inner="quantities: {h: {}}",
        outer="quantities: {x: h*inner.h}\ncheck: {results: [x], job: {inner.h: 1}}",
    )._book
    assert ["`h: inner.h`" in str(each) for each in lint(book).problems if each.kind == "hidden input"] == [True]


def test_two_results_of_one_name(small_pack):
    book = small_pack(
        inner="quantities: {x: 2}", outer="quantities: {x: 1}\ncheck: {results: [x, inner.x], job: {}}"
    )._book
    assert any("an earlier result is called x" in str(each) for each in lint(book).problems)


def test_a_bound_symbol_that_given_does_not_see(small_pack):
    book = small_pack(
        inner="quantities: {R: {}, y: {cases: [{when: given(R), value: R}, {value: 1}]}}",
        outer="apply: {part: {clause: inner, with: {R: z}}}\nquantities: {z: 2*3, x: 2*part.y}",
    )._book
    assert ["1*z" in str(each) for each in lint(book).problems if each.kind == "never given"] == [True]


def test_an_input_requirement_elsewhere_does_not_silence_the_search(small_pack):
    book = small_pack(
        a=cases("when: t <= 2, value: 1", "when: t > 2, value: 2"),
        b="quantities: {V: {}}\nrequirements: {r: {name: {ko: 가, en: a}, kind: input, require: given(V)}}",
    )._book
    assert [each.kind for each in lint(book).problems if each.kind == "jump"] == ["jump"]


def test_equation_numbers(write_pack):
    folder = write_pack(
        a="clause: '1'\nquantities:\n  x: {eq: 1-1, value: 1}\n  y: {eq: 1-1, value: 1}\n  z: {eq: 1-3, value: 1}"
    )
    (folder / "demo" / "index.yaml").write_text("clauses: ['1']\nequations: [1-1, 1-2]", encoding="utf-8")
    found = [str(problem) for problem in lint(kdsrules.load("demo", folder)._book).problems if problem.kind == "number"]
    assert len(found) == 2
    assert re.search(r"a\.yaml:6: number: .*1-1 is used at .*a\.yaml:5", found[0])
    assert re.search(r"a\.yaml:7: number: 1-3 is not among the equations", found[1])


def test_the_command_lists_every_fault_of_a_pack_that_will_not_load(cli, write_pack):
    status, out, _ = cli("lint", write_pack(a="quantities:\n  x: nobody\n  y: 1 + 1*mm", b="quantitys: {}"))
    assert status == 1
    assert [line for line in ("a.yaml:4", "a.yaml:5", "b.yaml:3") if line not in out] == []


MISPRINTS = {
    "5.3-2": ("5.3-flexural-buckling.yaml", "0.658**(F_y/F_e)", "0.658*(F_y/F_e)", "F_cr jumps by 73"),
    "6.2.1.1.2-6": (
        "6.2.1.1.2-compact-h.yaml",
        "sqrt(J*c/(S_x*h_o))*sqrt(1 + sqrt(1 + 6.76*(0.7*F_y/E*S_x*h_o/(J*c))**2))",
        "sqrt(J*c/(S_x*h_o)*sqrt(1 + sqrt(1 + 6.76*(0.7*F_y/E*S_x*h_o/(J*c))**2)))",
        "L_r (eq. 6.2.1.1.2-6",
    ),
    "6.2.1.1.9-11": ("6.2.1.1.9-tees.yaml", "(2.55 -", "(2.25 -", "eq. 6.2.1.1.9-11"),
    "6.2.1.1.6-4": ("6.2.1.1.6-weak-axis.yaml", "0.69*E/lambda**2", "0.69*E/(b_f/(2*t_f))**2", "F_cr (eq. 6.2.1.1.6-4"),
}


@pytest.mark.parametrize("examples", ["kept", "removed"])
def test_misprints_of_the_source_are_found_by_lint_alone(cli, edited_copy, examples):
    """The four clauses are alternatives to one another, so one copy serves for all."""
    paths = {name: next(edited_copy(*misprint[:3]).rglob(misprint[0])) for name, misprint in MISPRINTS.items()}
    for path in paths.values() if examples == "removed" else ():
        path.write_text(path.read_text(encoding="utf-8").partition("\nexamples:")[0], encoding="utf-8")
    status, out, _ = cli("lint", *paths.values())
    assert status == 1
    for name, (file, _, _, words) in MISPRINTS.items():
        assert any(file in line and ": jump: " in line and words in line for line in out.splitlines()), name
