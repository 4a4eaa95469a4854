"""What users stored under each format version still opens. Mend the program, and never these files."""

from pathlib import Path

import pytest

import kdsrules

FIRST = Path(__file__).parent / "format-1"


def test_a_job_runs_under_its_pack():
    ratios = [each.ratio for each in kdsrules.check_file(FIRST / "job.yaml", FIRST / "pack")]
    assert ratios == pytest.approx([30e3 / (0.6 * 250 * 300), 36e3 / (0.4 * 250 * 300)])


def test_a_result_still_holds(cli):
    status, said, _ = cli("verify", FIRST / "result.json", "--rules", FIRST / "pack")
    assert (status, said.count("HOLDS")) == (0, 2)
