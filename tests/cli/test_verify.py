import json

import pytest

JOB = "code: demo\ncheck: bar\nname: B1\nunits: kN-m\ninputs: {P: 50}\n"
BAR = """
clause: "4.1"
quantities:
  P: {name: {ko: 하중, en: Load}, unit: N, demand: true}
  phi: %s
requirements: {strength: {name: {ko: 강도, en: Strength}, require: P <= phi*100*kN}}
check: {results: [phi], job: {P: 1 kN}}
"""


@pytest.fixture
def saved(cli, write_pack, tmp_path):
    (tmp_path / "job.yaml").write_text(JOB)
    cli("check", tmp_path / "job.yaml", "-o", tmp_path / "r.json", "--rules", write_pack(bar=BAR % 0.9))
    return tmp_path / "r.json"


def test_a_result_holds_while_its_numbers_do(cli, write_pack, saved):
    assert cli("verify", saved, "--rules", write_pack(bar=BAR % 0.9))[:2] == (0, "HOLDS: B1 [demo], saved as pass\n")
    status, out, _ = cli("verify", saved, "--rules", write_pack(bar=BAR % "0.9 # a comment"))
    assert status == 0 and "the pack demo is not the same" in out


def test_a_changed_rule_is_named(cli, write_pack, saved):
    status, out, _ = cli("verify", saved, "--rules", write_pack(bar=BAR % 0.4))
    assert status == 1
    assert "verdict: was pass, is fail" in out and "bar.phi value: was 0.9, is 0.4 [demo 4.1]" in out


def test_an_edited_result_does_not_hold(cli, write_pack, saved):
    saved.write_text(json.dumps(json.loads(saved.read_text()) | {"inputs": {"P": "95"}}), encoding="utf-16")
    assert "verdict: was pass, is fail" in cli("verify", saved, "--rules", write_pack(bar=BAR % 0.9))[1]
    assert "can no longer be run: Unknown code `demo`" in cli("verify", saved)[1]


def test_an_equation_and_a_list_of_jobs_are_verified(cli, tmp_path):
    cli("eval", "kssc-2014", "5.3-3", "F_e=100MPa", "-o", tmp_path / "e.json")
    (tmp_path / "l.json").write_text(f"[{(tmp_path / 'e.json').read_text()}]")
    assert [cli("verify", tmp_path / name)[0] for name in ("e.json", "l.json")] == [0, 0]


@pytest.mark.parametrize(
    "text", ["", "[]", "{}", "[" * 100_000, '{"format": 1, "code": "kssc-2014", "inputs": 3, "verdict": 1}'], ids=len
)
def test_what_is_no_result_is_refused(cli, tmp_path, text):
    (tmp_path / "r.json").write_text(text)
    status, _, err = cli("verify", tmp_path / "r.json")
    assert status == 2 and "not a saved result" in err
