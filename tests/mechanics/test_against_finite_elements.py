"""Each shape against sectionproperties, whose Z is elastic and S plastic, and whose J includes the fillets."""

from functools import cache
from math import cos, radians, sin

import pytest
from pytest import approx

from kdsrules.mechanics.geometry import angle, box, channel, double_angle, h_shape, pipe, rectangle, round_bar, tee

analysis = pytest.importorskip("sectionproperties.analysis")
library = pytest.importorskip("sectionproperties.pre.library")

ARC = 16  # points on a fillet
SLOPE = radians(5)


def _pair_of_angles(gap):
    right = library.angle_section(d=100, b=75, t=7, r_r=10, r_t=5, n_r=ARC).mirror_section("x", (0, 0))
    right = right.shift_section(x_offset=gap / 2)
    return right + right.mirror_section("y", (0, 0))


# Name: the shape under test, the same shape as a polygon, and the largest element in mm².
CASES = {
    "H": (h_shape(400, 8, 200, 13, 200, 13, 16), lambda: library.i_section(400, 200, 13, 8, 16, ARC), 60),
    "stocky H": (h_shape(498, 45, 432, 70, 432, 70, 22), lambda: library.i_section(498, 432, 70, 45, 22, ARC), 600),
    "unequal flanges": (
        h_shape(600, 10, 300, 20, 200, 12, 0),
        lambda: library.mono_i_section(d=600, b_t=300, b_b=200, t_ft=20, t_fb=12, t_w=10, r=0, n_r=1),
        60,
    ),
    "small channel": (
        channel(100, 50, 5, 7.5, 8, 4, SLOPE),
        lambda: library.tapered_flange_channel(100, 50, 7.5, 5, 8, 4, 5, ARC),
        15,
    ),
    "large channel": (
        channel(380, 100, 13, 20, 24, 12, SLOPE),
        lambda: library.tapered_flange_channel(380, 100, 20, 13, 24, 12, 5, ARC),
        80,
    ),
    "parallel channel": (
        channel(200, 80, 7.5, 11, 12, 0, 0),
        lambda: library.channel_section(200, 80, 11, 7.5, 12, ARC),
        40,
    ),
    "tee": (tee(200, 200, 8, 13, 16), lambda: library.tee_section(200, 200, 13, 8, 16, ARC), 40),
    "equal angle": (angle(90, 90, 7, 10, 5), lambda: library.angle_section(90, 90, 7, 10, 5, ARC), 20),
    "unequal angle": (angle(150, 90, 9, 12, 6), lambda: library.angle_section(150, 90, 9, 12, 6, ARC), 30),
    "double angle": (double_angle(100, 75, 7, 10, 5, 9), lambda: _pair_of_angles(9), 100),
    "box": (box(100, 200, 6, 12), lambda: library.rectangular_hollow_section(100, 200, 6, 12, ARC), 30),
    "pipe": (pipe(165.2, 6), lambda: library.circular_hollow_section(165.2, 6, 128), 30),
    "rectangle": (rectangle(100, 25), lambda: library.rectangular_section(100, 25), 20),
    "round bar": (round_bar(30), lambda: library.circular_section(30, 128), 20),
}

# Name: the least and greatest ratio to the finite-element value, of J and then of C_w.
TORSION = {
    "H": (0.8, 1.0, 1.0, 1.03),
    "stocky H": (0.97, 1.02, 1.0, 1.03),
    "unequal flanges": (1.0, 1.03, 0.99, 1.01),
    "small channel": (0.8, 1.0, 0.95, 1.0),
    "large channel": (0.8, 1.0, 0.95, 1.0),
    "parallel channel": (0.8, 1.0, 0.95, 1.0),
    "tee": (0.8, 1.0, 0.9, 1.1),
    "equal angle": (0.8, 1.0, 0.9, 1.1),
    "unequal angle": (0.8, 1.0, 0.9, 1.1),
    "box": (0.97, 1.0, 0, 0),
    "pipe": (0.998, 1.002, 0, 0),
    "rectangle": (0.998, 1.002, 0, 0),
    "round bar": (0.998, 1.002, 0, 0),
}


@cache
def solved(name):
    _, polygon, element_area = CASES[name]
    section = analysis.Section(polygon().create_mesh([element_area]))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    if name in TORSION:
        section.calculate_warping_properties()
    return section


@pytest.mark.parametrize("name", CASES)
def test_area_properties(name):
    g, section = CASES[name][0], solved(name)
    left, right, bottom, top = section.geometry.calculate_extents()
    x, y = section.get_c()
    assert (g.A, g.I_x, g.I_y) == approx((section.get_area(), *section.get_ic()[:2]), rel=1e-3)
    assert (g.I_w, g.I_z) == approx(section.get_ip(), rel=1e-3)
    assert (g.Z_x, g.Z_y) == approx(section.get_s(), rel=1e-3)
    assert (g.x_left, g.x_right, g.y_bot, g.y_top) == approx((x - left, right - x, y - bottom, top - y), rel=1e-3)
    assert g.y_p == approx(top - section.get_pc()[1], rel=1e-3)


@pytest.mark.parametrize("name", TORSION)
def test_torsion(name):
    g, section = CASES[name][0], solved(name)
    least_J, greatest_J, least_C_w, greatest_C_w = TORSION[name]
    assert least_J <= g.J / section.get_j() <= greatest_J
    assert least_C_w * section.get_gamma() <= g.C_w <= greatest_C_w * abs(section.get_gamma())
    (x, y), (x_shear, y_shear) = section.get_c(), section.get_sc_t()
    assert (g.x_0, g.y_0) == approx((x_shear - x, y_shear - y), rel=0.05, abs=0.1)


@pytest.mark.parametrize("name", ["equal angle", "unequal angle"])
def test_principal_axes_of_angles(name):
    g, section = CASES[name][0], solved(name)
    alpha = radians(section.get_phi() % 180)
    centre_x, centre_y = section.get_c()

    def distances(x, y):
        x, y = x - centre_x, y - centre_y
        return abs(x * cos(alpha) + y * sin(alpha)), abs(y * cos(alpha) - x * sin(alpha))

    along_w, along_z = zip(*(distances(*point) for point in section.geometry.points), strict=True)
    assert g.alpha == approx(alpha, rel=1e-3)
    assert (g.w_0, g.z_0) == approx(distances(*section.get_sc_t()), rel=0.05, abs=0.1)
    assert g.c_w == approx(max(along_z), rel=1e-3)
    assert 0.999 <= g.c_z / max(along_w) <= 1.06  # the toe is taken as square
    assert g.beta_w == approx(abs(section.get_beta_p()[0]), rel=0.05, abs=0.1)
