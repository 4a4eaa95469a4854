"""The three-span girder of the manual, calculated from the standard's text without the rules. N, mm and MPa."""

import re
from functools import cache
from math import pi, sqrt
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import kdsrules

DOCS = Path(__file__).parents[2] / "docs"
JOB_FILE = DOCS / "examples" / "three-span-girder.yaml"
UNITS = {"": 1, "mm": 1, "MPa": 1, "kN": 1e3, "kN*m": 1e6, "kN·m": 1e6, "×10⁹ mm⁴": 1e9}

E, F_Y, F_U = 205_000, 380, 500
E_C, F_CK = 27_500, 30
D, T_W, L_B = 1800, 14, 5000
T_S, HAUNCH = 240, 50
B_S = 2600  # the spacing of the girders, which is less than 12 t_s and a quarter of either effective span
BARS = ((5730, 70), (2582, 180))  # area, and depth below the top of the deck
N = E / E_C


class Section(NamedTuple):
    y: float  # heights are measured from the underside of the steel
    I: float

    def stress(self, moment, height):
        """Tension is positive."""
        return moment * (self.y - height) / self.I


def section(parts):
    """Each part is its area, the height of its centre and its depth."""
    y = sum(area * centre for area, centre, _ in parts) / sum(area for area, _, _ in parts)
    return Section(y, sum(area * (depth**2 / 12 + (centre - y) ** 2) for area, centre, depth in parts))


class Girder:
    def __init__(self, b_top, t_top, b_bot, t_bot):
        self.b_top, self.t_top, self.b_bot, self.t_bot = b_top, t_top, b_bot, t_bot
        self.d = t_bot + D + t_top
        self.D_t = self.d + HAUNCH + T_S
        self.y_deck = self.D_t - T_S / 2
        self.plates = [
            (b_bot * t_bot, t_bot / 2, t_bot),
            (D * T_W, t_bot + D / 2, D),
            (b_top * t_top, self.d - t_top / 2, t_top),
        ]
        self.area = sum(area for area, _, _ in self.plates)
        self.steel = section(self.plates)
        self.long = section([*self.plates, (B_S * T_S / (3 * N), self.y_deck, T_S)])
        self.short = section([*self.plates, (B_S * T_S / N, self.y_deck, T_S)])
        self.cracked = section([*self.plates, *((area, self.D_t - depth, 0) for area, depth in BARS)])

    def stress(self, moments, height):
        """6.3.1.1.1(1): each stage on its own section, without the concrete if the deck is pulled."""
        pulled = moments[1] + moments[2] < 0
        stages = (self.steel, self.cracked, self.cracked) if pulled else (self.steel, self.long, self.short)
        return sum(stage.stress(moment, height) for stage, moment in zip(stages, moments, strict=True))


SPAN, PIER = Girder(400, 20, 450, 22), Girder(550, 30, 600, 36)


def unit_load(x):
    """Moment and shear at x in the centre span under 1 N/mm on all spans, by the three-moment equation."""
    side, centre = 40_000, 50_000
    at_pier = -(side**3 + centre**3) / (4 * (2 * side + 3 * centre))
    return at_pier + x * (centre - x) / 2, centre / 2 - x


def effects(unit, live):
    """The three stages for strength and for service, and the effect during construction."""
    steel_stage, barriers, surfacing, works = 21 * unit, 4 * unit, 5 * unit, 4 * unit
    strength = (1.25 * steel_stage, 1.25 * barriers + 1.5 * surfacing, 1.8 * live)
    return strength, (steel_stage, barriers + surfacing, 1.3 * live), 1.25 * steel_stage + 1.5 * works


@cache
def jobs():
    return {job["name"]: job["inputs"] for job in yaml.safe_load(JOB_FILE.read_text(encoding="utf-8"))["jobs"]}


def force(job, name):
    number, unit = jobs()[job][name].split()
    return float(number) * UNITS[unit]


def moments(job, suffix=""):
    return [force(job, name + suffix) for name in ("M_D1", "M_D2", "M_LL")]


def plastic_moment(girder):
    """B6.1 by equilibrium: the axis is found by bisection. Returns M_p and D_p."""
    blocks = [(*plate, F_Y, F_Y) for plate in girder.plates] + [(B_S * T_S, girder.y_deck, T_S, 0.85 * F_CK, 0)]

    def forces(axis):
        for area, centre, depth, in_compression, in_tension in blocks:
            bottom, top = centre - depth / 2, centre + depth / 2
            cut = min(max(axis, bottom), top)
            yield in_compression * area * (top - cut) / depth, (top + cut) / 2
            yield -in_tension * area * (cut - bottom) / depth, (cut + bottom) / 2

    low, high = 0, girder.D_t
    for _ in range(60):
        axis = (low + high) / 2
        low, high = (axis, high) if sum(P for P, _ in forces(axis)) > 0 else (low, axis)
    return sum(P * height for P, height in forces(axis)), girder.D_t - axis


