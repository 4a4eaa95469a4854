"""The mathematical functions of the language. `given` and `ratio`, which read lazily, are in `interpret`."""

import math
from collections.abc import Callable

from kdsrules.language.kinds import Function, Value
from kdsrules.language.units import ANGLE, NUMBER

# Operands that differ by less than this fraction are equal, so that rounding never decides a limit.
TOLERANCE = 1e-12


def _floor(number: float) -> float:
    return float(math.floor(number + TOLERANCE * abs(number)))


FIXED = {
    **{name: Function(getattr(math, name), (ANGLE,), NUMBER) for name in ("sin", "cos", "tan")},
    **{name: Function(getattr(math, name), (NUMBER,), ANGLE) for name in ("asin", "acos", "atan")},
    **{name: Function(getattr(math, name), (NUMBER,), NUMBER) for name in ("exp", "log", "log10")},
    "floor": Function(_floor, (NUMBER,), NUMBER),
    "ceiling": Function(lambda number: -_floor(-number), (NUMBER,), NUMBER),
}

# These take any dimension; `typecheck` knows what each gives back.
GENERIC: dict[str, Callable[..., Value]] = {"sqrt": math.sqrt, "abs": abs, "min": min, "max": max}
LAZY = ("given", "ratio")
