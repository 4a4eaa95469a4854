"""The faults of a pack, gathered so that one load reports them all."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from kdsrules.errors import KdsRulesError, Place, RuleError
from kdsrules.language.tree import ascii_name

MAX_LISTED = 100


class AlreadyReportedError(Exception):
    """Work that cannot go on because of a fault that is on the list already."""


class BrokenPackError(RuleError):
    def __init__(self, faults: list[KdsRulesError]) -> None:
        lines = [str(fault) for fault in faults[:MAX_LISTED]]
        if len(faults) > MAX_LISTED:
            lines.append(f"... and {len(faults) - MAX_LISTED} more.")
        super().__init__("\n".join(lines))
        self.faults = faults


class Faults:
    def __init__(self) -> None:
        self._found: dict[str, KdsRulesError] = {}
        # Symbols and clauses that a fault has made unusable: those who name them are not at fault.
        self.broken_names: set[str] = set()

    def lose(self, text: str) -> None:
        """A file cannot be used. Any word in it may be a name that it declares."""
        self.broken_names.update(map(ascii_name, re.findall(r"\w+", text)))

    def add(self, message: str, place: Place | None) -> None:
        fault = RuleError(message, place)
        self._found.setdefault(str(fault), fault)

    @contextmanager
    def at(self, place: Place) -> Iterator[None]:
        """Notes a fault raised inside, and carries on after the block."""
        try:
            yield
        except KdsRulesError as error:
            self.add(error.message, error.place or place)
        except AlreadyReportedError:
            pass

    def raise_if_any(self) -> None:
        if self._found:
            faults = sorted(self._found.values(), key=lambda f: (f.place.file, f.place.line) if f.place else ("", 0))
            raise BrokenPackError(faults)
