"""A drawing in millimetres of paper, with y upward, and its SVG."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

Point = tuple[float, float]

WIDTH, HEIGHT = 58.0, 46.0
_STYLES = {
    "steel": 'fill="#c9d3de" stroke="#1c2733" stroke-width=".25"',
    "concrete": 'fill="#efede6" stroke="#6b675c" stroke-width=".2"',
    "hole": 'fill="#fff" stroke="#1c2733" stroke-width=".25"',
    "solid": 'fill="#1c2733"',
    "thin": 'fill="none" stroke="#4a5563" stroke-width=".13"',
    "grid": 'fill="none" stroke="#d5dae0" stroke-width=".13"',
    "curve": 'fill="none" stroke="#17457a" stroke-width=".45" stroke-linejoin="round"',
    "path": 'fill="none" stroke="#b3261e" stroke-width=".45" stroke-dasharray="1.2 .6"',
    "mark": 'fill="#b3261e"',
}
_FONTS = "'Noto Sans KR','Malgun Gothic','Noto Sans CJK KR',sans-serif"


class Label(NamedTuple):
    at: Point
    text: str  # an underscore starts a subscript, and a space ends it
    anchor: str = "middle"
    is_upright: bool = False


@dataclass
class Drawing:
    caption: str
    shapes: list[tuple[str, Sequence[Point]]] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def add(self, style: str, points: Iterable[Point]) -> None:
        self.shapes.append((style, list(points)))

    def svg(self) -> str:
        parts = [_shape(style, points) for style, points in self.shapes] + list(map(_label, self.labels))
        size = f'width="{WIDTH:g}mm" height="{HEIGHT:g}mm" viewBox="0 0 {WIDTH:g} {HEIGHT:g}"'
        text = f'font-size="2.4" font-family="{_FONTS}"'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {text}>{"".join(parts)}</svg>'


def circle(centre: Point, radius: float, sides: int = 48) -> list[Point]:
    turns = (2 * math.pi * step / sides for step in range(sides))
    return [(centre[0] + radius * math.cos(turn), centre[1] + radius * math.sin(turn)) for turn in turns]


def rectangle(left: float, bottom: float, width: float, height: float) -> list[Point]:
    return [(left, bottom), (left + width, bottom), (left + width, bottom + height), (left, bottom + height)]


def _shape(style: str, points: Sequence[Point]) -> str:
    element = "polyline" if 'fill="none"' in _STYLES[style] else "polygon"
    return f'<{element} points="{" ".join(f"{x:.2f},{HEIGHT - y:.2f}" for x, y in points)}" {_STYLES[style]}/>'


def _label(label: Label) -> str:
    x, y = label.at[0], HEIGHT - label.at[1]
    base, _, rest = label.text.partition("_")
    subscript, _, after = rest.partition(" ")
    text = escape(base)
    if subscript:
        text += f'<tspan dy=".5" font-size="1.8">{escape(subscript)}</tspan><tspan dy="-.5"> {escape(after)}</tspan>'
    turn = f' transform="rotate(-90 {x:.2f} {y:.2f})"' if label.is_upright else ""
    return f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="{label.anchor}"{turn}>{text}</text>'
