"""The moment diagram of an unbraced length, where a table's stations are known to span it."""

from typing import Any

import numpy as np

from kdsrules.tables.layouts import MOMENT_MAJOR, SHEAR_MAJOR, Forces

_CLOSE = 0.02  # of the length
_AT = 0.002  # a station is at a quarter point
_FREE_END = 0.02  # of the largest moment


def run_starts(forces: Forces) -> Any:
    """Where each run of rows with one element and one case begins."""
    return np.flatnonzero(np.r_[True, (np.diff(forces.elements) != 0) | (np.diff(forces.cases) != 0)])


def diagrams(forces: Forces, lengths: Any) -> Any:
    """For each row, the sizes of the largest and the three quarter-point moments, or NaN.

    `lengths` has the unbraced length of each row's member, or NaN for one whose diagram is not to be used.
    """
    starts = run_starts(forces)
    counts = np.diff(np.r_[starts, len(forces)])
    ends, length = starts + counts - 1, lengths[starts]
    moments, stations = forces.values[MOMENT_MAJOR], forces.stations
    is_share = stations < 0
    with np.errstate(invalid="ignore", divide="ignore"):
        places = np.where(is_share, -1 - stations, (stations - np.repeat(stations[starts], counts)) / lengths)
        spans = (places[starts] == 0) & (np.abs(places[ends] - 1) <= _AT)
        spans &= ~is_share[starts] | (np.abs(element_lengths(forces, starts) / length - 1) <= _CLOSE)
    sizes = np.abs(moments)
    found = [np.maximum.reduceat(sizes, starts)]
    found += (np.maximum.reduceat(np.where(np.abs(places - at) <= _AT, sizes, -1), starts) for at in (0.25, 0.5, 0.75))
    # No moment at one end and the largest at the other may be a cantilever, whose factor is 1.
    least_end, greatest_end = np.minimum(sizes[starts], sizes[ends]), np.maximum(sizes[starts], sizes[ends])
    may_be_free = (least_end <= _FREE_END * found[0]) & (greatest_end >= (1 - _FREE_END) * found[0])
    is_usable = spans & (np.minimum.reduce(found) >= 0) & (found[0] > 0) & ~may_be_free
    return np.repeat(np.where(is_usable, found, np.nan), counts, axis=1)


def element_lengths(forces: Forces, starts: Any) -> Any:
    """That of each run. MIDAS gives none, but the moment changes by the shear times the distance."""
    moments, shears, stations = forces.values[MOMENT_MAJOR], forces.values[SHEAR_MAJOR], forces.stations
    change = np.r_[0, np.abs(np.diff(moments))]
    area = np.r_[0, np.abs(shears[1:] + shears[:-1]) / 2 * -np.diff(stations)]
    change[starts] = area[starts] = 0
    with np.errstate(invalid="ignore", divide="ignore"):
        by_statics = np.add.reduceat(change, starts) / np.add.reduceat(area, starts)
    return np.where(stations[starts] < 0, by_statics, stations[np.r_[starts[1:], len(forces)] - 1] - stations[starts])
