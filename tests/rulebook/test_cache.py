import pickle
import subprocess
import sys

import pytest

import kdsrules
from kdsrules.about import SHIPPED_RULES
from kdsrules.rulebook.cache import load_rulebook


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("KDSRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def value(folder):
    return kdsrules.load("demo", folder).eval("a")["x"]


def test_an_edit_is_seen_at_once(cache, write_pack):
    assert value(write_pack(a="quantities: {x: 1}")) == 1
    assert value(write_pack(a="quantities: {x: 2}")) == 2


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:99] + b"?" + data[100:]]
)
def test_a_damaged_entry_changes_nothing(cache, write_pack, damage):
    folder = write_pack(a="quantities: {x: 1}")
    value(folder)
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert value(folder) == 1


def test_a_cache_that_cannot_be_written_changes_nothing(cache, write_pack):
    cache.write_text("a file where the folder should be", encoding="utf-8")
    assert value(write_pack(a="quantities: {x: 1}")) == 1


def test_line_ends_do_not_change_the_hash(write_pack):
    def pack_hash():
        return kdsrules.load("demo", folder).eval("a").to_dict()["provenance"]["packs"][0]["hash"]

    folder = write_pack(a="quantities: {x: 1}")
    before, path = pack_hash(), folder / "demo" / "a.yaml"
    path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert pack_hash() == before


def test_a_warm_check_imports_neither_sympy_nor_lark(kssc):
    script = (
        "import sys, kdsrules\n"
        "kdsrules.load('kssc-2014').check('shear', section='H-400x200x8x13', grade='SS400').to_dict()\n"
        "print(sorted({'sympy', 'lark'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "[]\n"


def test_a_code_pickles_after_use(kssc):
    job = {"section": "H-400x200x8x13", "grade": "SS400", "V_u": "100 kN"}
    ratio = kssc.check("shear", **job).ratio
    assert pickle.loads(pickle.dumps(kssc)).check("shear", **job).ratio == ratio


def test_a_shipped_pack_that_was_once_named_by_its_folder_is_still_shipped():
    assert not load_rulebook("kssc-practice", [SHIPPED_RULES / "kssc-practice"]).packs[-1].shipped
    assert load_rulebook("kssc-practice").packs[-1].shipped
