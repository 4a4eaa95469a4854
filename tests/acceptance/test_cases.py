"""Whole jobs against answers from a textbook and from AISC's published examples."""

from pathlib import Path

import pytest
import yaml

import kdsrules

CASES = [
    case
    for path in sorted(Path(__file__).parent.glob("*.yaml"))
    for case in yaml.safe_load(path.read_text(encoding="utf-8"))
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case(case, shipped):
    job = case["job"]
    result = shipped(job["code"]).check(job["check"], **job["inputs"])
    assert result.verdict in ("pass", "fail", "computed"), str(result)
    for name, expected in case["expect"].items():
        found = getattr(result, name) if name in ("verdict", "ratio") else result[name]
        if isinstance(found, float):
            number, _, unit = str(expected).partition(" ")
            found = found.to(unit) if isinstance(found, kdsrules.Amount) else found
            expected = pytest.approx(float(number), rel=case["tolerance"])
        assert found == expected, name
