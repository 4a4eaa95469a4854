"""A section as a name and its dimensions, and the catalogue of KS sizes."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from heapq import nsmallest
from importlib.resources import files
from math import log, radians
from typing import Any

DIMENSIONS: dict[str, tuple[str, ...]] = {
    "H": ("d", "b_f", "t_w", "t_f"),
    "BH": ("d", "b_f", "t_w", "t_f"),
    "C": ("d", "b_f", "t_w", "t_f"),
    "T": ("d", "b_f", "t_w", "t_f"),
    "L": ("b_l", "b_s", "t"),
    "2L": ("b_l", "b_s", "t"),
    "B": ("H", "B", "t"),
    "P": ("D", "t"),
    "PL": ("t", "b"),
    "RB": ("D",),
}
"""The dimensions of each shape, in the order of its name."""

_TABLES = {"H": "h_shapes", "T": "h_shapes", "C": "channels", "L": "angles", "2L": "angles", "B": "tubes", "P": "pipes"}
_ROLLED = ("H", "C", "T", "L", "2L")


@dataclass(frozen=True, slots=True)
class Section:
    """Millimetres, and radians for `slope`. A dimension that the shape lacks is 0."""

    name: str
    shape: str
    listed: bool = False  # a KS size; only then are the radii and the slope known
    nearest: str = ""  # KS names close to a rolled size that KS lacks
    d: float = 0.0
    b_f: float = 0.0
    t_w: float = 0.0
    t_f: float = 0.0
    b_l: float = 0.0
    b_s: float = 0.0
    t: float = 0.0
    H: float = 0.0
    B: float = 0.0
    D: float = 0.0
    b: float = 0.0
    r_fillet: float = 0.0
    r_toe: float = 0.0
    slope: float = 0.0

    def __str__(self) -> str:
        return self.name


def section_name(shape: str, sizes: tuple[float, ...]) -> str:
    prefix = "CT" if shape == "T" else shape
    return f"{prefix}-{'x'.join(str(size).removesuffix('.0') for size in sizes)}"


def catalogue(shape: str) -> tuple[Section, ...]:
    """The KS sizes of a shape; none for BH, PL and RB."""
    return tuple(_by_sizes(shape).values())


def sized_section(shape: str, sizes: tuple[float, ...]) -> Section:
    """The section with exactly these positive sizes, given in the order of `DIMENSIONS`."""
    known = _by_sizes(shape)
    if sizes in known:
        return known[sizes]
    section = _section(shape, sizes)
    if shape == "B":
        return replace(section, listed=(sizes[1], sizes[0], sizes[2]) in known)
    return replace(section, nearest=nearest_names(shape, sizes)) if shape in _ROLLED else section


def nearest_names(shape: str, sizes: tuple[float, ...]) -> str:
    """Up to three KS names, nearest first. `sizes` may stop short of the thicknesses."""
    known = _by_sizes(shape)

    def distance(candidate: tuple[float, ...]) -> float:
        # Engineers know a size by its depth and width, so those count for more than the thicknesses.
        return sum(weight * abs(log(a / b)) for weight, a, b in zip((4, 3, 1, 1), sizes, candidate, strict=False))

    return ", ".join(known[candidate].name for candidate in nsmallest(3, known, key=distance))


def _section(shape: str, sizes: tuple[float, ...], **others: Any) -> Section:
    fields: dict[str, Any] = dict(zip(DIMENSIONS[shape], map(float, sizes), strict=True)) | others
    return Section(section_name(shape, sizes), shape, **fields)


@cache
def _by_sizes(shape: str) -> dict[tuple[float, ...], Section]:
    sections = {}
    for row in _rows(_TABLES[shape]) if shape in _TABLES else ():
        if shape == "T":
            row["d"] /= 2
        sizes = tuple(row.pop(name) for name in DIMENSIONS[shape])
        slope = radians(row.pop("slope_degrees", 0.0))
        sections[sizes] = _section(shape, sizes, listed=True, slope=slope, **row)
    return sections


def _rows(table: str) -> Iterator[dict[str, float]]:
    text = (files("kdsrules.mechanics") / "ks" / f"{table}.csv").read_text(encoding="utf-8")
    for row in csv.DictReader(text.splitlines()):
        yield {column: float(cell) for column, cell in row.items()}
