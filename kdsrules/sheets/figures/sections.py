"""Cross-sections. Each function takes what the function of that name in `mechanics` takes, and gives the depth."""

import math
from collections.abc import Callable, Mapping

from kdsrules.mechanics.outline import Corner
from kdsrules.sheets.figures.drafting import Draft, mirrored, rounded
from kdsrules.sheets.figures.drawing import circle, rectangle

Sizes = Mapping[str, float]


def _h_shape(
    draft: Draft, d: float, t_w: float, b_top: float, t_top: float, b_bot: float, t_bot: float, r: float
) -> float:
    lower: list[Corner] = [(b_bot / 2, 0, 0), (b_bot / 2, t_bot, 0), (t_w / 2, t_bot, r)]
    upper: list[Corner] = [(t_w / 2, d - t_top, r), (b_top / 2, d - t_top, 0), (b_top / 2, d, 0)]
    draft.add("steel", rounded(mirrored(lower + upper)))
    draft.dimension("left", 0, d)
    draft.dimension("below", -b_bot / 2, b_bot / 2)
    draft.note((b_bot / 3, t_bot), t_bot)
    draft.note((t_w / 2, d / 2), t_w)
    if (b_top, t_top) != (b_bot, t_bot):
        draft.note((b_top / 2, d - t_top), t_top, b_top)
    return d


def _channel(draft: Draft, d: float, b_f: float, t_w: float, t_f: float, r: float, r_toe: float, slope: float) -> float:
    taper = (b_f - t_w) / 2 * math.tan(slope)
    lower: list[Corner] = [(0, 0, 0), (b_f, 0, 0), (b_f, t_f - taper, r_toe), (t_w, t_f + taper, r)]
    draft.add("steel", rounded([*lower, *((x, d - y, radius) for x, y, radius in reversed(lower))]))
    draft.dimension("left", 0, d)
    draft.dimension("below", 0, b_f)
    draft.dimension("right", 0, t_f)
    draft.note((t_w, d / 2), t_w)
    return d


def _tee(draft: Draft, d: float, b_f: float, t_w: float, t_f: float, r: float) -> float:
    draft.add(
        "steel", rounded(mirrored([(t_w / 2, 0, 0), (t_w / 2, d - t_f, r), (b_f / 2, d - t_f, 0), (b_f / 2, d, 0)]))
    )
    draft.dimension("left", 0, d)
    draft.dimension("above", -b_f / 2, b_f / 2)
    draft.dimension("right", d - t_f, d)
    draft.note((t_w / 2, d / 3), t_w)
    return d


def _angle_corners(upright: float, across: float, t: float, r: float, r_toe: float) -> list[Corner]:
    return [(0, 0, 0), (across, 0, 0), (across, t, r_toe), (t, t, r), (t, upright, r_toe), (0, upright, 0)]


def _angle(draft: Draft, b_l: float, b_s: float, t: float, r: float, r_toe: float) -> float:
    draft.add("steel", rounded(_angle_corners(b_l, b_s, t, r, r_toe)))
    draft.dimension("left", 0, b_l)
    draft.dimension("below", 0, b_s)
    draft.dimension("right", 0, t)
    return b_l


def _double_angle(draft: Draft, upright: float, across: float, t: float, r: float, r_toe: float, gap: float) -> float:
    for side in (1, -1):
        points = rounded(_angle_corners(upright, across, t, r, r_toe))
        draft.add("steel", [(side * (gap / 2 + x), upright - y) for x, y in points])
    draft.dimension("left", 0, upright)
    draft.dimension("above", gap / 2, gap / 2 + across)
    draft.dimension("below", -gap / 2, gap / 2)
    draft.dimension("right", upright - t, upright)
    return upright


def _box(draft: Draft, H: float, B: float, t: float, r: float) -> float:
    for style, inset in (("steel", 0.0), ("hole", t)):
        corners = rectangle(inset - B / 2, inset, B - 2 * inset, H - 2 * inset)
        draft.add(style, rounded([(x, y, max(r - inset, 0)) for x, y in corners]))
    draft.dimension("left", 0, H)
    draft.dimension("below", -B / 2, B / 2)
    draft.dimension("right", 0, t)
    return H


