"""Drawing a part to scale, with dimension lines around it."""

import cmath
import math
from collections.abc import Sequence

from kdsrules.mechanics.outline import Corner
from kdsrules.sheets.figures.drawing import HEIGHT, WIDTH, Drawing, Label, Point

_MARGIN = 8.0  # room for the dimensions
_OFFSET = 3.5
_TICK = 0.6
_ARC_STEPS = 6


class Draft:
    """It takes millimetres of the part. The scale is found when all has been added."""

    def __init__(self) -> None:
        self._shapes: list[tuple[str, Sequence[Point]]] = []
        self._dimensions: list[tuple[str, float, float, str]] = []
        self._notes: list[tuple[Point, str]] = []

    def add(self, style: str, points: Sequence[Point], *, behind: bool = False) -> None:
        self._shapes.insert(0 if behind else len(self._shapes), (style, points))

    def dimension(self, side: str, start: float, end: float, text: str = "") -> None:
        """`side` is left, right, above or below."""
        if not math.isclose(start, end):
            self._dimensions.append((side, start, end, text or size(abs(end - start))))

    def note(self, at: Point, *sizes: float) -> None:
        """The size of a plate, on a leader from a point towards the middle and the right."""
        self._notes.append((at, "×".join(map(size, sizes))))

    def drawing(self, caption: str) -> Drawing:
        xs, ys = zip(*(point for _, points in self._shapes for point in points), strict=True)
        scale = min((WIDTH - 2 * _MARGIN) / (max(xs) - min(xs)), (HEIGHT - 2 * _MARGIN) / (max(ys) - min(ys)))

        def placed(x: float, y: float) -> Point:
            return WIDTH / 2 + (x - (min(xs) + max(xs)) / 2) * scale, HEIGHT / 2 + (y - (min(ys) + max(ys)) / 2) * scale

        drawing = Drawing(caption)
        for style, points in self._shapes:
            drawing.add(style, (placed(*point) for point in points))
        (left, bottom), (right, top) = placed(min(xs), min(ys)), placed(max(xs), max(ys))
        levels = {"left": left - _OFFSET, "right": right + _OFFSET, "below": bottom - _OFFSET, "above": top + _OFFSET}
        for side, start, end, text in self._dimensions:
            axis = side in ("left", "right")
            _dimension(drawing, side, levels[side], [placed(at, at)[axis] for at in (start, end)], text)
        for point, text in self._notes:
            x, y = placed(*point)
            end = y + (2 if y < HEIGHT / 3 else -2)
            drawing.add("thin", [(x, y), (x + 1.5, end), (x + 2.5, end)])
            drawing.labels.append(Label((x + 3, end - 0.8), text, "start"))
        return drawing


def _dimension(drawing: Drawing, side: str, level: float, ends: list[float], text: str) -> None:
    is_upright = side in ("left", "right")

    def at(along: float, across: float) -> Point:
        return (across, along) if is_upright else (along, across)

    drawing.add("thin", [at(end, level) for end in ends])
    inward = 1 if side in ("left", "below") else -1
    for end in ends:
        drawing.add("thin", [at(end, level - inward * _TICK), at(end, level + inward * (_OFFSET - 1))])
        drawing.add("thin", [at(end - _TICK, level - _TICK), at(end + _TICK, level + _TICK)])
    middle = sum(ends) / 2
    if is_upright and abs(ends[1] - ends[0]) < 1.5 * len(text):  # too short to write along
        drawing.labels.append(Label((level - inward, middle - 0.8), text, "end" if inward > 0 else "start"))
    else:
        across = level + {"left": -0.8, "right": 2.6, "above": 0.8, "below": -2.6}[side]
        drawing.labels.append(Label(at(middle, across), text, is_upright=is_upright))


def size(length: float) -> str:
    return f"{length:.4g}" if length < 1000 else f"{length:.0f}"


def rounded(corners: Sequence[Corner]) -> list[Point]:
    points = [complex(x, y) for x, y, _ in corners]
    found: list[complex] = []
    for index, (point, (_, _, radius)) in enumerate(zip(points, corners, strict=True)):
        before, after = points[index - 1], points[(index + 1) % len(points)]
        if not radius or point in (before, after):
            found.append(point)
            continue
        arriving = (point - before) / abs(point - before)
        turn = cmath.phase((after - point) / arriving)
        start = point - radius * math.tan(abs(turn) / 2) * arriving
        centre = start + 1j * arriving * math.copysign(radius, turn)
        found += (centre + (start - centre) * cmath.rect(1, turn * step / _ARC_STEPS) for step in range(_ARC_STEPS + 1))
    return [(point.real, point.imag) for point in found]


def mirrored(half: Sequence[Corner]) -> list[Corner]:
    """A right half, and its image in the upright axis."""
    return [*half, *((-x, y, radius) for x, y, radius in reversed(half))]
