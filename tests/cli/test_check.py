import json
import os
import subprocess
import sys

import pytest

JOB = """\
code: kssc-2014
check: compression
name: 기둥 C1
inputs:
  section: H-300x300x10x15
  E: 210000 MPa
  F_y: 355 MPa
  K: 0.5
  K_z: 0.5
  L: 8 m
  P_u: 1800 kN
"""
RATIO = 0.5764  # textbook exercise 6-3


@pytest.fixture
def job(tmp_path):
    def write(old="", new="", encoding="utf-8", text=JOB):
        assert old in text
        path = tmp_path / "job.yaml"
        path.write_bytes(text.replace(old, new).encode(encoding))
        return path

    return write


def test_text_leads_with_the_verdict_and_the_ratios(cli, job):
    status, out, _ = cli("check", job())
    assert status == 0
    assert out.startswith("PASS: ratio 0.576")
    assert out.index("Requirements") < out.index("Results") < out.index("unofficial")
    assert "0.658**" not in out
    assert "F_cr = 0.658^(F_y/F_e)*F_y = 0.658^(355/" in cli("check", job(), "--explain")[1]


def test_json_has_the_promised_keys(cli, job):
    result = json.loads(cli("check", job(), "--format", "json")[1])
    promised = {
        "verdict",
        "ratio",
        "governing",
        "results",
        "requirements",
        "missing",
        "assumptions",
        "steps",
        "provenance",
    }
    assert promised <= result.keys()
    assert result["format"] == 1
    assert result["results"]["phi_P_n"] == {"value": pytest.approx(3122.7e3, rel=1e-4), "unit": "N"}


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("  P_u: 1800 kN\n", "", 0),
        ("1800 kN", "0 kN", 0),
        ("1800", "4000", 1),
        ("  L: 8 m\n", "", 3),
        ("H-300x300x10x15", "P-900x2", 3),
    ],
)
def test_exit_status(cli, job, old, new, status):
    assert cli("check", job(old, new))[0] == status


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("8 m", "0 m", 10, "`L`: It must be more than 0"),
        ("8 m", "-8 m", 10, "`L`: It must be more than 0"),
        ("1800 kN", "-1800 kN", 11, "`P_u`: It must be at least 0"),
        ("8 m", ".nan", 10, "`L`: `.nan` is not a number"),
        ("8 m", "NaN m", 10, "`L`"),
        ("8 m", "1e999 m", 10, "`L`"),
        ("8 m", "8", 10, "`L`: 8 has no unit"),
        ("8 m", "8 kN", 10, "`L`: `8 kN` has the wrong dimension"),
        ("8 m", "8,5 m", 10, "does not mark thousands"),
        ("8 m", "", 10, "`L`"),
        ("8 m", "[8 m]", 10, "`L`: Give one value"),
        ("K: 0.5", "K: 0.5 m", 8, "`K`: `0.5 m` has the wrong dimension"),
        ("K: 0.5", "K: true", 8, "`K`"),
        ("P_u", "Pu", 11, "`Pu` is not an input of the check `compression`. Did you mean P_u?"),
        ("355 MPa", "355 kPa", 7, "`F_y`: It must be at least 100 MPa"),
        ("F_y: 355 MPa", "grade: SM355", 7, "before 2017"),
        ("H-300x300x10x15", "H-300x300x10x16", 4, "Write BH- if it is welded, or give r_fillet"),
        ("H-300x300x10x15", "W14x90", 5, "`section`"),
        ("kssc-2014", "kssc2014", 1, "Did you mean kssc-2014?"),
        ("compression", "compresion", 2, "Did you mean compression"),
        ("inputs", "input", 4, "Did you mean inputs?"),
        ("name: 기둥 C1", "units: furlong", 3, "`units`"),
        ("  K_z: 0.5", "  K: 0.6", 9, "`K` is given twice"),
        ("  K_z", "\tK_z", 9, "not valid YAML"),
        ("name: 기둥 C1", "format: 2", 3, "`format` must be one of: 1"),
    ],
)
def test_bad_input_is_named_with_its_line(cli, job, old, new, line, words):
    status, out, err = cli("check", job(old, new))
    assert (status, out) == (2, "")
    assert f"job.yaml:{line}: " in err
    assert words in err


