"""The manual's examples run, and say what the program says."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import checks_page
import errata_page
import pytest

import kdsrules

ROOT = Path(__file__).parents[2]
PAGES = [*ROOT.glob("README*.md"), *(ROOT / "docs").glob("*.md")]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs" / "examples", tmp_path / "docs" / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("generator", [checks_page, errata_page], ids=lambda module: module.__name__)
def test_generated_pages_are_up_to_date(generator):
    stale = [path.name for path, text in generator.pages().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], f"run python tests/docs/{generator.__name__}.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_and_programs_run_and_links_lead_somewhere(page, cli, workplace):
    for block in blocks(page, "console"):
        for command, shown in re.findall(r"^\$ kdsrules (.*)\n((?:[^$\n].*\n|\n)*)", block, re.M):
            status, out, err = cli(*shlex.split(command, comments=True))
            assert status != 2, err
            assert [line for line in shown.splitlines() if line != "..." and line not in out] == []
    for program in blocks(page, "python"):
        Path("program.py").write_text(program, encoding="utf-8")
        subprocess.run([sys.executable, "program.py"], check=True, env=os.environ | {"PYTHONPATH": str(ROOT)})
    for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists()


@pytest.mark.parametrize("name", ["README.md", "README.ko.md"])
def test_the_readme_shows_the_example_job(name):
    assert blocks(ROOT / name, "yaml") == [(ROOT / "docs" / "examples" / "column.yaml").read_text(encoding="utf-8")]


def test_the_guide_shows_the_example_pack():
    pack = ROOT / "docs" / "examples" / "packs" / "office"
    shown = [block for page in PAGES for block in blocks(page, "yaml")]
    assert [path.name for path in pack.glob("*.yaml") if path.read_text(encoding="utf-8") not in shown] == []
    result = kdsrules.load("office", pack).check("deflection", section="BH-400x200x8x13", L="6 m", w="10 kN/m")
    I_x = (200 * 400**3 - 192 * 374**3) / 12
    assert result["delta"] == pytest.approx(5 * 10 * 6000**4 / (384 * 210000 * I_x))


def test_every_other_excerpt_is_from_a_file_that_is_tested():
    files = [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "docs" / "examples").rglob("*.yaml")]
    lines = [set(path.read_text(encoding="utf-8").splitlines()) for path in files]
    excerpts = [block for page in PAGES for block in blocks(page, "yaml")]
    assert [block for block in excerpts if not any(set(block.splitlines()) <= each for each in lines)] == []
