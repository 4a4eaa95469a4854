"""Nominal flexural strength of H shapes and channels by 6.2.1.1.2 to 6.2.1.1.6 and 6.2.1.1.13.

A model-written calculation, made from the text of the 2014 standard apart from the rules. Units are N and mm.
"""

from math import inf, pi, sqrt
from types import SimpleNamespace

from reference_section import E, NotCovered, between, least, limit_state, via


def moment_gradient(m):
    C_b = m.get("C_b", 1.0)
    if m.get("M_max"):
        C_b = via("6.2.1.1.1-1", 12.5 * m.M_max / (2.5 * m.M_max + 3 * m.M_A + 4 * m.M_B + 3 * m.M_C))
    return C_b * m.C_b_gain


def sides(m, sign):
    """What belongs to the compressed side and to the stretched one. A positive moment compresses the top."""
    g = m.g
    (b_c, t_c), (b_t, t_t) = m.flanges if sign > 0 else m.flanges[::-1]
    y_c, y_t, y_p = (g.y_top, g.y_bot, g.y_p) if sign > 0 else (g.y_bot, g.y_top, m.d - g.y_p)
    s = SimpleNamespace(b_c=b_c, t_c=t_c, b_t=b_t, t_t=t_t, S_c=g.I_x / y_c, S_t=g.I_x / y_t)
    s.h_c, s.h_p = 2 * (y_c - t_c - m.r), 2 * (y_p - t_c - m.r)
    s.share = t_c * b_c**3 / 12 / g.I_y
    s.web, s.flange = s.h_c / m.t_w, b_c / t_c / (1 if m.shape == "C" else 2)
    s.web_r, s.web_p = 5.70 * m.root, 3.76 * m.root
    if m.singly:
        shape_factor = g.Z_x / m.S_x
        limit = s.h_c / s.h_p * m.root / (0.54 * shape_factor - 0.09) ** 2 if s.h_p > 0 else inf
        s.web_p = min(limit, s.web_r)
    s.F_L = 0.7 * m.F_y
    if s.web <= s.web_r and s.S_t / s.S_c < 0.7:
        s.F_L = via("6.2.1.1.4-6b", m.F_y * max(s.S_t / s.S_c, 0.5))
    s.flange_p = 0.38 * m.root
    s.flange_r = 0.95 * sqrt(m.k_c * E / s.F_L) if m.shape == "BH" else m.root
    s.a_w = s.h_c * m.t_w / (b_c * t_c)
    return s


def strong_axis(m, sign):
    s = sides(m, sign)
    if m.shape == "C" and (s.web > s.web_p or s.flange > s.flange_p):
        raise NotCovered(via("channel not compact", "6.2.1.1.2"))
    if s.web > s.web_r:
        return least(_slender_web(m, s))
    return least(_other_web(m, s) if m.singly or s.web > s.web_p else _compact_web(m, s))


def _limiting_length(radius, stress, k):
    return 1.95 * radius * E / stress * sqrt(k + sqrt(k**2 + 6.76 * (stress / E) ** 2))


def _elastic_stress(m, radius, k):
    slenderness = m.L_b / radius
    return moment_gradient(m) * pi**2 * E / slenderness**2 * sqrt(1 + 0.078 * k * slenderness**2)


def _compact_web(m, s):
    g = m.g
    M_p, M_r = m.F_y * g.Z_x, 0.7 * m.F_y * m.S_x
    yield limit_state("6.2.1.1.2-1", M_p)
    r_ts = sqrt(sqrt(g.I_y * g.C_w) / m.S_x)
    c = m.h_o / 2 * sqrt(g.I_y / g.C_w) if m.shape == "C" else 1.0
    k = g.J * c / (m.S_x * m.h_o)
    L_p, L_r = 1.76 * m.r_y * m.root, _limiting_length(r_ts, 0.7 * m.F_y, k)
    if m.L_b > L_r:
        yield limit_state("6.2.1.1.2-3", _elastic_stress(m, r_ts, k) * m.S_x)
    elif m.L_b > L_p:
        yield limit_state("6.2.1.1.2-2", moment_gradient(m) * between(M_p, M_r, m.L_b, L_p, L_r))
    if s.flange > s.flange_r:
        yield limit_state("6.2.1.1.3-2", 0.9 * E * m.k_c * m.S_x / s.flange**2)
    elif s.flange > s.flange_p:
        yield limit_state("6.2.1.1.3-1", between(M_p, M_r, s.flange, s.flange_p, s.flange_r))


def _flange_radius(m, s):
    return s.b_c / sqrt(12 * (m.h_o / m.d + s.a_w * m.h**2 / (6 * m.h_o * m.d)))


