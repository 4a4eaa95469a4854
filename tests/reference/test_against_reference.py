"""Compares the encoded member checks of the 2014 standard with the reference calculation, on random jobs."""

import random
import re
from functools import cache
from pathlib import Path

import pytest
import reference_jobs
from reference_member import calculate
from reference_section import VISITED

JOBS = {"tension": 600, "compression": 800, "flexure": 1400, "shear": 500, "member": 1400}


@cache
def calculated_jobs(check):
    """Each job with its outcome and the branches of the reference that gave it."""
    rng, jobs = random.Random(check), []
    for _ in range(JOBS[check]):
        job = getattr(reference_jobs, check)(rng)
        VISITED.clear()
        outcome = calculate(check, job)
        jobs.append((job, outcome, set(VISITED)))
    return jobs


@pytest.mark.parametrize("check", JOBS)
def test_rules_agree_with_the_reference(kssc, check):
    for job, outcome, _ in calculated_jobs(check):
        result = kssc.check(check, units="N-mm", **reference_jobs.as_typed(job))
        if outcome.stable:
            found = {name: float(result[name]) for name in outcome.results if name in result}
            assert found == pytest.approx(outcome.results, rel=1e-6), job
        if outcome.stable and outcome.covered:
            assert result.ratio == pytest.approx(outcome.ratio, rel=1e-6), job
            assert result.verdict == outcome.verdict, job
        else:
            assert result.verdict in (("fail", "out-of-scope") if outcome.stable else ("fail",)), job


@pytest.mark.parametrize("check", JOBS)
def test_jobs_fall_on_both_sides_of_the_limit(check):
    verdicts = [outcome.verdict for _, outcome, _ in calculated_jobs(check)]
    assert min(verdicts.count("pass"), verdicts.count("fail")) > 0.15 * JOBS[check]


def test_every_branch_of_the_reference_is_compared():
    source = "".join(path.read_text(encoding="utf-8") for path in Path(__file__).parent.glob("reference_*.py"))
    written = set(re.findall(r'\b(?:via|limit_state)\(\s*"([^"]+)"', source))
    compared = {branch for check in JOBS for _, _, branches in calculated_jobs(check) for branch in branches}
    assert written == compared
