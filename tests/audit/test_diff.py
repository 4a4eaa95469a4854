import json

import pytest

from kdsrules.audit.diff.clauses import compare_codes
from kdsrules.rulebook.cache import load_rulebook

BAR = """
clause: "4"
quantities:
  P: {name: {ko: 하중, en: Load}, unit: N, demand: true}
  a: {default: 2}
  half: a/2
  x: {eq: 4-1, value: half*(a + 1)}
  y:
    cases: [{when: a/2 <= 3, value: 0.9}, {value: 0.5}]
  unread: 7
requirements: {strength: {name: {ko: 강도, en: Strength}, require: P <= x*y*100*kN}}
check: {results: [x], job: {P: 1 kN}}
"""


@pytest.fixture
def diff(cli, write_pack, tmp_path):
    def run(quantities, *options):
        write_pack("old", bar=BAR)
        folder = write_pack("new", "extends: old", patch=f"amends: bar\nquantities: {quantities}")
        (tmp_path / "job.yaml").write_text("code: old\ncheck: bar\nname: '<b>'\ninputs: {P: 200 kN}")
        status, out, _ = cli("diff", "old", "new", tmp_path / "job.yaml", "--rules", folder, *options)
        assert status == 0
        return out if options != ("--format", "json") else json.loads(out)

    return run


@pytest.mark.parametrize(
    ("quantities", "kind"),
    [
        ("{x: 0.5*a**2 + 0.5*a}", "rewritten"),
        ("{y: {cases: [{when: 6 >= a, value: 0.90}, {value: 0.5}]}}", "rewritten"),
        ("{x: half*(a + 1.0001)}", "changed"),
        ("{x: 'min(half*(a + 1), 1e9)'}", "changed"),
        ("{y: {cases: [{when: a < 6, value: 0.9}, {value: 0.5}]}}", "changed"),
    ],
)
def test_sympy_tells_a_rewritten_formula_from_a_changed_one(diff, quantities, kind):
    assert [each["status"] for each in diff(quantities, "--format", "json")["clauses"]] == [kind]


def test_a_job_is_traced_to_the_changes_that_move_it(diff):
    (job,) = diff(
        "{half: a/3, unread: 8, y: {cases: [{when: a/2 <= 3, value: 0.9}, {value: 0.4}]}}", "--format", "json"
    )["jobs"]
    assert [(job[side]["verdict"], job[side]["ratio"]) for side in ("old", "new")] == [
        ("pass", pytest.approx(200 / 270)),
        ("fail", pytest.approx(200 / 180)),
    ]
    assert [each["symbol"] for each in job["causes"]] == ["half"]


def test_text_and_markdown_set_old_and_new_side_by_side(diff):
    assert "half    a/2  a/3  changed" in diff("{half: a/3}")
    page = diff("{half: a/3}", "--format", "md")
    assert "| half | a/2 | a/3 | changed |" in page and "&lt;b>" in page


@pytest.fixture(scope="module")
def editions():
    return {each.clause.id: each for each in compare_codes(load_rulebook("kssc-2014"), load_rulebook("kds-14-31-2024"))}


# Each as the two texts print it.
@pytest.mark.parametrize(
    ("clause", "old", "new"),
    [
        ("constants", "205000", "210000"),
        ("constants", "79000", "81000"),
        ("steel_strengths", "SM490", "SM355"),
        ("bolt_strengths", "235", "240"),
        ("shear_lag", "0.87", "3*"),
        ("pin_plate", "", "a_corner"),
        ("torsional_buckling", "F_crz", ""),
        ("built_up_compression", "305", "300"),
        ("slender_compression", "Q_s*Q_a", "F_cr*A_e"),
        ("other_h", "", "1.0 where small_flange"),
        ("tee_flexure", "1.03", "1.52"),
        ("tee_flexure", "", "1.5*M_y"),
        ("h_proportions", "11.7", "12"),
        ("cover_plate", "0.7", ""),
        ("angle_shear", "", "1.2"),
        ("load_shedding", "5.7", "1.07"),
        ("girder_flexure", "455", "460"),
        ("girder_longitudinal_stiffener", "10", "12"),
        ("corrugated_plate", "3", "225"),
        ("corrugated_deformation", "rise", "span"),
        ("bolt_slip", "164", "165"),
    ],
)
def test_the_changes_of_2024_are_found(editions, clause, old, new):
    differences = editions[clause].differences
    assert editions[clause].status == "changed"
    assert any(old in each.old for each in differences) and any(new in each.new for each in differences)


def test_what_2024_adds_withdraws_renumbers_and_mends(editions):
    assert editions["unstiffened_reduction"].status == "withdrawn"
    assert editions["effective_length_factor"].status == "added"
    assert (editions["compact_h"].status, editions["compact_h"].numbers[0]) == ("renumbered", ("6.2.1.1.2-1", "4.3-2"))
    assert "F_cr" in dict(editions["tube_torsion"].mended)


def test_a_job_is_compared_under_the_counterpart_of_its_grade(cli, tmp_path):
    (tmp_path / "job.yaml").write_text(
        "code: x\ncheck: shear\ninputs: {section: H-400x200x8x13, grade: SS400, V_u: 500 kN}"
    )
    out = cli("diff", "kssc-2014", "kds-14-31-2024", tmp_path / "job.yaml")[1]
    assert f"shear: fail {500 / (0.6 * 235 * 3.2):.3f} -> pass {500 / (0.6 * 275 * 3.2):.3f}" in out
    assert "grade: SS400 -> SS275, taken as its counterpart" in out
