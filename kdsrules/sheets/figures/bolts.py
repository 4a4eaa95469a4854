"""Bolt layouts. The force runs along x, towards the end at x = 0."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from kdsrules.sheets.figures.drafting import Draft, size
from kdsrules.sheets.figures.drawing import Point, circle, rectangle

MOST_BOLTS = 400
_LIKELY_DIAMETER = 20.0


def regular(draft: Draft, sizes: Mapping[str, float], path: str) -> None:
    """A distance that the job leaves out is drawn at a likely size, and has no dimension."""
    diameter = sizes.get("bolt-diameter", _LIKELY_DIAMETER)
    rows, lines = int(sizes["bolt-rows"]), int(sizes["bolt-lines"])
    pitch, gauge = (sizes.get(name, 3 * diameter) for name in ("bolt-pitch", "bolt-gauge"))
    end, edge = (sizes.get(name, 2 * diameter) for name in ("bolt-end", "bolt-edge"))
    last, far = end + (rows - 1) * pitch, edge + (lines - 1) * gauge
    width = far + edge
    draft.add("steel", rectangle(0, 0, last + 3 * diameter, width))
    for row in range(rows):
        for line in range(lines):
            draft.add("hole", circle((end + row * pitch, edge + line * gauge), diameter / 2, 20))
    for name, side, start, stop, count in (
        ("bolt-end", "below", 0, end, 1),
        ("bolt-pitch", "below", end, last, rows - 1),
        ("bolt-edge", "left", 0, edge, 1),
        ("bolt-gauge", "left", edge, far, lines - 1),
    ):
        if name in sizes and count:
            draft.dimension(side, start, stop, f"{count}@{size(sizes[name])}" if count > 1 else "")
    paths: dict[str, list[list[Point]]] = {
        "net-section": [[(last, 0), (last, width)]],
        "net-shear": [[(0, far), (last + 3 * diameter, far)]],
        "one-edge": [[(0, far), (last, far), (last, 0)]],
        "both-edges": [[(0, edge), (last, edge), (last, 0)], [(0, far), (last, far), (last, width)]],
        "between-lines": [[(0, edge), (last, edge), (last, far), (0, far)]],
    }
    for points in paths.get(path, ()):
        draft.add("path", points)


def scattered(draft: Draft, holes: Sequence[Point], diameter: float | None, path: Sequence[int]) -> None:
    """`path` numbers the holes from 1."""
    diameter = diameter or _LIKELY_DIAMETER
    xs, ys = (sorted(set(each)) for each in zip(*holes, strict=True))
    bottom, top = ys[0] - 2 * diameter, ys[-1] + 2 * diameter
    draft.add("steel", rectangle(xs[0] - 2 * diameter, bottom, xs[-1] - xs[0] + 4 * diameter, top - bottom))
    for hole in holes:
        draft.add("hole", circle(hole, diameter / 2, 20))
    for side, places in (("below", xs), ("left", ys)):
        for start, stop in pairwise(places) if len(places) < 8 else [(places[0], places[-1])]:
            draft.dimension(side, start, stop)
    if through := [holes[number - 1] for number in path]:
        draft.add("path", [(through[0][0], bottom), *through, (through[-1][0], top)])
