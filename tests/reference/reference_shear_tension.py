"""Design strengths in tension (chapter 4), shear (6.2.1.2) and torsion (7.3.1).

A model-written calculation, made from the text of the 2014 standard apart from the rules. Units are N and mm.
"""

from itertools import combinations, pairwise
from math import pi, sqrt

from reference_section import E, NotCovered, least, limit_state, via

# Table 9.1.1.10-1: standard, oversize, and the lengths of the short and the long slot.
HOLES = {
    "M16": (18, 20, 22, 40),
    "M20": (22, 24, 26, 50),
    "M22": (24, 28, 30, 55),
    "M24": (27, 30, 32, 60),
    "M27": (30, 35, 37, 67),
    "M30": (33, 38, 40, 75),
}


def hole_width(m):
    return HOLES[m.bolt][{"oversize": 1, "short-slot-across": 2, "long-slot-across": 3}.get(m.get("hole"), 0)]


def design_rupture(m):
    return 0.75 * m.F_u * shear_lag(m) * net_area(m)


def design_tension(m):
    return least([limit_state("4.3.1-1", 0.9 * m.F_y * m.g.A), limit_state("4.3.2-1", design_rupture(m))])


def net_area(m):
    if m.connected == "transverse-weld":
        return m.A_connected
    if m.get("slot"):
        return via("4.2.2 slot", m.g.A - 2 * m.slot * m.wall)
    if not m.get("bolt"):
        return m.g.A
    if m.get("holes"):
        return via("4.2.2-2", m.g.A - _widest_loss(m) * m.t)
    if m.shape in ("H", "BH", "C", "T"):
        t_f = max(t for _, t in m.flanges)
        t = {"web": m.t_w, "flanges": t_f}.get(m.connected, max(t_f, m.t_w))
    else:
        t = 2 * m.t if m.shape == "2L" else m.t  # Reading: each hole is in both angles.
    return via("4.2.2-1", m.g.A - m.lines * hole_width(m) * t)


def _widest_loss(m):
    """Tries every set of holes as a path. An angle is unfolded."""
    points = sorted((m.t - hole["y"] if hole.get("leg") == 2 else hole["y"], hole["x"]) for hole in m.holes)
    return max(
        count * hole_width(m) - sum((q[1] - p[1]) ** 2 / (4 * (q[0] - p[0])) for p, q in pairwise(path))
        for count in range(1, len(points) + 1)
        for path in combinations(points, count)
        if all(p[0] < q[0] for p, q in pairwise(path))
    )


def shear_lag(m):
    """U of table 4.2.3-1."""
    if m.connected == "all":
        return via("U case 1", 1.0)
    if m.connected == "transverse-weld":
        return via("U case 3", 1.0)
    rows = m.get("rows", 0)
    l = m.get("l") or (rows - 1) * m.pitch
    if m.shape in ("PL", "P", "B"):
        return _welded_shear_lag(m, l)
    options = [limit_state("U case 2", 1 - _eccentricity(m) / l)] if l > _eccentricity(m) else []
    if m.shape in ("L", "2L") and rows >= 2:
        options.append(limit_state("U case 8, four", 0.8) if rows >= 4 else limit_state("U case 8, fewer", 0.6))
    elif m.shape != "C" and m.connected == "flanges" and rows >= 3:
        wide = m.b_f >= 2 / 3 * m.d
        options.append(limit_state("U case 7, wide", 0.9) if wide else limit_state("U case 7, narrow", 0.85))
    elif m.shape != "C" and m.connected == "web" and rows >= 4:
        options.append(limit_state("U case 7, web", 0.7))
    if not options:
        raise NotCovered(via("U joint too short", "table 4.2.3-1"))
    U, branch = max(options)
    return via(branch, U)


def _eccentricity(m):
    g = m.g
    if m.shape == "L":
        return g.y_bot if m.get("connected_leg") == "short" else g.x_left
    if m.shape == "2L":
        return m.one.x_left if m.upright == m.b_l else m.one.y_bot
    if m.connected == "flanges":
        return g.y_top if m.shape == "T" else g.y_half
    return g.x_left if m.shape == "C" else g.x_half


def _welded_shear_lag(m, l):
    width = {"PL": m.get("b"), "P": m.get("D"), "B": m.get("H")}[m.shape]
    if l < width:
        raise NotCovered(via("U weld too short", "table 4.2.3-1"))
    if m.shape == "PL":
        return via("U case 4", 1.0 if l >= 2 * width else 0.87 if l >= 1.5 * width else 0.75)
    if m.shape == "P":
        return via("U case 5, long", 1.0) if l >= 1.3 * m.D else via("U case 5, short", 1 - m.D / pi / l)
    if m.connected == "gusset":
        return via("U case 6, one gusset", 1 - (m.B**2 + 2 * m.B * m.H) / (4 * (m.B + m.H)) / l)
    return via("U case 6, two gussets", 1 - m.B**2 / (4 * (m.B + m.H)) / l)


