"""Whole jobs: second-order demands (3.5), interaction (chapter 7), ratio and verdict.

A model-written calculation, made from the text of the 2014 standard apart from the rules. Units are N and mm.
"""

from copy import copy
from dataclasses import dataclass, field
from math import hypot, inf, pi, sqrt

import reference_compression as column
import reference_flexure as open_shapes
import reference_flexure_other as other
import reference_shear_tension as direct
from reference_section import E, Member, NotCovered, via

PSI = {  # table 3.5.2.1-1
    "pinned-uniform": 0.0,
    "propped-uniform": -0.4,
    "fixed-uniform": -0.4,
    "pinned-point": -0.2,
    "propped-point": -0.3,
    "fixed-point": -0.2,
}


@dataclass
class Outcome:
    results: dict = field(default_factory=dict)
    ratios: list = field(default_factory=list)
    limits_hold: bool = True
    covered: bool = True
    stable: bool = True
    method_applies: bool = True

    @property
    def ratio(self):
        return max(self.ratios, default=0.0)

    @property
    def verdict(self):
        if self.ratio > 1 or not (self.limits_hold and self.stable):
            return "fail"
        return "pass" if self.covered and self.method_applies else "out-of-scope"

    def demand(self, force, name, strength, *arguments):
        """The ratio of one force to its design strength."""
        if not force:
            return 0.0
        try:
            capacity = strength(*arguments)
        except NotCovered:
            self.covered = False
            return 0.0
        if name:
            self.results[name] = capacity
        self.ratios.append(abs(force) / capacity)
        return self.ratios[-1]


def calculate(check, job):
    m, out = Member(job), Outcome()
    P_t = m.get("P_u" if check == "tension" else "P_ut", 0.0)
    P_c = m.get("P_u" if check == "compression" else "P_uc", 0.0)
    M_x, M_y = m.get("M_ux", 0.0), m.get("M_uy", 0.0)
    if m.get("method"):
        P_c, M_x, M_y = _second_order(m, out)
    opposite = _opposite_moment(m, M_x)
    m.compressed, m.stretched, m.bent, m.reverses = P_c > 0, P_t > 0, bool(M_x or M_y), bool(opposite)
    if m.get("raise_C_b") and m.L_b:
        m.C_b_gain = via("7.1.2 raised", sqrt(1 + P_t * m.L_b**2 / (pi**2 * E * m.g.I_y)))

    axial = out.demand(P_c, "phi_P_n", column.design_compression, m)
    axial += out.demand(P_t, "phi_P_n", direct.design_tension, m)
    about_x = max(
        out.demand(M_x, "phi_M_nx", design_moment_x, m, _sign(M_x)),
        out.demand(opposite, None, design_moment_x, m, _sign(opposite)),
    )
    about_y = out.demand(M_y, "phi_M_ny", design_moment_y, m)
    shear = _shear(m, out)
    torsion = out.demand(m.get("T_u"), "phi_T_n", direct.design_torsion, m)
    if out.stable:
        if torsion > 0.2 and out.covered:  # Reading: the ratios of the two moments add.
            out.ratios.append(via("7.3.2-1", axial + about_x + about_y + (shear + torsion) ** 2))
        if m.get("by_planes") and _may_separate_planes(m) and about_y < 0.05:
            out.ratios.append(_by_planes(m, P_c, abs(M_x)))
        elif sum(map(bool, (P_c + P_t, M_x, M_y))) > 1:
            out.ratios.append(_interaction(m, axial, about_x + about_y, _sign(M_x)))
        if P_t and M_x and m.get("flange_holes"):
            out.ratios.append(_holed_flange(m, P_t, M_x))
    out.limits_hold = _limits_hold(m, out, M_x, opposite)
    return out


def _sign(moment):
    return 1 if moment >= 0 else -1


def _opposite_moment(m, M_x):
    if m.get("M_ltx"):  # Reading: a moment from sway acts with either sign.
        return via("reversed by sway", -M_x)
    if m.get("curvature_x") == "double":
        return via("reversed by double curvature", -_sign(M_x) * m.M_1x)
    return 0.0


def _limits_hold(m, out, *moments):
    if m.compressed and m.shape == "2L" and not column.connectors_are_close_enough(m):
        return via("5.6.2 broken", False)
    if m.stretched and m.shape in ("L", "2L", "T") and out.covered and direct.shear_lag(m) < 0.6:
        return via("4.2.3 broken", False)
    return m.shape not in ("H", "BH") or all(open_shapes.proportions_hold(m, _sign(M)) for M in moments if M)


def design_moment_x(m, sign):
    match m.shape:
        case "H" | "BH" | "C":
            holed = open_shapes.flange_rupture(m, sign, direct.hole_width(m)) if m.get("flange_holes") else inf
            return 0.9 * min(open_shapes.strong_axis(m, sign), holed)
        case "T" | "2L":
            return 0.9 * other.tee(m, sign)
        case "L":
            return 0.9 * other.angle_about_x(m, sign)
        case "B":
            return 0.9 * other.box(m, "x")
    return 0.9 * (other.pipe(m) if m.shape == "P" else other.bar(m, "x"))


