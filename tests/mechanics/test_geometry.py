import csv
from dataclasses import astuple
from math import inf, isfinite, nan, pi, radians, sqrt
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from kdsrules.errors import InputError
from kdsrules.mechanics.geometry import angle, box, channel, double_angle, h_shape, pipe, rectangle, round_bar, tee
from kdsrules.mechanics.sections import catalogue

# Figures of the KS and JIS section tables; the head of the file says which.
_LINES = Path(__file__).with_name("catalogue_figures.csv").read_text(encoding="utf-8").splitlines()
PRINTED = {row.pop("name"): row for row in csv.DictReader(line for line in _LINES if not line.startswith("#"))}
KS = {section.name: section for shape in ("H", "C", "T", "L", "2L", "B", "P") for section in catalogue(shape)}
TOLERANCE = {"H": 0.005, "C": 0.005, "L": 0.01, "B": 0.005, "P": 0.005}
LOOSER = {"H-808x302x16x30": 0.01}  # its printed I_y is less than that of its flanges alone


def geometry_of(s):
    return {
        "H": lambda: h_shape(s.d, s.t_w, s.b_f, s.t_f, s.b_f, s.t_f, s.r_fillet),
        "C": lambda: channel(s.d, s.b_f, s.t_w, s.t_f, s.r_fillet, s.r_toe, s.slope),
        "T": lambda: tee(s.d, s.b_f, s.t_w, s.t_f, s.r_fillet),
        "L": lambda: angle(s.b_l, s.b_s, s.t, s.r_fillet, s.r_toe),
        "2L": lambda: double_angle(s.b_s, s.b_l, s.t, s.r_fillet, s.r_toe, 9),
        "B": lambda: box(s.H, s.B, s.t, 2 * s.t),
        "P": lambda: pipe(s.D, s.t),
    }[s.shape]()


def in_table_units(g):
    return {
        "mass": g.A * 7850e-6,
        "A": g.A / 1e2,
        "I_x": g.I_x / 1e4,
        "I_y": g.I_y / 1e4,
        "S_x": g.I_x / g.y_top / 1e3,
        "S_y": g.I_y / g.x_right / 1e3,
        "x_left": g.x_left / 10,
    }


def assert_has(geometry, **expected):
    assert {name: getattr(geometry, name) for name in expected} == approx(expected, rel=1e-9, abs=1e-9)


def assert_coherent(g):
    assert all(isfinite(value) for value in astuple(g)[1:])
    assert min(g.A, g.I_z, g.J, g.y_top, g.y_bot, g.x_left, g.x_right, g.c_w, g.c_z_toe) > 0
    assert g.C_w >= 0
    assert g.I_w + g.I_z == approx(g.I_x + g.I_y)
    assert 0 < g.y_p < g.y_top + g.y_bot
    assert g.I_x / max(g.y_top, g.y_bot) < g.Z_x < sqrt(g.A * g.I_x)
    assert g.I_y / max(g.x_left, g.x_right) < g.Z_y < sqrt(g.A * g.I_y)


@pytest.mark.parametrize("name", PRINTED)
def test_catalogue_figures(name):
    printed = {quantity: float(figure) for quantity, figure in PRINTED[name].items() if figure}
    computed = in_table_units(geometry_of(KS[name]))
    tolerance = LOOSER.get(name, TOLERANCE[KS[name].shape])
    assert printed
    assert {quantity: computed[quantity] for quantity in printed} == approx(printed, rel=tolerance)


def test_catalogue_is_whole():
    counts = {"H": 96, "T": 96, "C": 16, "L": 61, "2L": 61, "B": 105, "P": 45, "BH": 0, "PL": 0, "RB": 0}
    assert {shape: len(catalogue(shape)) for shape in counts} == counts
    assert all(section.name in PRINTED for shape in "HCBP" for section in catalogue(shape))
    assert {section.r_fillet for section in catalogue("H") if section.d >= 890} == {28}


def test_every_ks_size_is_accepted():
    for section in KS.values():
        assert_coherent(geometry_of(section))


def test_h_shape_without_fillets():
    I_y = (2 * 13 * 200**3 + 374 * 8**3) / 12
    Z_y = (2 * 13 * 200**2 + 374 * 8**2) / 4
    assert_has(
        h_shape(400, 8, 200, 13, 200, 13, 0),
        A=8192,
        I_x=(200 * 400**3 - 192 * 374**3) / 12,
        I_y=I_y,
        Z_x=(200 * 400**2 - 192 * 374**2) / 4,
        Z_y=Z_y,
        C_w=I_y * 387**2 / 4,
        y_p=200,
        y_half=(2600 * 6.5 + 1496 * 106.5) / 4096,
        x_half=Z_y / 8192,
        c_w=200,
        c_z=100,
    )


def test_fillets_count_in_the_area_and_not_in_j():
    g = h_shape(400, 8, 200, 13, 200, 13, 16)
    assert_has(g, A=8192 + (4 - pi) * 16**2, J=(2 * 200 * 13**3 + 374 * 8**3) / 3)
    assert str(g) == "H 400x200x8x13, r 16"


