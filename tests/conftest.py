import functools
import gc
import os
import shutil
import textwrap

import pytest
from hypothesis import HealthCheck, settings

import kdsrules
from kdsrules.about import SHIPPED_RULES
from kdsrules.cli import main
from kdsrules.rulebook.packs import family_of, find_packs

gc.set_threshold(200_000, 50, 50)  # sweeping the loaded rulebooks would take much of the run

PACKS = find_packs()
CODES = [code for code in PACKS if family_of(code, PACKS) == code]
IN_FORCE = [code for code in CODES if all(pack.manifest.get("revises") != code for pack in PACKS.values())]
EACH_CODE = [code if code in IN_FORCE else pytest.param(code, marks=pytest.mark.thorough) for code in CODES]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionfinish():
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """One for the whole run, which its workers fill between them."""
    base = tmp_path_factory.getbasetemp()
    os.environ["KDSRULES_CACHE"] = str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
    if worker := os.environ.get("PYTEST_XDIST_WORKER"):
        for code in CODES[int(worker[2:]) :: int(os.environ["PYTEST_XDIST_WORKER_COUNT"])]:
            kdsrules.load(code)


@pytest.fixture(scope="session")
def shipped(_own_cache):
    return functools.cache(kdsrules.load)


@pytest.fixture(scope="session")
def kssc(shipped):
    return shipped("kssc-2014")


@pytest.fixture
def write_pack(tmp_path):
    """Writes a small pack: each keyword is a clause id, with the rest of its file. Returns the folder of packs."""

    def write(pack_id="demo", manifest="", **clauses):
        folder = tmp_path / "packs" / pack_id
        folder.mkdir(parents=True, exist_ok=True)
        head = f"format: 1\nid: {pack_id}\ntitle: {{ko: 시험, en: Test}}\n"
        (folder / "pack.yaml").write_text(head + textwrap.dedent(manifest), encoding="utf-8")
        for clause_id, body in clauses.items():
            text = textwrap.dedent(body).lstrip("\n")
            head = (
                ""
                if text.startswith(("amends", "carries", "carried"))
                else f"id: {clause_id}\ntitle: {{ko: 조항, en: Clause}}\n"
            )
            (folder / f"{clause_id}.yaml").write_text(head + text, encoding="utf-8")
        return folder.parent

    return write


@pytest.fixture
def small_pack(write_pack):
    """Like write_pack, but returns the loaded code."""
    return lambda pack_id="demo", manifest="", **clauses: kdsrules.load(
        pack_id, write_pack(pack_id, manifest, **clauses)
    )


@pytest.fixture
def edited_copy(tmp_path):
    """A copy of the shipped pack in which each call replaces one passage. Returns the folder of packs."""

    def edit(file, old, new):
        folder = tmp_path / "packs" / "kssc-2014"
        if not folder.exists():
            shutil.copytree(SHIPPED_RULES / "kssc-2014", folder)
        (path,) = folder.rglob(file)
        text = path.read_text(encoding="utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), encoding="utf-8")
        return folder.parent

    return edit


@pytest.fixture
def cli(capsys):
    """Runs a command, and returns its exit status, output and error output."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return status, captured.out, captured.err

    return run