def flange_strength(b, t, D_c, R_b):
    """6.3.1.8.2 with C_b = 1. Both flanges of the example lie between L_p and L_r."""
    lambda_pf, lambda_rf = 0.38 * sqrt(E / F_Y), 0.56 * sqrt(E / (0.7 * F_Y))
    r_t = b / sqrt(12 * (1 + D_c * T_W / (3 * b * t)))
    L_p, L_r = r_t * sqrt(E / F_Y), pi * r_t * sqrt(E / (0.7 * F_Y))
    assert L_p < L_B <= L_r
    local, lateral = (b / (2 * t) - lambda_pf) / (lambda_rf - lambda_pf), (L_B - L_p) / (L_r - L_p)
    return (1 - 0.3 * max(local, lateral)) * R_b * F_Y


def shear_strength(girder, d_0):
    """6.3.1.9.3(2), for a web that buckles elastically."""
    aspect = d_0 / D
    k = 5 + 5 / aspect**2
    assert 1.40 * sqrt(E * k / F_Y) < D / T_W
    C = 1.57 * E * k / F_Y / (D / T_W) ** 2
    small_flanges = 2 * D * T_W / (girder.area - D * T_W) > 2.5
    return 0.58 * F_Y * D * T_W * (C + 0.87 * (1 - C) / (sqrt(1 + aspect**2) + (aspect if small_flanges else 0)))


def fatigue_range(job, height, girder):
    sagging = girder.short.stress(force(job, "M_fatigue_positive"), height)
    hogging = girder.cracked if girder is PIER else girder.steel  # the midspan job counts no bars
    return 0.75 * abs(sagging - hogging.stress(force(job, "M_fatigue_negative"), height))


# Each of the next four yields the label on the page, the place in the result, and the value.
def midspan():
    g, M = SPAN, moments("midspan")
    f_top, f_bot = -g.stress(M, g.d), g.stress(M, 0)
    M_p, D_p = plastic_moment(g)
    assert 0.1 * g.D_t < D_p < T_S + HAUNCH + g.t_top  # no web is compressed, so the section is compact
    dead = (M[0], M[1], 0)
    M_y = sum(dead) + min((F_Y - abs(g.stress(dead, y))) / abs(g.short.stress(1, y)) for y in (0, g.d))
    F_nc = flange_strength(g.b_top, g.t_top, g.d - g.t_top - g.steel.y, R_b=1)
    yield "I, steel", "girder_properties.I_NC", g.steel.I
    yield "I, long-term", "girder_properties.I_LT", g.long.I
    yield "I, short-term", "girder_properties.I_ST", g.short.I
    yield "top flange stress", "f_top", f_top
    yield "bottom flange stress", "f_bot", f_bot
    yield "D_c", "D_c", f_top / (f_top + f_bot) * g.d - g.t_top
    yield "M_p", "M_p", M_p
    yield "M_y", "M_y", M_y
    yield "M_n", "M_n", min(M_p * (1.07 - 0.7 * D_p / g.D_t), 1.3 * M_y)
    yield "V_n", "phi_V_n", shear_strength(g, 5000)
    buckling = "girder_construction_flexure.compression_buckling[bare_stage]"
    yield (
        "top flange stress in construction",
        f"{buckling} demand",
        -g.steel.stress(force("midspan", "M_construction"), g.d),
    )
    yield "F_nc in construction", f"{buckling} limit", F_nc
    service = "girder_permanent_deformation.bottom_flange[in_service] demand"
    yield "bottom flange stress in service", service, g.stress(moments("midspan", "_service"), 0)
    yield (
        "fatigue stress range",
        "load_induced_fatigue.stress_range[flange_detail] demand",
        fatigue_range("midspan", 0, g),
    )


def pier():
    g, M = PIER, moments("pier")
    D_c = g.cracked.y - g.t_bot
    a_wc = 2 * D_c * T_W / (g.b_bot * g.t_bot)
    R_b = min(1 - a_wc / (1200 + 300 * a_wc) * (2 * D_c / T_W - 5.7 * sqrt(E / F_Y)), 1)
    yield "I, steel", "girder_properties.I_NC", g.steel.I
    yield "I, steel and bars", "girder_properties.I_CR", g.cracked.I
    yield "top flange stress", "f_top", -g.stress(M, g.d)
    yield "bottom flange stress", "f_bot", g.stress(M, 0)
    yield "D_c", "D_c", D_c
    yield "R_b", "load_shedding.R_b", R_b
    yield "F_nc", "F_nc", flange_strength(g.b_bot, g.t_bot, D_c, R_b)
    yield "V_n", "phi_V_n", shear_strength(g, 2500)
    F_crw = min(0.9 * E * 9 / (D_c / T_W) ** 2, F_Y)
    yield "F_crw in service", "girder_permanent_deformation.web[in_service] limit", F_crw
    yield (
        "fatigue stress range",
        "load_induced_fatigue.stress_range[flange_detail] demand",
        fatigue_range("pier", g.d, g),
    )
    yield (
        "bearing strength of the stiffeners",
        "girder_bearing_stiffener.bearing limit",
        1.4 * 2 * (240 - 30) * 24 * F_Y,
    )