def test_unequal_flanges():
    y_top = (6000 * 10 + 5700 * 305 + 2000 * 595) / 13700
    I_top, I_bot = 20 * 300**3 / 12, 10 * 200**3 / 12
    y_0 = y_top - 10 - 585 * I_bot / (I_top + I_bot)
    either_way_up = {
        "A": 13700,
        "Z_x": 6000 * 95 + 850 * 42.5 + 4850 * 242.5 + 2000 * 490,
        "C_w": 585**2 * I_top * I_bot / (I_top + I_bot),
        "y_half": (2000 * 5 + 2900 * 155) / 4900,
        "x_left": 150,
    }
    assert_has(h_shape(600, 10, 300, 20, 200, 10, 0), y_top=y_top, y_p=105, y_0=y_0, **either_way_up)
    assert_has(h_shape(600, 10, 200, 10, 300, 20, 0), y_bot=y_top, y_p=495, y_0=-y_0, **either_way_up)


def test_parallel_channel():
    b, h, t_w, t_f = 76, 190, 8, 10
    x_left = (1600 * 40 + 1440 * 4) / 3040
    assert_has(
        channel(200, 80, t_w, t_f, 0, 0, 0),
        A=3040,
        x_left=x_left,
        x_0=-(x_left - 4 + 3 * b**2 * t_f / (6 * b * t_f + h * t_w)),
        Z_y=200 * (7.6**2 + 0.4**2) / 2 + 1440 * (44 - 7.6),
        C_w=t_f * b**3 * h**2 / 12 * (3 * b * t_f + 2 * h * t_w) / (6 * b * t_f + h * t_w),
        J=(160 * 10**3 + 180 * 8**3) / 3,
        y_half=(800 * 5 + 720 * 55) / 1520,
        x_half=0,
    )


def test_tee_without_fillets():
    y_top = (2000 * 5 + 1400 * 80) / 3400
    assert_has(
        tee(150, 200, 10, 10, 0),
        y_top=y_top,
        y_p=8.5,
        y_0=y_top - 5,
        Z_x=200 * (8.5**2 + 1.5**2) / 2 + 1400 * 71.5,
        x_half=(2000 * 50 + 1400 * 2.5) / 3400,
        J=340 * 10**3 / 3,
        C_w=2000**3 / 144 + 1450**3 / 36,
        y_half=0,
    )


def test_equal_angle_without_radii():
    c = (1000 * 50 + 900 * 5) / 1900
    assert_has(
        angle(100, 100, 10, 0, 0),
        x_left=c,
        x_0=5 - c,
        I_w=(100**4 - 90**4) / 12,
        w_0=sqrt(2) * (c - 5),
        c_w=100 / sqrt(2),
        c_z=sqrt(2) * c,
        c_z_toe=(110 - 2 * c) / sqrt(2),
        J=190 * 10**3 / 3,
        C_w=2 * 950**3 / 36,
    )


@pytest.mark.parametrize(("legs", "beta_w"), [((8, 6), 3.31), ((8, 4), 5.48), ((6, 4), 3.14), ((5, 3), 2.99)])
def test_beta_w_of_american_angles(legs, beta_w):
    # Inches, from the commentary to AISC 360 section F10, which gives one value for all thicknesses.
    assert angle(*legs, 0.5, 0, 0).beta_w == approx(beta_w, rel=0.02)


def test_double_angle_without_a_gap_has_the_outline_of_a_tee():
    g = double_angle(150, 100, 10, 0, 0, 0)
    assert_has(g, A=4800, y_top=(2000 * 5 + 2800 * 80) / 4800, y_p=30, I_y=(10 * 200**3 + 140 * 20**3) / 12)
    assert_has(g, J=2 * 240 * 10**3 / 3, x_half=0)
    assert_has(double_angle(150, 100, 10, 0, 0, 12), x_left=106, Z_y=10 * 200**2 / 4 + 140 * 20**2 / 4 + 4800 * 6)


def test_box_with_sharp_corners_lying_flat():
    I_y = (100 * 200**3 - 80 * 180**3) / 12
    assert_has(
        box(100, 200, 10, 0),
        A=5600,
        I_x=(200 * 100**3 - 180 * 80**3) / 12,
        Z_x=(200 * 100**2 - 180 * 80**2) / 4,
        J=2 * 10 * (90 * 190) ** 2 / 280,
        C_w=0,
        I_w=I_y,
        alpha=pi / 2,
        c_w=100,
    )


def test_box_with_a_corner_smaller_than_its_wall():
    assert_has(box(100, 100, 10, 4), A=3600 - (4 - pi) * 16)


def test_round_shapes():
    ring = {"A": pi * 900, "I_x": pi * (50**4 - 40**4) / 4, "Z_y": 4 * (50**3 - 40**3) / 3}
    assert_has(pipe(100, 10), J=pi * (50**4 - 40**4) / 2, **ring)
    assert_has(box(100, 100, 10, 50), **ring)
    assert_has(round_bar(20), A=pi * 100, I_y=pi * 2500, Z_x=4000 / 3, J=pi * 5000, C_w=0)


