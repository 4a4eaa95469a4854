"""Plane figures made of several parts, and the force and moment of a stress that varies over their height.

Heights are measured upward from the origin, which is the centroid of a figure as it is first made.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import pi, sqrt

from kdsrules.errors import InputError
from kdsrules.mechanics import dimension_checks as checks
from kdsrules.mechanics.geometry import h_corners
from kdsrules.mechanics.outline import Outline

MOST_BARS = 100
_STEP = 1e-6  # mm; a narrower ramp is a step, since its slope would amplify rounding


@dataclass(frozen=True, slots=True)
class Part:
    """What lies above a line, with its first and second moments about that line."""

    A: float
    Q: float
    I: float

    def __str__(self) -> str:
        return f"A {self.A:.6g} mm^2, Q {self.Q:.6g} mm^3, I {self.I:.6g} mm^4"


@dataclass(frozen=True, slots=True)
class Resultant:
    """The moment is about the origin, and positive where positive stress lies above it."""

    P: float
    M: float

    def __str__(self) -> str:
        return f"P {self.P / 1e3:.6g} kN, M {self.M / 1e6:.6g} kN*m"


@dataclass(frozen=True)
class Figure:
    label: str
    outlines: tuple[tuple[float, Outline], ...]
    """Each with the number of times that it counts, which is negative for a hole."""

    @cached_property
    def top(self) -> float:
        return max(outline.span()[1] for _, outline in self.outlines)

    @cached_property
    def bottom(self) -> float:
        return min(outline.span()[0] for _, outline in self.outlines)

    @cached_property
    def _whole(self) -> Part:
        return above(self, self.bottom)

    @property
    def A(self) -> float:
        return self._whole.A

    @property
    def Q(self) -> float:
        return self._whole.Q + self.bottom * self.A

    @property
    def I(self) -> float:  # noqa: E743
        return self._whole.I + self.bottom * (self._whole.Q + self.Q)

    def __str__(self) -> str:
        return self.label


@lru_cache(256)
def h_figure(d: float, t_w: float, b_top: float, t_top: float, b_bot: float, t_bot: float, r: float) -> Figure:
    right = h_corners(d, t_w, b_top, t_top, b_bot, t_bot, r)
    outline = Outline.through([*right, *((-x, y, radius) for x, y, radius in reversed(right[1:-1]))])
    label = f"H {d:g}x{b_top:g}x{t_w:g}x{t_top:g}"
    return Figure(label, ((1, outline.raised(-outline.moments().centroid.imag)),))


@lru_cache(256)
def block(depth: float, width: float, r: float) -> Figure:
    """A rectangle with rounded corners. It is a circle when `r` is half of both sides."""
    checks.check_sizes(**{"The depth of a part": depth, "The width of a part": width})
    x, y = width / 2, depth / 2
    if not 0 <= r <= min(x, y):
        raise InputError(f"A corner radius of {r:g} mm does not fit a part of {depth:g} x {width:g} mm.")
    outline = Outline.through([(0, -y, 0), (x, -y, r), (x, y, r), (-x, y, r), (-x, -y, r)])
    return Figure(f"{depth:g}x{width:g}" + (f", r {r:g}" if r else ""), ((1, outline),))


def bar_ring(per_face: float, depth: float, area: float) -> Figure:
    """Round bars evenly spaced round a rectangle, `depth` between the outer layers. Only their heights are kept."""
    if not 2 <= per_face <= MOST_BARS:
        raise InputError(f"A face takes from 2 to {MOST_BARS} bars, not {per_face:g}.")
    radius, last = sqrt(area / pi), round(per_face) - 1
    ((_, bar),) = block(2 * radius, 2 * radius, radius).outlines
    layers = ((per_face if n in (0, last) else 2, bar.raised(depth * (n / last - 0.5))) for n in range(last + 1))
    return Figure(f"{4 * last} bars", tuple(layers))


def turned(figure: Figure) -> Figure:
    """A quarter turn about the origin, for bending about y."""
    return Figure(f"{figure} turned", tuple((times, outline.turned()) for times, outline in figure.outlines))


def raised(figure: Figure, height: float) -> Figure:
    moved = tuple((times, outline.raised(height)) for times, outline in figure.outlines)
    return Figure(f"{figure} at {height:.6g} mm", moved)


def without(figure: Figure, hole: Figure) -> Figure:
    """The hole must lie within the figure."""
    if hole.top > figure.top + _STEP or hole.bottom < figure.bottom - _STEP:
        raise InputError(f"The part {hole} does not fit within {figure}.")
    return Figure(f"{figure} less {hole}", (*figure.outlines, *((-times, each) for times, each in hole.outlines)))


def above(figure: Figure, level: float) -> Part:
    area = moment = inertia = 0.0
    for times, outline in figure.outlines:
        cut = outline.above(level)
        area += times * cut.area
        moment += times * cut.moment
        inertia += times * cut.inertia
    return Part(area, moment, inertia)


def stressed(figure: Figure, low: float, stress_below: float, high: float, stress_above: float) -> Resultant:
    """The stress is uniform below `low` and above `high`, and linear between them. Equal heights make a step."""
    if high < low - _STEP:
        raise InputError(f"The lower height of a stress ramp ({low:g} mm) lies above the upper one ({high:g} mm).")
    rise, lower = stress_above - stress_below, above(figure, low)
    if high - low < _STEP:
        force, moment = rise * lower.A, rise * (lower.Q + low * lower.A)
    else:
        slope, upper = rise / (high - low), above(figure, high)
        force = slope * (lower.Q - upper.Q)
        moment = slope * (lower.I + low * lower.Q - upper.I - high * upper.Q)
    return Resultant(stress_below * figure.A + force, stress_below * figure.Q + moment)