def flange_force(flange):
    """9.2.1(3): the larger design force of the two senses of bending. The flange is an index of `plates`."""
    M_D1, M_D2, M_LL = moments("splice")
    area, _, t = SPAN.plates[flange]
    in_tension = min(0.75 * F_U / (0.90 * F_Y) * (area - 4 * 24 * t), area)
    found = []
    for live in (M_LL, force("splice", "M_LL_reverse")):
        f = {index: SPAN.stress((M_D1, M_D2, live), SPAN.plates[index][1]) for index in (0, 2)}
        f_cf = max(map(abs, f.values()))
        F_cf = max((f_cf + F_Y) / 2, 0.75 * F_Y)
        found.append(max(F_cf / f_cf * abs(f[flange]), 0.75 * F_Y) * (in_tension if f[flange] > 0 else area))
    return max(found)


def splice():
    for name, key, flange, bolts, filler in (("top", "P_u_top", 2, 16, 10), ("bottom", "P_u_bot", 0, 20, 14)):
        shear = bolts * 0.75 * 400 * pi * 22**2 / 4 * (1 - 0.0154 * (filler - 6))
        yield f"{name} flange design force", key, flange_force(flange)
        yield f"{name} bolts, shear strength of one plane", f"girder_flange_splice.bolt_shear[{name}] limit", shear
    yield "bottom bolts, slip strength of one plane", "girder_flange_splice.slip[bottom] limit", 20 * 0.45 * 203e3
    V_u, V_n = force("splice", "V_u"), shear_strength(SPAN, 5000)
    yield "web design shear", "V_uw", 1.5 * V_u if V_u < 0.5 * V_n else (V_u + V_n) / 2


def stud_pitch(girder):
    Q = B_S * T_S / N * (girder.y_deck - girder.short.y)
    return 3 * 18.9 * 22**2 / (force("studs", "V_f") * Q / girder.short.I)


def studs():
    Q_r = 0.85 * min(0.27 * 22**2 * sqrt(F_CK * E_C), 0.8 * pi * 22**2 / 4 * 400)
    P_p = min(0.85 * F_CK * B_S * T_S, F_Y * SPAN.area)
    P_n = min(0.45 * F_CK * B_S * T_S, F_Y * PIER.area)
    yield "Q_r", "Q_r", Q_r
    yield "studs needed from midspan to the pier", "n_pier", (P_p + P_n) / Q_r
    yield "greatest pitch for fatigue", "p_max", stud_pitch(SPAN)


CALCULATIONS = (midspan, pier, splice, studs)


@pytest.fixture(scope="module")
def results():
    return {result.name: result for result in kdsrules.check_file(JOB_FILE)}


def test_every_job_passes_and_uses_all_its_inputs(results):
    outcomes = {name: (result.verdict, result.to_dict()["unused"]) for name, result in results.items()}
    assert outcomes == {job.__name__: ("pass", []) for job in CALCULATIONS}


@pytest.mark.parametrize(
    ("job", "x_moment", "M_live", "x_shear", "V_live"),
    [("midspan", 25, 3400, 20, 350), ("pier", 0, -3300, 0, 680), ("splice", 11, 1900, 11, 480)],
)
def test_the_forces_follow_from_the_loads(job, x_moment, M_live, x_shear, V_live):
    strength, service, construction = effects(unit_load(x_moment * 1e3)[0], M_live * 1e6)
    given = [*moments(job), *moments(job, "_service"), force(job, "M_construction")]
    assert given == pytest.approx([*strength, *service, construction], abs=1e6)
    strength, _, construction = effects(unit_load(x_shear * 1e3)[1], V_live * 1e3)
    assert [force(job, "V_u"), force(job, "V_construction")] == pytest.approx([sum(strength), construction], abs=1e3)


@pytest.mark.parametrize("job", CALCULATIONS)
def test_the_rules_give_the_calculated_values(job, results):
    result = results[job.__name__].to_dict()
    found = {step["id"]: step["value"] for step in result["steps"]}
    found |= {name: each["value"] for name, each in result["results"].items()}
    found |= {f"{each['id']} {side}": each[side] for each in result["requirements"] for side in ("demand", "limit")}
    expected = {key: value for _, key, value in job()}
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-9)


def test_the_midspan_section_sets_the_pitch_of_the_studs():
    assert stud_pitch(SPAN) < stud_pitch(PIER)


def test_the_page_shows_the_calculated_values():
    page = (DOCS / "three-span-girder.md").read_text(encoding="utf-8").partition("## Key results")[2]
    rows = re.findall(r"^\| (\w+) \| (.+?) \| (-?[\d,.]+) ?([^|]*?) \|", page.replace("`", ""), re.M)
    expected = {(job.__name__, label): value for job in CALCULATIONS for label, _, value in job()}
    assert [row[:2] for row in rows] == list(expected)
    for job, label, figure, unit in rows:
        decimals = len(figure.partition(".")[2])
        assert figure == f"{expected[job, label] / UNITS[unit]:,.{decimals}f}", (job, label)