def _other_web(m, s):
    M_p = m.F_y * min(m.g.Z_x, 1.6 * s.S_c)

    def plastified(M_y):
        if s.web <= s.web_p:
            return via("6.2.1.1.4-9a", M_p)
        return via("6.2.1.1.4-9b", min(between(M_p, M_y, s.web, s.web_p, s.web_r), M_p))

    small_flange = s.share <= 0.23
    top = via("6.2.1.1.4 small flange", m.F_y * s.S_c) if small_flange else plastified(m.F_y * s.S_c)
    yield limit_state("6.2.1.1.4-1", top)
    r_t, k = _flange_radius(m, s), 0.0 if small_flange else m.g.J / (s.S_c * m.h_o)
    L_p, L_r = 1.1 * r_t * m.root, _limiting_length(r_t, s.F_L, k)
    if m.L_b > L_r:
        yield limit_state("6.2.1.1.4-3", _elastic_stress(m, r_t, k) * s.S_c)
    elif m.L_b > L_p:
        yield limit_state("6.2.1.1.4-2", moment_gradient(m) * between(top, s.F_L * s.S_c, m.L_b, L_p, L_r))
    if s.flange > s.flange_r:
        yield limit_state("6.2.1.1.4-14", 0.9 * E * m.k_c * s.S_c / s.flange**2)
    elif s.flange > s.flange_p:
        yield limit_state("6.2.1.1.4-13", between(top, s.F_L * s.S_c, s.flange, s.flange_p, s.flange_r))
    if s.S_t < s.S_c:
        yield limit_state("6.2.1.1.4-15", plastified(m.F_y * s.S_t))


def _slender_web(m, s):
    a_w = min(s.a_w, 10)
    modulus = s.S_c * min(1 - a_w / (1200 + 300 * a_w) * (s.web - 5.7 * m.root), 1.0)
    yield limit_state("6.2.1.1.5-1", m.F_y * modulus)
    r_t = _flange_radius(m, s)
    L_p, L_r = 1.1 * r_t * m.root, pi * r_t * sqrt(E / (0.7 * m.F_y))
    if m.L_b > L_r:
        yield limit_state("6.2.1.1.5-4", _elastic_stress(m, r_t, 0.0) * modulus)
    elif m.L_b > L_p:
        yield limit_state("6.2.1.1.5-3", moment_gradient(m) * between(1, 0.7, m.L_b, L_p, L_r) * m.F_y * modulus)
    if s.flange > s.flange_r:
        yield limit_state("6.2.1.1.5-9", 0.9 * E * m.k_c / s.flange**2 * modulus)
    elif s.flange > s.flange_p:
        yield limit_state("6.2.1.1.5-8", between(1, 0.7, s.flange, s.flange_p, s.flange_r) * m.F_y * modulus)
    if s.S_t < s.S_c:
        yield limit_state("6.2.1.1.5-10", m.F_y * s.S_t)


def weak_axis(m):
    if m.g.I_y > m.g.I_x and m.L_b:  # Reading: the clause is for the weaker axis, which cannot buckle sideways.
        raise NotCovered(via("y is the strong axis", "6.2.1.1.6"))
    M_p = m.F_y * min(m.g.Z_y, 1.6 * m.S_y)
    ratio = max(m.flange_slenderness())
    compact = 0.38 * m.root
    slender = 0.95 * sqrt(m.k_c * E / (0.7 * m.F_y)) if m.shape == "BH" else m.root
    if ratio <= compact:
        return via("6.2.1.1.6-1", M_p)
    if ratio <= slender:
        return via("6.2.1.1.6-2", between(M_p, 0.7 * m.F_y * m.S_y, ratio, compact, slender))
    return via("6.2.1.1.6-3", min(0.69 * E / ratio**2, 0.7 * m.F_y) * m.S_y)


def flange_rupture(m, sign, hole_width):
    """M_n of 6.2.1.1.13(1), which is infinite where the holes do not count."""
    s = sides(m, sign)
    net_share = 1 - m.flange_holes * hole_width / s.b_t
    if m.F_u * net_share >= (1.0 if m.F_y / m.F_u <= 0.8 else 1.1) * m.F_y:
        return via("6.2.1.1.13 holes ignored", inf)
    return via("6.2.1.1.13-1", m.F_u * net_share * m.S_x)


def proportions_hold(m, sign):
    """6.2.1.1.13(2)."""
    s, ratio, a = sides(m, sign), m.h / m.t_w, m.get("a")
    if m.singly and not 0.1 <= s.share <= 0.9:
        return via("6.2.1.1.13-2 broken", False)
    if s.web > s.web_r:
        if a and a / m.h <= 1.5:
            if ratio > 11.7 * m.root:
                return via("6.2.1.1.13-3 broken", False)
        elif ratio > 0.42 * E / m.F_y:
            return via("6.2.1.1.13-4 broken", False)
    if not a and ratio > 260:
        return via("6.2.1.1.13 unstiffened web broken", False)
    # Reading: a slender web is held to the limit on its area even where it has stiffeners.
    if (not a or s.web > s.web_r) and m.h * m.t_w > 10 * s.b_c * s.t_c:
        return via("6.2.1.1.13 web area broken", False)
    return True