def _pipe(draft: Draft, D: float, t: float = 0) -> float:
    draft.add("steel", circle((0, D / 2), D / 2))
    draft.dimension("left", 0, D)
    if t:
        draft.add("hole", circle((0, D / 2), D / 2 - t))
        draft.dimension("right", 0, t)
    return D


def _rectangle(draft: Draft, depth: float, width: float) -> float:
    draft.add("steel", rectangle(-width / 2, 0, width, depth))
    draft.dimension("left", 0, depth)
    draft.dimension("below", -width / 2, width / 2)
    return depth


SHAPES: dict[str, Callable[..., float]] = {
    "h_shape": _h_shape,
    "channel": _channel,
    "tee": _tee,
    "angle": _angle,
    "double_angle": _double_angle,
    "box": _box,
    "pipe": _pipe,
    "round_bar": _pipe,
    "rectangle": _rectangle,
}
PLATES = ("web-depth", "web-thickness", "top-width", "top-thickness", "bottom-width", "bottom-thickness")


def girder(draft: Draft, sizes: Sizes) -> float:
    """One of plates. With the spacing of its webs it is a box, whose top plate is either one or two flanges."""
    D, t_w, b_top, t_top, b_bot, t_bot = (sizes[name] for name in PLATES)
    if "web-spacing" not in sizes:
        return _h_shape(draft, D + t_top + t_bot, t_w, b_top, t_top, b_bot, t_bot, 0)
    low = sizes["web-spacing"] / 2
    high = sizes.get("top-spacing", 2 * low) / 2
    top = t_bot + math.sqrt(max(D**2 - (high - low) ** 2, 0))
    draft.add("steel", rectangle(-b_bot / 2, 0, b_bot, t_bot))
    for side in (1, -1):
        foot, head = side * low - t_w / 2, side * high - t_w / 2
        draft.add("steel", [(foot, t_bot), (foot + t_w, t_bot), (head + t_w, top), (head, top)])
        draft.add("steel", rectangle((side * high if b_top < 2 * high else 0) - b_top / 2, top, b_top, t_top))
    draft.dimension("left", 0, top + t_top)
    draft.dimension("below", -b_bot / 2, b_bot / 2)
    draft.note((0, t_bot), t_bot)
    draft.note((-(low + high) / 2, top / 2), t_w)
    draft.note((-high, top - 0.15 * D), t_top, b_top)
    return top + t_top


def slab(draft: Draft, sizes: Sizes, depth: float) -> None:
    width, thickness, gap = sizes["slab-width"], sizes["slab-thickness"], sizes.get("slab-gap", 0)
    shown = min(width, 1.6 * (depth + 2 * sizes.get("web-spacing", 0)))  # a wide slab would leave the steel a speck
    draft.add("concrete", rectangle(-shown / 2, depth + gap, shown, thickness))
    draft.add("thin", [(-depth / 12, depth), (-depth / 8, depth + gap), (depth / 8, depth + gap), (depth / 12, depth)])
    draft.dimension("above", -shown / 2, shown / 2, f"{width:.0f}")
    draft.dimension("right", depth + gap, depth + gap + thickness)
    draft.dimension("left", depth, depth + gap)


def casing(draft: Draft, sizes: Sizes, depth: float) -> None:
    width, height = sizes["casing-width"], sizes["casing-depth"]
    bottom = (depth - height) / 2
    draft.add("concrete", rectangle(-width / 2, bottom, width, height), behind=True)
    draft.dimension("above", -width / 2, width / 2)
    draft.dimension("right", bottom, bottom + height)
    count, inset = int(sizes.get("bars-per-face", 0)), sizes.get("bar-inset", 0)
    for row in range(count if count > 1 else 0):
        for column in range(count) if row in (0, count - 1) else (0, count - 1):
            x = inset - width / 2 + column * (width - 2 * inset) / (count - 1)
            draft.add("solid", circle((x, bottom + inset + row * (height - 2 * inset) / (count - 1)), width / 55, 12))