def design_moment_y(m):
    match m.shape:
        case "H" | "BH" | "C":
            return 0.9 * open_shapes.weak_axis(m)
        case "L":
            return 0.9 * other.angle_minor(m)
        case "B":
            return 0.9 * other.box(m, "y")
    return 0.9 * (other.pipe(m) if m.shape == "P" else other.bar(m, "y"))


def _shear(m, out):
    V, V_flange = m.get("V_u", 0.0), m.get("V_u_flange", 0.0)
    if m.shape in ("P", "RB"):
        return out.demand(hypot(V, V_flange), "phi_V_n", direct.design_shear, m)
    along_web = out.demand(V, "phi_V_n", direct.design_shear, m)
    return max(along_web, out.demand(V_flange, "phi_V_n_flange", direct.design_flange_shear, m))


def _interaction(m, axial, bending, sign):
    lopsided = m.shape in ("T", "2L") or (m.get("singly") and not 0.1 <= open_shapes.sides(m, sign).share <= 0.9)
    if m.shape == "L" or (m.compressed and lopsided):  # Reading: the three stresses add at one point.
        return via("7.2-1", axial + bending)
    return _beam_column(axial, bending)


def _beam_column(axial, bending):
    if axial >= 0.2:
        return via("7.1.1-1", axial + 8 / 9 * bending)
    return via("7.1.1-2", axial / 2 + bending)


def _may_separate_planes(m):
    s = open_shapes.sides(m, 1)
    return m.KL_z <= m.KL_y and s.flange <= s.flange_p and s.web <= s.web_p and not column.has_slender_plate(m)


def _by_planes(m, P, M):
    """7.1.3."""
    in_plane = _beam_column(P / column.design_compression_in_plane(m, m.KL_x / m.r_x), M / (0.9 * m.F_y * m.g.Z_x))
    axial = P / column.design_compression_in_plane(m, m.KL_y / m.r_y)
    uniform = copy(m)
    uniform.C_b, uniform.M_max = 1.0, None
    M_r = 0.9 * open_shapes.strong_axis(uniform, 1)
    return via("7.1.3", max(in_plane, axial * (1.5 - 0.5 * axial) + M / (open_shapes.moment_gradient(m) * M_r)))


def _holed_flange(m, P_t, M_x):
    M_n = open_shapes.flange_rupture(m, _sign(M_x), direct.hole_width(m))
    return via("7.4-1", P_t / direct.design_rupture(m) + abs(M_x) / (0.9 * min(M_n, m.F_y * m.g.Z_x)))


def _second_order(m, out):
    """The compression and the two moments of 3.5.2."""
    B_2 = m.get("B_2", 1.0)
    if m.get("P_story"):
        P_e_story = (1 - 0.15 * m.P_mf / m.P_story) * m.H_story * m.L_story / m.Delta_H
        B_2 = via("3.5.2.2-1", 1 / (1 - m.P_story / P_e_story))
    P = m.P_nt + B_2 * m.get("P_lt", 0.0)
    squash = P / (m.F_y * m.g.A)
    stiffness = 1.0
    if m.method == "direct":
        stiffness = 0.8 * (via("3.2.1.3-2", 4 * squash * (1 - squash)) if squash > 0.5 else via("3.2.1.3-1", 1.0))
    elif B_2 > 1.5:
        out.method_applies = via("3.3.1 broken", False)
    if m.method == "first-order" and squash > 0.5:
        out.method_applies = via("3.4.1-1 broken", False)
    moments = []
    for axis, I, L in (("x", m.g.I_x, m.L_x), ("y", m.g.I_y, m.L_y)):
        M_nt, M_lt = m.get(f"M_nt{axis}", 0.0), m.get(f"M_lt{axis}", 0.0)
        P_e1 = pi**2 * stiffness * E * I / (m.get("K_1", 1.0) * L) ** 2
        B_1 = 1.0
        if M_nt and P_e1 <= P:
            out.stable = via("3.5.2.1 unstable", False)
        elif M_nt:
            raw = _equivalent_moment_factor(m, axis, M_nt, P / P_e1) / (1 - P / P_e1)
            B_1 = out.results[f"B_1{axis}"] = via("3.5.2.1-1", raw) if raw > 1 else via("3.5.2.1-1 floor", 1.0)
        moments.append(B_1 * M_nt + B_2 * M_lt)
    return P, *moments


def _equivalent_moment_factor(m, axis, M_nt, load_ratio):
    if m.get(f"span_load_{axis}"):
        return via("table 3.5.2.1-1", 1 + PSI[m.get(f"span_load_{axis}")] * load_ratio)
    if m.get(f"curvature_{axis}"):
        sign = 1 if m.get(f"curvature_{axis}") == "double" else -1
        return via("3.5.2.1-2", 0.6 - 0.4 * sign * abs(m.get(f"M_1{axis}") / M_nt))
    return m.get(f"C_m{axis}", 1.0)
