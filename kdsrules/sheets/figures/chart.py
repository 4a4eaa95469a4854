"""A curve on two axes, with the design marked."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from kdsrules.sheets.figures.drawing import HEIGHT, WIDTH, Drawing, Label, Point, circle

_LEFT, _BOTTOM, _RIGHT, _TOP = 12.0, 8.5, WIDTH - 3, HEIGHT - 2


class Axis(NamedTuple):
    title: str
    factor: float  # of its unit


def chart(caption: str, axes: tuple[Axis, Axis], curve: Sequence[Point], design: Point) -> Drawing:
    ticks = [_ticks(max(point[side] for point in (*curve, design)) / axes[side].factor) for side in (0, 1)]

    def placed(x: float, y: float) -> Point:
        return _LEFT + (_RIGHT - _LEFT) * x / ticks[0][-1], _BOTTOM + (_TOP - _BOTTOM) * y / ticks[1][-1]

    drawing = Drawing(caption)
    for tick in ticks[0]:
        x = placed(tick, 0)[0]
        drawing.add("grid", [(x, _BOTTOM), (x, _TOP)])
        drawing.labels.append(Label((x, _BOTTOM - 3), f"{tick:g}"))
    for tick in ticks[1]:
        y = placed(0, tick)[1]
        drawing.add("grid", [(_LEFT, y), (_RIGHT, y)])
        drawing.labels.append(Label((_LEFT - 1, y - 0.8), f"{tick:g}", "end"))
    drawing.add("thin", [(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)])
    drawing.add("curve", (placed(x / axes[0].factor, y / axes[1].factor) for x, y in curve))
    drawing.add("mark", circle(placed(design[0] / axes[0].factor, design[1] / axes[1].factor), 0.8, 16))
    drawing.labels.append(Label(((_LEFT + _RIGHT) / 2, 1.5), axes[0].title))
    drawing.labels.append(Label((2.6, (_BOTTOM + _TOP) / 2), axes[1].title, is_upright=True))
    return drawing


def _ticks(greatest: float) -> list[float]:
    rough = greatest / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough)
    return [round(count * step, 12) for count in range(math.ceil(greatest * 1.02 / step) + 1)]
