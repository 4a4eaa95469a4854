"""Compares the tables of B6.1 with a direct plastic analysis, on random girders. Units are N and mm."""

import random
from collections import Counter

import pytest

GIRDERS = 300
CASES = {("positive", case) for case in ("I", "II", "III", "IV", "V", "VI", "VII")}
CASES |= {("negative", "I"), ("negative", "II")}
UNITS = {"F": "MPa", "f": "MPa", "A": "mm^2"}  # by the first letter of the symbol; the rest are lengths
SHARED = ("f_ck", "F_yr")
BAR_DEPTH = 1e-4  # a layer of bars is a thin strip, so that the axis may lie within it


def random_girder(rng):
    size = rng.choice([0.4, 0.6, 1])
    strengths = rng.choices([315, 355, 450], k=3) if rng.random() < 0.5 else [rng.choice([235, 355, 690])] * 3
    girder = {
        "b_f_top": size * rng.uniform(400, 700),
        "t_f_top": size * rng.uniform(20, 40),
        "D": size * rng.uniform(1200, 2400),
        "t_w": size * rng.uniform(14, 22),
        "b_f_bot": size * rng.uniform(400, 700),
        "t_f_bot": size * rng.uniform(20, 40),
        "b_s": rng.uniform(1500, 3500),
        "t_s": rng.uniform(200, 300),
        "haunch": rng.choice([0, 40, 100]),
        "f_ck": rng.uniform(24, 45),
        "F_yr": rng.choice([400, 500]),
        **dict(zip(("F_y_top", "F_yw", "F_y_bot"), strengths, strict=True)),
    }
    if rng.random() < 0.75:
        girder |= {"A_rt": rng.uniform(1000, 6000), "c_rt": rng.uniform(50, 80)}
    if rng.random() < 0.75:
        girder |= {"A_rb": rng.uniform(1000, 3000), "c_rb": girder["t_s"] - rng.uniform(40, 90)}
    return girder


def strips(girder, sense):
    """Each part as its top and bottom below the top of the deck, its force per depth, and whether it takes tension."""
    parts, level = [], girder["t_s"] + girder["haunch"]
    for width, depth, strength in (
        ("b_f_top", "t_f_top", "F_y_top"),
        ("t_w", "D", "F_yw"),
        ("b_f_bot", "t_f_bot", "F_y_bot"),
    ):
        parts.append((level, level + girder[depth], girder[width] * girder[strength], True))
        level += girder[depth]
    for area, cover in (("A_rt", "c_rt"), ("A_rb", "c_rb")):
        if area in girder:
            top = girder[cover] - BAR_DEPTH / 2
            parts.append((top, top + BAR_DEPTH, girder[area] * girder["F_yr"] / BAR_DEPTH, True))
    if sense == "positive":
        parts.append((0, girder["t_s"], 0.85 * girder["f_ck"] * girder["b_s"], False))
    return parts


def resultants(parts, axis):
    """The force above the axis less that below it, and the moment of both about the axis."""
    force = moment = 0
    for top, bottom, intensity, takes_tension in parts:
        cut = min(max(axis, top), bottom)
        above, below = intensity * (cut - top), intensity * (bottom - cut) * takes_tension
        force += above - below
        moment += above * (axis - (top + cut) / 2) + below * ((cut + bottom) / 2 - axis)
    return force, moment


def plastic_analysis(parts):
    """The depth of the axis at which the forces balance, and their moment."""
    low, high = 0, max(part[1] for part in parts)
    for _ in range(50):
        axis = (low + high) / 2
        force, moment = resultants(parts, axis)
        low, high = (low, axis) if force > 0 else (axis, high)
    return axis, moment


def as_typed(girder, sense):
    inputs = {
        name if name in SHARED else f"girder.{name}": f"{value} {UNITS.get(name[0], 'mm')}"
        for name, value in girder.items()
    }
    return inputs | {"girder_stresses.top_compressed": sense == "positive"}


def test_plastic_moment_agrees_with_a_direct_analysis_in_every_case(shipped):
    code, rng, reached = shipped("kssc-2014"), random.Random("B6.1"), Counter()
    for _ in range(GIRDERS):
        girder, sense = random_girder(rng), rng.choice(["positive", "positive", "negative"])
        axis, moment = plastic_analysis(strips(girder, sense))
        result = code.eval("B6.1", units="N-mm", **as_typed(girder, sense))
        top_of_steel = girder["t_s"] + girder["haunch"]
        if axis > top_of_steel + girder["t_f_top"] + girder["D"] or (sense == "negative" and axis < top_of_steel):
            assert result.verdict == "out-of-scope", (sense, girder)
            continue
        assert float(result["M_p"]) == pytest.approx(moment, rel=1e-6), (sense, girder)
        assert float(result["D_p"]) == pytest.approx(axis, abs=BAR_DEPTH), (sense, girder)
        reached[sense, result["axis"]] += 1
    assert set(reached) == CASES
    assert reached.total() > 0.9 * GIRDERS