def _shear_coefficient(m, ratio, k_v):
    root = sqrt(k_v) * m.root
    if ratio <= 1.10 * root:
        return via("6.2.1.2.2-2", 1.0)
    if ratio <= 1.37 * root:
        return via("6.2.1.2.2-3", 1.10 * root / ratio)
    return via("6.2.1.2.2-4", 1.51 * root**2 / ratio**2)


def _plate_shear(m, b, t, k_v):
    return 0.9 * 0.6 * m.F_y * b * t * _shear_coefficient(m, b / t, k_v)


def design_shear(m):
    match m.shape:
        case "H" | "BH" | "C":
            return _web_shear(m)
        case "T":
            return via("6.2.1.2.2-6", _plate_shear(m, m.d, m.t_w, 1.2))
        case "L":
            return via("6.2.1.2.4", 0.9 * 0.6 * m.F_y * m.b_l * m.t)
        case "2L":  # Reading: the legs of a double angle, and a plate, are taken as stems.
            return 2 * _plate_shear(m, m.upright, m.t, 1.2)
        case "PL":
            return _plate_shear(m, m.b, m.t, 1.2)
        case "B":
            return via("6.2.1.2.5", 2 * _plate_shear(m, m.flat_H, m.wall, 5))
        case "P":
            ratio = m.D / m.wall
            short = limit_state("6.2.1.2.6-2", 1.60 * E / (sqrt(m.L_v / m.D) * ratio**1.25))
            buckling = max(short, limit_state("6.2.1.2.6-3", 0.78 * E / ratio**1.5))
            return 0.9 * least([buckling, limit_state("6.2.1.2.6 yield", 0.6 * m.F_y)]) * m.g.A / 2
    return 0.9 * 0.6 * m.F_y * m.A_w  # the text gives a round bar no shear area, so the job does


def _web_shear(m):
    ratio, yielding = m.h / m.t_w, 0.6 * m.F_y * m.d * m.t_w
    if m.shape == "H" and ratio <= 2.24 * m.root:
        return via("6.2.1.2.2 rolled", yielding)
    aspect = m.a / m.h if m.get("a") else None
    stiffened_limit = 0 if aspect is None else 11.7 * m.root if aspect <= 1.5 else 0.42 * m.root**2  # 6.2.1.1.13(2)
    if ratio >= 260 and ratio > stiffened_limit:
        raise NotCovered(via("6.2.1.2.2 web too thin", "6.2.1.2.2"))
    if aspect is None or aspect > min(3.0, (260 / ratio) ** 2):
        return via("6.2.1.2.2-5", 0.9 * yielding * _shear_coefficient(m, ratio, 5))
    C_v = via("6.2.1.2.2-7", _shear_coefficient(m, ratio, 5 + 5 / aspect**2))
    if m.get("tension_field") and m.panel == "interior":
        flanges = sum(b * t for b, t in m.flanges)
        if 2 * m.d * m.t_w / flanges <= 2.5 and m.h / min(b for b, _ in m.flanges) <= 6:
            return via("6.2.1.2.3-2", 0.9 * yielding * (C_v + (1 - C_v) / (1.15 * sqrt(1 + aspect**2))))
    return 0.9 * yielding * C_v


def design_flange_shear(m):
    match m.shape:
        case "B":
            return 2 * _plate_shear(m, m.flat_B, m.wall, 5)
        case "L":
            return 0.9 * 0.6 * m.F_y * m.b_s * m.t
        case "2L":
            return 2 * _plate_shear(m, m.outstanding, m.t, 1.2)
        case "PL":
            return _plate_shear(m, m.t, m.b, 1.2)
    # Reading: unequal flanges both take the coefficient of the more slender.
    C_v = _shear_coefficient(m, max(m.flange_slenderness()), 1.2)
    return via("6.2.1.2.7", sum(0.54 * m.F_y * b * t * C_v for b, t in m.flanges))


def design_torsion(m):
    t = m.wall
    if m.shape == "P":
        length = max(m.get(name) or 0 for name in ("L", "L_x", "L_y", "L_z"))
        short = limit_state("7.3.1-2", 1.23 * E / (sqrt(length / m.D) * (m.D / t) ** 1.25))
        buckling = max(short, limit_state("7.3.1-3", 0.60 * E / (m.D / t) ** 1.5))
        return 0.9 * least([buckling, limit_state("7.3.1 yield", 0.6 * m.F_y)]) * pi * (m.D - t) ** 2 * t / 2
    ratio = max(m.flat_H, m.flat_B) / t
    if ratio <= 2.45 * m.root:
        F_cr = via("7.3.1-4", 0.6 * m.F_y)
    elif ratio <= 3.07 * m.root:
        F_cr = via("7.3.1-5", 0.6 * m.F_y * 2.45 * m.root / ratio)
    elif ratio <= 260:
        F_cr = via("7.3.1-6", 0.458 * pi**2 * E / ratio**2)
    else:
        raise NotCovered(via("7.3.1 wall too thin", "7.3.1(2)"))
    return 0.9 * F_cr * (2 * (m.B - t) * (m.H - t) * t - 4.5 * (4 - pi) * t**3)