def test_all_bad_inputs_are_named_at_once(cli, job):
    err = cli("check", job("8 m\n  P_u: 1800 kN", "8\n  P_u: 1800"))[2]
    assert "job.yaml:10: `L`" in err
    assert "job.yaml:11: `P_u`" in err


@pytest.mark.parametrize(
    "content",
    [b"", b"just words", b"- a\n- b", b"\x89PNG\r\n\x1a\n\xff\xfe\x00", b"a: 1\n---\nb: 2", b"#" * 2_000_001],
    ids=range(6),
)
def test_a_file_that_is_no_job(cli, tmp_path, content):
    (tmp_path / "x.yaml").write_bytes(content)
    status, _, err = cli("check", tmp_path / "x.yaml")
    assert (status, "x.yaml" in err) == (2, True)


@pytest.mark.parametrize("encoding", ["cp949", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_job_as_windows_saves_it(cli, job, encoding):
    result = json.loads(cli("check", job("\n", "\r\n", encoding), "--format", "json")[1])
    assert (result["name"], result["ratio"]) == ("기둥 C1", pytest.approx(RATIO, abs=1e-4))


def test_jobs_share_keys_and_the_worst_sets_the_status(cli, job):
    path = job(
        "  P_u: 1800 kN\n",
        "jobs:\n  - {name: 4.10, inputs: {P_u: 1800 kN}}\n  - {name: 'no', inputs: {P_u: '4,000 kN'}}\n",
    )
    status, out, _ = cli("check", path, "--format", "json")
    assert (status, [(each["name"], each["verdict"]) for each in json.loads(out)]) == (
        1,
        [("4.10", "pass"), ("no", "fail")],
    )


def test_a_ratio_just_over_one_does_not_print_as_one(cli, job):
    assert cli("check", job("P_u: 1800 kN", "P_u: 1000.01 kN\n  phi_P_n: 1000 kN"))[1].startswith("FAIL: ratio 1.001")


def test_a_name_stays_text(cli, job):
    path = job("기둥 C1", r'"<b>*x*|[a](b)\nPASS\e[2J"')
    assert r"# &lt;b>\*x\*\|\[a\](b) PASS \[2J" in cli("check", path, "--format", "md")[1]
    assert "<b>*x*|[a](b) PASS [2J |" in cli("check", path)[1]


def test_output_is_written_whole_or_not_at_all(cli, job, tmp_path):
    target = tmp_path / "out.md"
    assert cli("check", job(), "-o", target, "--lang", "ko")[:2] == (0, "")
    written = target.read_text(encoding="utf-8")
    assert "**적합 (O.K)" in written
    assert cli("check", job("8 m", "8"), "-o", target)[0] == 2
    assert cli("check", job(), "-o", tmp_path / "no" / "out.md")[0] == 2
    assert cli("check", job(), "--format", "text", "-o", job())[0] == 2
    assert (target.read_text(encoding="utf-8"), sorted(os.listdir(tmp_path))) == (written, ["job.yaml", "out.md"])  # noqa: PTH208


@pytest.mark.parametrize("console", ["cp949", "ascii"])
def test_a_narrow_console_survives(kssc, job, console):
    command = [sys.executable, "-m", "kdsrules", "check", job("C1", "C1 ✓"), "--explain", "--lang", "ko"]
    done = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": console})
    assert (done.returncode, done.stderr) == (0, b"")
    assert "0.576" in done.stdout.decode(console)


def test_a_factor_changed_in_a_copy_of_the_pack_changes_the_result(cli, job, edited_copy):
    folder = edited_copy("5.1-compressive-strength.yaml", "value: 0.90", "value: 0.45")
    status, out, _ = cli("check", job(), "--rules", folder, "--format", "json")
    result = json.loads(out)
    assert (status, result["ratio"]) == (1, pytest.approx(2 * RATIO, abs=1e-3))
    assert result["provenance"]["packs"][0]["shipped"] is False


def test_a_rules_folder_with_no_pack_is_refused(cli, job, tmp_path):
    status, _, err = cli("check", job(), "--rules", tmp_path / "nowhere")
    assert (status, "No rule pack is here" in err) == (2, True)
