import json

import pytest

from kdsrules.mechanics.sections import catalogue
from kdsrules.tables.selection import mass

JOBS = """code: kds-14-31-2024
check: member
inputs: {grade: SS275, L: 4 m%s}
jobs:
  - {name: gravity, inputs: {P_uc: 1500 kN}}
  - {name: wind, inputs: {P_uc: 300 kN, M_ux: 250 kN*m}}
"""


@pytest.fixture
def select(cli, tmp_path):
    def run(*options, more=""):
        (tmp_path / "job.yaml").write_text(JOBS % more)
        return cli("select", tmp_path / "job.yaml", *options)

    return run


def test_the_lightest_that_pass_every_case_within_the_limits(select, shipped):
    def worst(section):
        cases = {"gravity": {"P_uc": "1500 kN"}, "wind": {"P_uc": "300 kN", "M_ux": "250 kN*m"}}
        results = [
            shipped("kds-14-31-2024").check("member", name=name, section=section.name, grade="SS275", L="4 m", **forces)
            for name, forces in cases.items()
        ]
        return max(results, key=lambda result: result.ratio)

    passing = [
        (each.name, result.name)
        for each in sorted(catalogue("H"), key=mass)
        if each.d <= 400 and (result := worst(each)).verdict == "pass"
    ]
    found = json.loads(select("--max-depth", "40cm", "--count", 3, "--format", "json")[1])["sections"]
    assert [(each["section"], each["case"]) for each in found] == passing[:3]
    assert all(each["governing"] and each["ratio"] <= 1 for each in found)


def test_masses_are_those_of_the_catalogues():
    masses = {each.name: mass(each) for shape in "HP" for each in catalogue(shape)}
    assert (masses["H-400x200x8x13"], masses["P-165.2x4.5"]) == pytest.approx((66.0, 17.8), abs=0.05)


def test_none_may_pass_and_a_section_s_own_sizes_are_refused(select):
    assert select("--max-depth", "150mm")[:2] == (1, "No KS section within the limits passes.\n")
    assert "`Z_x` belongs to one section" in select(more=", Z_x: 1e6 mm^3")[2]
    assert "with its unit" in select("--max-depth", "400")[2]
    assert select(more=", L_b: 2 m, F_y: 235 MPa")[0] == 0


def test_sections_that_cannot_be_judged_are_counted(select):
    status, out, _ = select("--shapes", "2L,H", "--count", 1)
    assert status == 0 and "could not be judged" in out
