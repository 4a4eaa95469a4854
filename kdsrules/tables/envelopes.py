"""The greatest and least forces of an envelope do not act together, and neither row alone is the worst."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from kdsrules.tables.layouts import (
    AXIAL,
    EITHER_SIGN,
    GREATEST,
    LEAST,
    MOMENT_MAJOR,
    MOMENT_MINOR,
    Case,
    Catalogue,
    Forces,
    joined,
)


class Envelopes:
    """Gathers the bounds at each station, and gives the corners between them."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._held: list[Forces] = []
        self.has_lone_bound = False

    def hold_back(self, forces: Forces) -> Forces:
        """The rows that are not bounds."""
        is_bound = self._catalogue.kinds(forces) >= GREATEST
        is_bound[list(forces.faults)] = False
        if not is_bound.any():
            return forces
        self._held.append(forces.part(is_bound))
        return forces.part(~is_bound)

    def corners(self) -> Iterator[Forces]:
        if not self._held:
            return
        held, cases = joined(self._held), self._catalogue.cases
        self._held = []
        kinds = self._catalogue.kinds(held)
        whole = [
            Case(case.envelope, EITHER_SIGN, case.envelope) if case.kind >= GREATEST else case for case in cases.values
        ]
        held.cases = cases.codes(whole, len(whole)).take(held.cases)
        keys = np.array([held.elements, held.cases, np.nan_to_num(held.stations, nan=-9)])
        order = np.lexsort(keys[::-1])
        starts = np.flatnonzero(np.r_[True, np.diff(keys[:, order]).any(axis=0)])
        values = held.values[:, order]
        low, high = np.minimum.reduceat(values, starts, axis=1), np.maximum.reduceat(values, starts, axis=1)
        size = np.maximum(np.abs(low), np.abs(high))
        # A spectrum, or a bound with no partner, may act either way.
        has = [np.logical_or.reduceat(kinds[order] == kind, starts) for kind in (GREATEST, LEAST, EITHER_SIGN)]
        is_paired = has[0] & has[1] & ~has[2]
        self.has_lone_bound |= bool(((has[0] ^ has[1]) & ~has[2]).any())
        bounds = np.where(is_paired, low, -size), np.where(is_paired, high, size)
        for sides in product((0, 1), repeat=3):
            corner = held.part(order[starts])
            corner.values = size.copy()
            for component, side in zip((AXIAL, MOMENT_MAJOR, MOMENT_MINOR), sides, strict=True):
                corner.values[component] = bounds[side][component]
            yield corner
