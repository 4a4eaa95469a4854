"""Loading a rulebook, by way of a cache that can only ever save time.

The key covers the packs and this program's own files, and each entry carries a checksum. The cache holds pickles, so
it lives in the user's own folder and is never read from a pack.
"""

import gc
import hashlib
import os
import pickle
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path

from kdsrules.about import GRAMMAR, PACKAGE
from kdsrules.errors import InputError
from kdsrules.files import write_atomically
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.packs import family_of, find_packs, with_foundations

MAX_ENTRIES = 40
_KEPT_IN_MEMORY = 8
_CHECKSUM_BYTES = 32


def load_rulebook(code: str, folders: Sequence[Path] = ()) -> Rulebook:
    known = find_packs(folders)
    family, packs = family_of(code, known), with_foundations(code, known)
    # The folder is part of the key because messages and `show` name files by their full path.
    sources = [(pack.id, pack.hash, str(pack.folder), pack.shipped) for pack in packs.values()]
    key = hashlib.sha256(ascii((_program_hash(), sources)).encode()).hexdigest()[:32]
    book = _fetch(key)
    if book is None:
        from kdsrules.rulebook.compile import compile_rulebook  # late: Lark is needed only on a miss

        book = compile_rulebook(family, packs)
        _store(key, book)
    return book if code == family else book.part(code)


def _folder() -> Path:
    if chosen := os.environ.get("KDSRULES_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return (Path(base) if base else Path.home() / ".cache") / "kdsrules"


@cache
def _program_hash() -> str:
    digest = hashlib.sha256(sys.version.encode())
    for path in sorted([*PACKAGE.glob("*.py"), *PACKAGE.glob("*/*.py"), *GRAMMAR.glob("*.*")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _fetch(key: str) -> Rulebook | None:
    try:
        data = (_folder() / f"{key}.rulebook").read_bytes()
    except (OSError, RuntimeError):
        return None
    checksum, payload = data[:_CHECKSUM_BYTES], data[_CHECKSUM_BYTES:]
    if hashlib.sha256(key.encode() + payload).digest() != checksum:
        return None
    return _unpickled(payload)


@lru_cache(_KEPT_IN_MEMORY)
def _unpickled(payload: bytes) -> Rulebook:
    collecting = gc.isenabled()
    gc.disable()  # the collector would sweep the new objects again and again, for half of the time taken
    try:
        book: Rulebook = pickle.loads(payload)
    finally:
        if collecting:
            gc.enable()
    return book


def _store(key: str, book: Rulebook) -> None:
    with suppress(OSError, RuntimeError, InputError):
        folder = _folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        payload = pickle.dumps(book, pickle.HIGHEST_PROTOCOL)
        write_atomically(folder / f"{key}.rulebook", hashlib.sha256(key.encode() + payload).digest() + payload)
        for old in sorted(folder.glob("*.rulebook"), key=lambda path: path.stat().st_mtime)[:-MAX_ENTRIES]:
            old.unlink()
