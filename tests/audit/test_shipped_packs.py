"""Every shipped pack is held to its own examples. `.ci/run` also lints and mutates them."""

import pytest

from kdsrules.audit.examples import run_examples, unreached
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.packs import find_packs

CODES = list(find_packs())


@pytest.mark.parametrize("code", CODES)
def test_examples_hold_and_reach_every_branch(code):
    book = load_rulebook(code)
    trials = run_examples(book)
    assert [f"{trial.example.place}: {mismatch}" for trial in trials for mismatch in trial.mismatches] == []
    assert [str(case.place) for _, case in unreached(book, trials)] == []


@pytest.mark.parametrize("code", CODES)
def test_lines_are_short_enough_to_read(code):
    files = find_packs()[code].files
    assert [name for name, data in files.items() if max(map(len, data.decode().splitlines())) > 120] == []
