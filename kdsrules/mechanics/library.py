"""The functions and records that rules may name, with the dimensions that loading holds them to."""

from kdsrules.language.kinds import TRUTH, Function, Items, Kind, Numbers, Record, Words
from kdsrules.language.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from kdsrules.mechanics import figures, geometry, holes


def _record(name: str, fields: dict[Kind, str]) -> Record:
    return Record(name, tuple((field, kind) for kind, names in fields.items() for field in names.split()))


_PAIRS = Items((("s", LENGTH), ("g", LENGTH)))
_LENGTHS = Numbers(LENGTH)

SECTION = _record(
    "section",
    {
        Words(): "shape nearest",
        TRUTH: "listed",
        LENGTH: "d b_f t_w t_f b_l b_s t H B D b r_fillet r_toe",
        ANGLE: "slope",
    },
)
_GEOMETRY = _record(
    "geometry",
    {
        LENGTH: "y_top y_bot x_left x_right y_p x_0 y_0 x_half y_half w_0 z_0 c_w c_z c_z_toe beta_w",
        LENGTH**2: "A",
        LENGTH**3: "Z_x Z_y",
        LENGTH**4: "I_x I_y I_w I_z J",
        LENGTH**6: "C_w",
        ANGLE: "alpha",
    },
)
_PATH = _record("path", {NUMBER: "n", _PAIRS: "steps"})
_FIGURE = _record("figure", {LENGTH: "top bottom", LENGTH**2: "A", LENGTH**4: "I"})
_PART = _record("part", {LENGTH**2: "A", LENGTH**3: "Q", LENGTH**4: "I"})
_RESULTANT = _record("resultant", {FORCE: "P", MOMENT: "M"})

TYPES: dict[str, Kind] = {
    "pairs": _PAIRS,
    **{record.name: record for record in (SECTION, _GEOMETRY, _PATH, _FIGURE, _PART, _RESULTANT)},
}

FUNCTIONS = {
    "h_shape": Function(geometry.h_shape, (LENGTH,) * 7, _GEOMETRY),
    "channel": Function(geometry.channel, (*(LENGTH,) * 6, ANGLE), _GEOMETRY),
    "tee": Function(geometry.tee, (LENGTH,) * 5, _GEOMETRY),
    "angle": Function(geometry.angle, (LENGTH,) * 5, _GEOMETRY),
    "double_angle": Function(geometry.double_angle, (LENGTH,) * 6, _GEOMETRY),
    "box": Function(geometry.box, (LENGTH,) * 4, _GEOMETRY),
    "pipe": Function(geometry.pipe, (LENGTH,) * 2, _GEOMETRY),
    "rectangle": Function(geometry.rectangle, (LENGTH,) * 2, _GEOMETRY),
    "round_bar": Function(geometry.round_bar, (LENGTH,), _GEOMETRY),
    "hole_pairs": Function(holes.hole_pairs, (_LENGTHS, _LENGTHS), _PAIRS),
    "weakest_path": Function(holes.weakest_path, (_PAIRS, _LENGTHS, LENGTH), _PATH),
    "closest_spacing": Function(holes.closest_spacing, (_LENGTHS, _LENGTHS), LENGTH),
    "count": Function(holes.count, (_LENGTHS,), NUMBER),
    "h_figure": Function(figures.h_figure, (LENGTH,) * 7, _FIGURE),
    "block": Function(figures.block, (LENGTH,) * 3, _FIGURE),
    "bar_ring": Function(figures.bar_ring, (NUMBER, LENGTH, LENGTH**2), _FIGURE),
    "turned": Function(figures.turned, (_FIGURE,), _FIGURE),
    "raised": Function(figures.raised, (_FIGURE, LENGTH), _FIGURE),
    "without": Function(figures.without, (_FIGURE, _FIGURE), _FIGURE),
    "above": Function(figures.above, (_FIGURE, LENGTH), _PART),
    "stressed": Function(figures.stressed, (_FIGURE, LENGTH, STRESS, LENGTH, STRESS), _RESULTANT),
}
