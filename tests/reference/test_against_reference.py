"""Compares the encoded member checks of the 2014 standard with the reference calculation, on random jobs."""

import random
import re
from functools import cache
from pathlib import Path

import pytest
import reference_jobs
from reference_flexure import sides
from reference_member import calculate
from reference_section import VISITED, Member

JOBS = {"tension": 600, "compression": 800, "flexure": 1400, "shear": 500, "member": 1400}

# Only jobs that `differs` leaves out reach these.
UNCOMPARED_BRANCHES = {"5.7.1-11", "5.7.1-12"}


def differs(job, branches):
    """The kinds of job on which the rules are known to depart from the reference."""
    m = Member(job)
    if "L" in job and "P_ut" not in job:  # in compression
        if m.shape == "T" and (m.d / m.t_w > 0.75 * m.root or m.b_f / (2 * m.t_f) > 0.56 * m.root):
            return True  # the rules cannot find Q_s of a slender tee
        if "5.4-4" in branches and m.KL_z <= m.KL_y:
            return True  # the rules omit the torsional buckling that 5.7 asks of every slender H
    if "T_u" in job and m.shape == "P" and "L_z" in job:
        return True  # the rules take L_z for the member's length in 7.3.1-2
    if "T_u" in job and m.shape == "B" and m.flat_H / m.wall > 5.70 * m.root:
        return True  # in 7.3.2 the rules need the strength about x even with no moment about x
    if "V_u_flange" in job and m.get("singly"):
        return True  # the rules give both flanges the C_v of the more slender
    if m.shape in ("H", "BH") and "6.2.1.1.13 web area broken" in branches:
        return any(s.web <= s.web_r for s in (sides(m, 1), sides(m, -1)))  # the rules limit slender webs only
    return False


@cache
def comparable_jobs(check):
    """Each job with its outcome and the branches of the reference that gave it."""
    rng, jobs = random.Random(check), []
    for _ in range(JOBS[check]):
        job = getattr(reference_jobs, check)(rng)
        VISITED.clear()
        outcome = calculate(check, job)
        branches = set(VISITED)
        if not differs(job, branches):
            jobs.append((job, outcome, branches))
    return jobs


@pytest.mark.parametrize("check", JOBS)
def test_rules_agree_with_the_reference(kssc, check):
    for job, outcome, _ in comparable_jobs(check):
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
    verdicts = [outcome.verdict for _, outcome, _ in comparable_jobs(check)]
    assert min(verdicts.count("pass"), verdicts.count("fail")) > 0.15 * JOBS[check]


def test_every_branch_of_the_reference_is_compared():
    source = "".join(path.read_text(encoding="utf-8") for path in Path(__file__).parent.glob("reference_*.py"))
    written = set(re.findall(r'\b(?:via|limit_state)\(\s*"([^"]+)"', source))
    compared = {branch for check in JOBS for _, _, branches in comparable_jobs(check) for branch in branches}
    assert written - compared == UNCOMPARED_BRANCHES
