"""What a member's stations show to be doubtful: a peak between them, or an element longer than its stated length."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from kdsrules.tables.diagrams import element_lengths, run_starts
from kdsrules.tables.layouts import MOMENT_MAJOR, SHEAR_MAJOR, Forces
from kdsrules.tables.words import said

_LONGER = 1.15  # a length that is found from shear and moment is not exact


class Cautions:
    def __init__(self, lengths: Any, is_braced: Any) -> None:
        """`is_braced` marks the members that state an unbraced length apart from their length."""
        self._lengths = lengths
        self._is_braced = is_braced
        self._shortest = np.full(len(lengths), np.nan)  # of its elements
        self._has_ends_only = np.zeros(len(lengths), bool)
        self.hides_peak = np.zeros(len(lengths), bool)

    def note(self, forces: Forces, owners: Any, is_plain: Any) -> None:
        """Of rows as the table has them. An element that no member has is owned by -1."""
        starts = run_starts(forces)
        counts, members, lengths = np.diff(np.r_[starts, len(forces)]), owners[starts], element_lengths(forces, starts)
        is_measured = (members >= 0) & is_plain[starts] & (counts > 2) & (lengths > 0) & (lengths < np.inf)
        np.fmin.at(self._shortest, members[is_measured], lengths[is_measured])
        first = starts[(members >= 0) & (counts == 2)]
        shears, moments = (forces.values[each][[first, first + 1]] for each in (SHEAR_MAJOR, MOMENT_MAJOR))
        turns = shears[0] * shears[1] < 0
        shears, moments, members = shears[:, turns], moments[:, turns], owners[first[turns]]
        # Under a uniform load. It only decides whether the ends can stand for the member, and is never checked.
        peak = moments[0] - shears[0] * self._lengths[members] * np.abs(shears[0]) / np.abs(shears).sum(axis=0) / 2
        self._has_ends_only[members] = True
        self.hides_peak[members[~(np.abs(peak) <= np.abs(moments).max(axis=0))]] = True

    def words(self, member: int, lang: str) -> Iterator[str]:
        if self._has_ends_only[member]:
            yield said("ends only", lang)
        if not self._is_braced[member] and self._shortest[member] > _LONGER * self._lengths[member]:
            yield said("longer", lang, length=f"{self._shortest[member] / 1000:.1f}")
