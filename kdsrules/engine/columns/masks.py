"""Masks and stops. Either is a Python scalar where all rows agree, so that most of them cost nothing."""

from typing import Any

import numpy as np

from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.model import Stop

Mask = Any  # a bool, or an array of them
Stops = Any  # an int, or an array of uint8: why each row has no value, or 0
Column = tuple[Any, Stops]
"""Values and stops. A row that is stopped holds some finite value of no meaning."""

MISSING, OUT_OF_SCOPE, FAIL, REFUSE, UNSURE = (1 << bit for bit in range(5))
BITS = {Stop.MISSING: MISSING, Stop.OUT_OF_SCOPE: OUT_OF_SCOPE, Stop.FAIL: FAIL, Stop.REFUSE: REFUSE}


def bits_of(unknown: Unknown[Any]) -> int:
    return sum({BITS[reason.stop] for reason in unknown.reasons}) or UNSURE


def settled(mask: Mask) -> Mask:
    if type(mask) is bool:
        return mask
    count = np.count_nonzero(mask)
    return False if count == 0 else True if count == mask.size else mask


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    return first if second is True or first is False else settled(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if first is False or second is True:
        return second
    return first if second is False or first is True else settled(first | second)


def negated(mask: Mask) -> Mask:
    return not mask if type(mask) is bool else ~mask


def known(stops: Stops) -> Mask:
    return stops == 0 if type(stops) is int else settled(stops == 0)


def having(stops: Stops, bits: int) -> Mask:
    return bool(stops & bits) if type(stops) is int else settled(stops & bits != 0)


def only(stops: Stops, mask: Mask) -> Stops:
    if mask is False or (type(stops) is int and stops == 0):
        return 0
    if mask is True:
        return stops
    masked = mask.view(np.uint8) * (np.uint8(stops) if type(stops) is int else stops)
    return masked if type(stops) is int or np.count_nonzero(masked) else 0


def joined(first: Stops, second: Stops) -> Stops:
    if type(first) is int and first == 0:
        return second
    return first if type(second) is int and second == 0 else first | second


def chosen(mask: Mask, value: Any, other: Any) -> Any:
    if type(mask) is bool:
        return value if mask else other
    if not (
        type(value) is type(other) is np.ndarray
        and value.dtype == other.dtype == float
        and value.shape == other.shape == mask.shape
    ):
        return np.where(mask, value, other)
    # By their bits: np.where branches at each row, and takes three times as long where the rows are mixed.
    bits = value.view(np.int64) ^ other.view(np.int64)
    bits &= np.negative(mask.view(np.int8))
    bits ^= other.view(np.int64)
    return bits.view(float)


def least(values: Any) -> Any:
    """NaN, if there is one."""
    return values.item(values.argmin()) if type(values) is np.ndarray else values
