"""The geometry of a pattern of holes in a flat strip: x runs along the force, y across it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

Pair = Mapping[str, float]


@dataclass(frozen=True, slots=True)
class Path:
    """A line of failure across the strip. Holes are numbered from 1, as they are listed."""

    holes: tuple[int, ...]
    steps: tuple[Pair, ...]

    @property
    def n(self) -> float:
        return float(len(self.holes))

    def __str__(self) -> str:
        return "holes " + "-".join(map(str, self.holes))


def hole_pairs(xs: Sequence[float], ys: Sequence[float]) -> tuple[Pair, ...]:
    """Each step that a path could take, with its pitch `s` and gauge `g`, in the order of a sweep across the strip."""
    across = sorted(range(len(xs)), key=lambda hole: ys[hole])
    return tuple(
        {"s": abs(xs[end] - xs[start]), "g": ys[end] - ys[start], "start": start, "end": end}
        for start, end in combinations(across, 2)
        if not math.isclose(ys[start], ys[end], abs_tol=1e-6)
    )


def weakest_path(pairs: Sequence[Pair], gains: Sequence[float], width: float) -> Path:
    """The path that loses most, when each hole loses `width` and each step wins its gain back."""
    best: dict[float, tuple[float, tuple[Pair, ...]]] = {}
    for pair, gain in zip(pairs, gains, strict=True):
        loss, steps = best.get(pair["start"], (width, ()))
        if loss + width - gain > best.get(pair["end"], (width,))[0]:
            best[pair["end"]] = (loss + width - gain, (*steps, pair))
    if not best:
        return Path((1,), ())
    _, steps = max(best.values(), key=lambda path: path[0])
    return Path(tuple(int(hole) + 1 for hole in (steps[0]["start"], *(step["end"] for step in steps))), steps)


def closest_spacing(xs: Sequence[float], ys: Sequence[float]) -> float:
    """The least distance between the centres of two holes."""
    return min(math.dist(first, second) for first, second in combinations(zip(xs, ys, strict=True), 2))


def count(numbers: Sequence[float]) -> float:
    return float(len(numbers))
