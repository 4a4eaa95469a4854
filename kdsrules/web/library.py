"""The codes that the page offers. A request names one by its id, and never by a path."""

import re
import threading
from collections.abc import Sequence
from pathlib import Path

from kdsrules.api import Code, load
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Text
from kdsrules.rulebook.packs import Pack, family_of, find_packs
from kdsrules.tables.options import COMBINING


class Library:
    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders
        self._packs = packs = find_packs(folders)
        self._codes: dict[str, Code] = {}
        self._lock = threading.Lock()
        superseded = {pack.manifest.get("revises") for pack in packs.values()}
        whole = (pack for pack in packs.values() if family_of(pack.id, packs) == pack.id)
        # An office's own come first, then those in force, the largest leading.
        self.offered = sorted(whole, key=lambda pack: (pack.shipped, pack.id in superseded, -len(pack.parts)))

    def code(self, id: str) -> Code:
        """A user's pack may be edited while the page is open, so it is looked at again each time."""
        with self._lock:
            known = self._codes.get(id)
            if known is None or not all(pack.shipped for pack in known._book.packs):
                fresh = load(id, self._folders)
                if known is None or known._book.packs != fresh._book.packs:
                    self._codes[id] = fresh
            return self._codes[id]

    def book(self, id: str) -> Rulebook:
        return self.code(id)._book

    def title(self, pack: Pack) -> Text:
        """Without compiling it."""
        title = pack.manifest.get("title")
        return Text(*(str(title.get(lang, pack.id)) if isinstance(title, dict) else pack.id for lang in Text._fields))

    def combinations(self) -> list[Pack]:
        """Those that combine loads, told by their text, since compiling every pack takes a while."""
        declaration = re.compile(rf"^id: {COMBINING.replace('-', '_')}\s".encode(), re.M)
        return [pack for pack in self.offered if any(map(declaration.search, pack.files.values()))]

    def family(self, id: str) -> str:
        return family_of(id, self._packs)

    def editions(self, id: str) -> list[tuple[str, str]]:
        """Each pair, old and new, that a code is one of."""
        id = self.family(id)
        pairs = [(self.family(base), pack.id) for pack in self.offered if (base := _base(pack))]
        return [pair for pair in pairs if id in pair]


def _base(pack: Pack) -> str:
    return str(pack.manifest.get("revises") or pack.manifest.get("extends") or "")
