"""The lightest KS sections that pass every load case of a member."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from kdsrules.errors import InputError
from kdsrules.mechanics import geometry
from kdsrules.mechanics.sections import Section, catalogue

SHAPES = ("H", "C", "T", "L", "2L", "B", "P")
_DENSITY = 7.85e-3  # kg per metre, for each mm² of steel


@dataclass(frozen=True)
class Limits:
    """In mm."""

    least_depth: float = 0.0
    depth: float = float("inf")
    width: float = float("inf")


def mass(section: Section) -> float:
    """In kg/m, by the nominal thickness."""
    s = section
    areas: dict[str, Callable[[], float]] = {
        "H": lambda: geometry.h_shape(s.d, s.t_w, s.b_f, s.t_f, s.b_f, s.t_f, s.r_fillet).A,
        "C": lambda: geometry.channel(s.d, s.b_f, s.t_w, s.t_f, s.r_fillet, s.r_toe, s.slope).A,
        "T": lambda: geometry.tee(s.d, s.b_f, s.t_w, s.t_f, s.r_fillet).A,
        "L": lambda: geometry.angle(s.b_l, s.b_s, s.t, s.r_fillet, s.r_toe).A,
        "2L": lambda: 2 * geometry.angle(s.b_l, s.b_s, s.t, s.r_fillet, s.r_toe).A,
        "B": lambda: geometry.box(s.H, s.B, s.t, 2 * s.t).A,
        "P": lambda: geometry.pipe(s.D, s.t).A,
    }
    return _DENSITY * areas[s.shape]()


def candidates(shapes: Sequence[str], limits: Limits) -> Iterator[Section]:
    """The lightest first."""
    for shape in set(shapes) - set(SHAPES):
        raise InputError(f"KS has no list of sizes for the shape {shape}. Give --shapes, of: {', '.join(SHAPES)}.")
    sections = (section for shape in dict.fromkeys(shapes) for section in catalogue(shape))
    for s in sorted(sections, key=mass):
        depth, width = max(s.d, s.b_l, s.H, s.D), max(s.b_f, s.b_s * (2 if s.shape == "2L" else 1), s.B, s.D)
        if limits.least_depth <= depth <= limits.depth and width <= limits.width:
            yield s
