"""Figures against closed forms, and against a sum over thin strips."""

from math import pi, sqrt

import pytest

from kdsrules.errors import InputError
from kdsrules.mechanics.figures import above, bar_ring, block, h_figure, raised, stressed, turned, without


def test_whole_figures_have_the_textbook_area_and_inertia():
    tube = without(block(200, 200, 100), block(180, 180, 90))
    assert pytest.approx((pi * (100**2 - 90**2), pi * (100**4 - 90**4) / 4)) == (tube.A, tube.I)
    slab = raised(block(100, 600, 0), 250)
    assert pytest.approx((200, 300, 600 * 100**3 / 12 + 6e4 * 250**2)) == (slab.bottom, slab.top, slab.I)
    sideways = turned(h_figure(300, 10, 200, 20, 200, 20, 0))
    assert pytest.approx((100, 40 * 200**3 / 12 + 260 * 10**3 / 12)) == (sideways.top, sideways.I)
    bars = bar_ring(4, 600, 500)
    assert pytest.approx((6000, 500 * (8 * 300**2 + 4 * 100**2) + 12 * 500**2 / (4 * pi))) == (bars.A, bars.I)


def rounded_width(y):
    """Of a block 300 deep and 200 wide, with corners of radius 60."""
    return 80 + 2 * sqrt(60**2 - max(abs(y) - 90, 0) ** 2)


@pytest.mark.parametrize(("low", "high"), [(-200, 400), (-120, 130), (30, 30), (100, 140), (160, 170)])
def test_a_ramp_of_stress_agrees_with_strips(low, high):
    force = moment = 0
    for y in ((n + 0.5) / 100 - 150 for n in range(30000)):
        share = y > low if low == high else min(max((y - low) / (high - low), 0), 1)
        strip = (-100 + 350 * share) * rounded_width(y) / 100
        force, moment = force + strip, moment + strip * y
    found = stressed(block(300, 200, 60), low, -100, high, 250)
    assert pytest.approx((force, moment), rel=1e-5, abs=1) == (found.P, found.M)


def test_the_part_above_a_line():
    half = above(block(200, 200, 100), 0)
    assert pytest.approx((pi * 100**2 / 2, 2 * 100**3 / 3, pi * 100**4 / 8)) == (half.A, half.Q, half.I)


@pytest.mark.parametrize(
    "make",
    [
        lambda: block(100, 100, 60),
        lambda: without(block(100, 100, 0), block(120, 50, 0)),
        lambda: bar_ring(1, 100, 100),
        lambda: stressed(block(1, 1, 0), 2, 0, 1, 1),
    ],
)
def test_what_cannot_be_drawn_is_refused(make):
    with pytest.raises(InputError):
        make()
