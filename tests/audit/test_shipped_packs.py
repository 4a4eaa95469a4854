"""Every shipped pack is held to its own examples. `.ci/run` also lints and mutates them."""

import pytest
import yaml
from conftest import EACH_CODE, PACKS

from kdsrules.audit.describe import new_job
from kdsrules.audit.examples import run_examples, unreached
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.model import Role


@pytest.mark.parametrize("code", EACH_CODE)
def test_examples_hold_and_reach_every_branch(code):
    book = load_rulebook(code)
    trials = run_examples(book)
    wrong = [(trial.example.place, mismatch) for trial in trials for mismatch in trial.mismatches]
    assert [f"{place}: {mismatch}" for place, mismatch in wrong] == []
    assert [str(case.place) for _, case in unreached(book, trials) if book.is_own(case.place)] == []


@pytest.mark.parametrize("code", PACKS)
def test_lines_are_short_enough_to_read(code):
    files = PACKS[code].files
    assert [name for name, data in files.items() if max(map(len, data.decode().splitlines())) > 120] == []


@pytest.mark.parametrize("code", EACH_CODE)
def test_the_job_that_new_prints_runs_for_every_check(code, shipped):
    book = load_rulebook(code)
    for name, entry in book.checks.items():
        job = yaml.safe_load("\n".join(new_job(book, entry, "ko")))
        result = shipped(code).check(name, **job["inputs"])
        assert result.verdict in ("pass", "computed"), name
        assert [each["symbol"] for each in result.assumptions if each["kind"] == "unused"] == [], name


@pytest.mark.parametrize("code", EACH_CODE)
def test_every_check_that_judges_a_strength_has_examples_that_pass_and_fail(code):
    book = load_rulebook(code)
    lacking = [
        name
        for name, entry in book.checks.items()
        if any(book.nodes[each.node].quantity.role is Role.STRENGTH for each in entry.requirements)
        and not entry.clause.carried_from
        and not {"pass", "fail"} <= {example.expect.get("verdict") for example in entry.clause.examples}
    ]
    assert lacking == []
