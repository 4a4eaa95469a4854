"""What must hold of every check, tried on its own sample job."""

import math

import pytest
from conftest import EACH_CODE

import kdsrules
from kdsrules.engine.naming import Names
from kdsrules.language.units import parse_amount
from kdsrules.rulebook.cache import load_rulebook


def scaled(value, factor):
    """None for what is not an amount."""
    number, _, unit = str(value).partition(" ")
    try:
        parse_amount(str(value))
        return f"{float(number) * factor:g} {unit}".strip()
    except (kdsrules.InputError, ValueError):
        return None


def jobs(code):
    book = load_rulebook(code)
    for name, entry in book.checks.items():
        yield name, entry.clause.check.job, Names(book, entry, is_check=True)


def outcome(code, name, job):
    try:
        return code.check(name, **job)
    except kdsrules.InputError:
        return None


@pytest.mark.parametrize("code", EACH_CODE)
def test_an_input_left_out_or_far_from_its_range_gives_a_result_or_a_refusal(shipped, code):
    for name, job, _ in jobs(code):
        for symbol, value in job.items():
            others = {key: each for key, each in job.items() if key != symbol}
            changes = [{symbol: each} for factor in (0, 1000) if (each := scaled(value, factor))]
            for change in ({}, *changes):
                result = outcome(shipped(code), name, others | change)
                if result is not None and result.verdict == "pass":
                    assert math.isfinite(result.ratio) and result.ratio <= 1 + 1e-9, (name, symbol, change)


@pytest.mark.parametrize("code", EACH_CODE)
def test_no_check_passes_with_a_demand_a_thousand_times_as_large(shipped, code):
    passed = [
        f"{name}: {symbol}"
        for name, job, names in jobs(code)
        for symbol, value in job.items()
        if names.target(symbol).declared.demand and (huge := scaled(value, 1000)) and float(huge.split()[0])
        if (result := outcome(shipped(code), name, job | {symbol: huge})) and result.verdict == "pass"
    ]
    assert passed == []
