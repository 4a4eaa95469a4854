"""Every check gives the same answers on columns as it does one job at a time."""

import json
import math

import numpy as np
import pytest
from conftest import EACH_CODE

import kdsrules
from kdsrules.engine.columns import assessment
from kdsrules.engine.naming import Names
from kdsrules.inputs.jobs import read_inputs
from kdsrules.language.kinds import Record
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.tables import checker

ROWS = 12
FOR_FORCES = [1, 1, 0, 0.1, 0.5, 0.8, 1.3, 3, -1, math.nan]
FOR_OTHERS = [1] * 24 + [0.3, 0.5, 0.8, 0.9, 1.1, 1.3, 2, 3, math.nan]


def assert_same(code, check, table, results):
    found = code.batch(
        table, check, units="N-mm", blank_forces=True, columns=["verdict", "ratio", "governing", *results]
    )
    for row in range(len(found["verdict"])):
        job = {
            title.partition(" (")[0]: typed(title, column[row])
            for title, column in table.items()
            if column[row] == column[row] and column[row] != ""
        }
        try:
            single = code.check(check, **job)
            expected = {"verdict": single.verdict, "ratio": single.ratio, "governing": single.governing or ""}
            expected |= {name: single.results.get(name) for name in results}
        except kdsrules.InputError:
            expected = {"verdict": "error"}
        got = {name: None if (value := found[name][row]) != value else value for name in expected}
        numbers = {name: float(each) for name, each in expected.items() if isinstance(each, float)}
        assert got == expected | {name: pytest.approx(each, 1e-8, 1e-9) for name, each in numbers.items()}, (check, job)
    return found


def typed(title, value):
    if isinstance(value, str):
        return json.loads(value) if value.startswith("[") else value
    return f"{float(value)!r} {title.partition(' (')[2][:-1]}"


@pytest.mark.parametrize("code", EACH_CODE)
def test_every_check_with_its_sample_job_varied(shipped, code):
    book, chance = load_rulebook(code), np.random.default_rng(1)
    for check, entry in book.checks.items():
        job, table = entry.clause.check.job, {}
        for name, given in read_inputs(job, Names(book, entry, is_check=True).target, None).items():
            declared = given.target.declared
            if isinstance(given.value, float):
                values = given.value * chance.choice(FOR_FORCES if declared.demand else FOR_OTHERS, ROWS)
                table[f"{name} ({declared.kind})"] = values.round() if declared.whole else values
            else:
                table[name] = [json.dumps(job[name]) if isinstance(job[name], list) else str(job[name])] * ROWS
        plain = [
            name
            for name, each in entry.results.items()
            if not isinstance(book.nodes[each.node].quantity.declared.kind, Record)
        ]
        assert_same(shipped(code), check, table, plain[: len(check) % 2 * 9])


@pytest.mark.parametrize("code", ["kssc-2014", "kds-14-31-2024"])
def test_members_of_every_shape_under_every_force(shipped, code, monkeypatch):
    monkeypatch.setattr(assessment, "CHUNK", 16)
    singles = []
    run_singly = checker.Checker.single
    monkeypatch.setattr(checker.Checker, "single", lambda self, job: singles.append(job) or run_singly(self, job))
    chance, size = np.random.default_rng(2), 900
    sections = (
        "H-400x200x8x13 H-300x300x10x15 H-600x200x11x17 BH-900x300x6x10 C-200x80x7.5x11 CT-200x200x8x13 B-200x200x9 "
    )
    sections += "B-300x200x3.2 P-165.2x4.5 L-90x90x7 L-150x90x4 2L-90x90x7 PL-20x100"

    def force(most):
        return chance.uniform(0, most, size) * (chance.random(size) < 0.6)

    axial = force(900e3) - force(200e3)
    table = {
        "section": chance.choice(sections.split(), size).tolist(),
        "F_y (MPa)": chance.choice([235.0, 355.0], size),
        "F_u (MPa)": np.full(size, 490.0),
        "L (mm)": chance.uniform(500, 9000, size),
        "P_uc (N)": np.maximum(axial, 0),
        "P_ut (N)": np.maximum(-axial, 0),
        "M_ntx (N*mm)": force(90e6) - force(90e6),
        "M_nty (N*mm)": force(9e6) * (chance.random(size) < 0.4),
        "V_u (N)": force(200e3),
        "connected": chance.choice(["all", "all", ""], size).tolist(),
        "truss": ["none"] * size,
    }
    found = assert_same(shipped(code), "member", table, ["phi_P_n", "B_1x", "flange_class"])
    assert {"pass", "fail", "incomplete", "out-of-scope"} <= set(found["verdict"])
    assert len(singles) < size / 20
