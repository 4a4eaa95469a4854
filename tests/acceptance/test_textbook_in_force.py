"""The textbook's exercises under KDS 14 31:2024, whose grades and moduli they use.

textbook.yaml runs them under kssc-2014 with the steel spelt out. Here the grade alone stands for it.
"""

from pathlib import Path

import pytest
import yaml

import kdsrules

CASES = [
    case
    for case in yaml.safe_load(Path(__file__).with_name("textbook.yaml").read_text(encoding="utf-8"))
    if case["job"]["code"] == "kssc-2014"
]
FROM_THE_CODE = {"E", "G", "F_y", "F_u", "T_o"}

# By exercise, for all of its lettered cases. Every F_y of the book is that of its grade and thickness.
STATED = {
    "SM275": ["4-2", "5-6", "10-1", "10-3", "11-1"],
    "SM275A": ["7-2", "7-6"],
    "SM355": ["4-1", "4-4", "10-2"],
    "SM355A": ["6-3", "7-1", "7-3", "7-4", "7-7", "8-2", "8-3", "8-5"],
}
# These name no steel; the grade is one with the strengths that textbook.yaml assumes.
ASSUMED = {"SS275": ["5-3", "5-4", "6-2"], "SGT275": ["6-1"], "SM355": ["8-1"]}
GRADES = {exercise: grade for table in (STATED, ASSUMED) for grade in table for exercise in table[grade]}

# A grade needs a thickness, which the weld cases do without. That of 11-1 is the angle's; the others are assumed.
THICKNESS = {"4-1": "10 mm", "4-4b": "12 mm", "11-1b": "8 mm"}

# What the revision changes, computed from the 2024 text.
CHANGED = {
    # KDS 14 31 25 4.1.2.4(2) and Table 4.1-8: a weld in a building has the strength of its weld metal, 420 MPa, where
    # 2014 took the base metal's 410 MPa. phi_R_n = 0.75 x 0.60 x 420 x 5.6 x 84, and l_req is now the book's own.
    # The fillet is still too large for its edge.
    "11-1b": {"ratio": 0.91108, "phi_R_n": "88.906 kN", "l_req": "92.531 mm"},
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case_by_its_grade(case, shipped):
    job = case["job"]
    inputs = {name: value for name, value in job["inputs"].items() if name not in FROM_THE_CODE}
    if case["id"] in THICKNESS:
        inputs["t"] = THICKNESS[case["id"]]
    grade = GRADES[case["id"].rstrip("abcde")]
    result = shipped("kds-14-31-2024").check(job["check"], grade=grade, **inputs)
    assert result.verdict in ("pass", "fail", "computed"), str(result)
    for name, expected in (case["expect"] | CHANGED.get(case["id"], {})).items():
        found = getattr(result, name) if name in ("verdict", "ratio") else result[name]
        if isinstance(found, float):
            number, _, unit = str(expected).partition(" ")
            found = found.to(unit) if isinstance(found, kdsrules.Amount) else found
            expected = pytest.approx(float(number), rel=0.001)
        assert found == expected, name
