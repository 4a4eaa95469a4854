"""The smallest root of a function between two bounds."""

from collections.abc import Callable

SCAN_STEPS = 16
_MOST_TRIALS = 180
# A change of sign is a root only if the function has come near zero there: across a pole it grows instead.
_RESIDUAL = 1e-2


def smallest_root(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Scans for the first change of sign and closes in on it. Two roots within one scan step are not seen."""
    left, at_left = low, function(low)
    if at_left == 0:
        return low
    for step in range(1, SCAN_STEPS + 1):
        right = high if step == SCAN_STEPS else low + (high - low) * step / SCAN_STEPS
        at_right = function(right)
        if at_right == 0 or (at_right > 0) != (at_left > 0):
            return _close_in(function, left, right, at_left, at_right)
        left, at_left = right, at_right
    return None


def _close_in(
    function: Callable[[float], float], left: float, right: float, at_left: float, at_right: float
) -> float | None:
    """By secants, with every third trial a bisection, so that a kink or a jump cannot stall it."""
    scale = max(abs(at_left), abs(at_right))
    before, last = (left, at_left), (right, at_right)
    for trial in range(_MOST_TRIALS):
        middle = (left + right) / 2
        if at_right == 0 or right - left <= 1e-13 * abs(middle):
            break
        if trial % 3 < 2 and last[1] != before[1]:
            secant = last[0] - last[1] * (last[0] - before[0]) / (last[1] - before[1])
            middle = secant if left < secant < right else middle
        value = function(middle)
        if abs(value) <= 1e-13 * scale:
            return middle
        before, last = last, (middle, value)
        if (value > 0) == (at_left > 0):
            left, at_left = middle, value
        else:
            right, at_right = middle, value
    # At a jump the two sides differ; the left one is the smaller root.
    root, residual = (right, at_right) if at_right == 0 else (left, at_left)
    return root if abs(residual) <= _RESIDUAL * scale else None