@pytest.mark.parametrize(("ratio", "factor"), [(1, 0.1406), (2, 0.229), (3, 0.263), (10, 0.312), (0.1, 0.00312)])
def test_rectangle(ratio, factor):
    # The classical factors of J = factor * long side * short side³.
    g = rectangle(10 * ratio, 10)
    assert g.J / (ratio * 10**4) == approx(factor, rel=0.002)
    assert_has(g, I_x=10**4 * ratio**3 / 12, Z_y=250 * ratio, y_top=5 * ratio)


def test_symmetry_is_exact():
    for section in KS.values():
        g = geometry_of(section)
        assert g.x_0 == 0 or section.shape in ("C", "L")
        assert g.y_0 == 0 or section.shape in ("T", "L", "2L")
        assert (g.beta_w != 0) == (section.shape == "L" and section.b_l != section.b_s)
        if section.shape == "L" and section.b_l == section.b_s:
            assert (g.I_x, g.z_0, g.alpha) == (g.I_y, 0, pi / 4)
        if section.shape == "B" and section.H == section.B:
            assert (g.I_x, g.Z_x, g.alpha) == (g.I_y, g.Z_y, 0)


def test_radii_may_fill_their_room():
    assert_has(angle(30, 20, 5, 10, 5), A=225 + (1 - pi / 4) * (100 - 50))
    assert_has(h_shape(100, 10, 90, 10, 90, 10, 40), A=9000 - pi * 1600)


@pytest.mark.parametrize(
    ("constructor", "sizes", "message"),
    [
        (h_shape, (100, 8, 100, 50, 100, 50, 0), "t_f of both flanges.*less than d"),
        (h_shape, (400, 120, 200, 13, 100, 13, 0), "t_w.*less than b_f"),
        (h_shape, (400, 8, 200, 13, 200, 13, 97), "r_fillet.*at most 96 mm"),
        (h_shape, (100, 8, 200, 13, 200, 13, 38), "r_fillet.*at most 37 mm"),
        (h_shape, (400, 8, 200, 13, 200, 13, -1), "r_fillet must be 0 or"),
        (h_shape, (nan, 8, 200, 13, 200, 13, 0), "d must be a positive"),
        (h_shape, (400, 8, 200, 13, inf, 13, 0), "b_f must be a positive"),
        (channel, (200, 80, 8, 11, 12, 6, 5), "slope must be in radians"),
        (channel, (200, 80, 8, 3, 0, 0, radians(5)), "less than t_f"),
        (channel, (200, 80, 8, 11, 12, 12, 0), "r_toe.*at most 11 mm"),
        (channel, (200, 80, 8, 11, 70, 6, 0), r"r_fillet \+ r_toe.*at most 72 mm"),
        (channel, (20, 80, 8, 11, 0, 0, 0), "t_f.*less than d"),
        (tee, (10, 200, 8, 13, 0), "t_f.*less than d"),
        (tee, (20, 200, 8, 13, 8), "r_fillet.*at most 7 mm"),
        (angle, (75, 100, 7, 0, 0), "b_l.*at least b_s"),
        (angle, (100, 75, 75, 0, 0), "t .*less than b_s"),
        (angle, (100, 75, 7, 10, 8), "r_toe.*at most 7 mm"),
        (double_angle, (75, 100, 7, 70, 0, 9), "r_fillet.*at most 68 mm"),
        (double_angle, (75, 100, 7, 0, 0, -9), "gap must be 0 or"),
        (box, (100, 200, 50, 0), "t .*less than half of H"),
        (box, (200, 100, 10, 51), "r_corner.*half of B"),
        (pipe, (100, 50), "t .*less than half of D"),
        (pipe, (1e200, 5), "D must be a positive"),
        (rectangle, (100, 0), "b and t must be a positive"),
        (round_bar, (-20,), "D must be a positive"),
    ],
)
def test_impossible_dimensions(constructor, sizes, message):
    with pytest.raises(InputError, match=message):
        constructor(*sizes)


_WIDE, _THIN, _RADIUS = st.floats(5, 2000), st.floats(0.5, 60), st.just(0.0) | st.floats(0.1, 30)


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(
    st.tuples(st.just(h_shape), _WIDE, _THIN, _WIDE, _THIN, _WIDE, _THIN, _RADIUS)
    | st.tuples(st.just(channel), _WIDE, _WIDE, _THIN, _THIN, _RADIUS, _RADIUS, st.floats(0, 0.2))
    | st.tuples(st.just(tee), _WIDE, _WIDE, _THIN, _THIN, _RADIUS)
    | st.tuples(st.just(angle), _WIDE, _WIDE, _THIN, _RADIUS, _RADIUS)
    | st.tuples(st.just(double_angle), _WIDE, _WIDE, _THIN, _RADIUS, _RADIUS, _RADIUS)
    | st.tuples(st.just(box), _WIDE, _WIDE, _THIN, _RADIUS)
)
def test_any_dimensions_are_refused_or_coherent(call):
    constructor, *sizes = call
    try:
        geometry = constructor(*sizes)
    except InputError:
        return
    assert_coherent(geometry)
