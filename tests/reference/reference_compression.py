"""Design compressive strength by chapter 5.

A model-written calculation, made from the text of the 2014 standard apart from the rules. Units are N and mm.
"""

from math import hypot, pi, sqrt

from reference_section import E, G, NotCovered, least, limit_state, via


def design_compression(m):
    return 0.9 * m.g.A * _critical_stress(m)


def design_compression_in_plane(m, slenderness):
    """Flexural buckling of a nonslender member about one axis."""
    return 0.9 * m.g.A * _column_curve(m, _euler(slenderness))


def _critical_stress(m):
    if m.shape in ("T", "2L"):
        return _tee_like(m)
    F_e = _angle_elastic(m) if m.shape == "L" else _elastic(m)
    return _column_curve(m, F_e, _reduction(m, F_e))


def _euler(slenderness):
    return pi**2 * E / slenderness**2


def _column_curve(m, F_e, Q=1.0):
    if Q * m.F_y / F_e > 2.25:
        return via("5.3-3", 0.877 * F_e)
    F_cr = Q * 0.658 ** (Q * m.F_y / F_e) * m.F_y
    return via("5.3-2", F_cr) if Q == 1 else via("5.7-2", F_cr)


def _twist(m, *, warping=True):
    """F_ez and H of 5.4, and the square of the polar radius."""
    g = m.g
    offset = g.x_0**2 + g.y_0**2
    polar = offset + (g.I_x + g.I_y) / g.A
    return (warping * pi**2 * E * g.C_w / m.KL_z**2 + G * g.J) / (g.A * polar), 1 - offset / polar, polar


def _coupled(flexural, torsional, H):
    total = flexural + torsional
    return total / (2 * H) * (1 - sqrt(1 - 4 * flexural * torsional * H / total**2))


def _elastic(m):
    F_ex, F_ey = _euler(m.KL_x / m.r_x), _euler(m.KL_y / m.r_y)
    modes = [limit_state("5.3-4 about x", F_ex), limit_state("5.3-4 about y", F_ey)]
    if m.shape in ("H", "BH", "C"):
        F_ez, H, _ = _twist(m)
        if m.shape == "C":
            modes.append(limit_state("5.4-5 channel", _coupled(F_ex, F_ez, H)))
        elif m.singly:
            modes.append(limit_state("5.4-5 H", _coupled(F_ey, F_ez, H)))
        elif m.KL_z > m.KL_y or has_slender_plate(m):
            modes.append(limit_state("5.4-4", F_ez))
    return least(modes)


def has_slender_plate(m):
    return _flange_factor(m) != 1 or m.h / m.t_w > 1.49 * m.root


def _tee_like(m):
    slenderness_y = m.KL_y / m.r_y if m.shape == "T" else _built_up_slenderness(m)
    F_ex, F_ey = _euler(m.KL_x / m.r_x), _euler(slenderness_y)
    F_ez, H, _ = _twist(m, warping=False)
    factors = [_flange_factor(m), _stem_factor(m)] if m.shape == "T" else _double_angle_factors(m)
    if any(factor != 1 for factor in factors):
        F_e = least([limit_state("5.7 tee about x", F_ex), limit_state("5.4-5 tee", _coupled(F_ey, F_ez, H))])
        return _column_curve(m, F_e, min(*factors, 1.0))
    twisting = _coupled(_column_curve(m, F_ey), F_ez, H)
    return least([limit_state("5.3 tee about x", _column_curve(m, F_ex)), limit_state("5.4-2", twisting)])


def _built_up_slenderness(m):
    whole, part = m.KL_y / m.r_y, m.a / sqrt(m.one.I_z / m.one.A)
    if m.connectors == "snug":
        return via("5.6.1-1", hypot(whole, part))
    return via("5.6.1-2", whole) if part <= 40 else via("5.6.1-3", hypot(whole, 0.5 * part))


def connectors_are_close_enough(m):
    """5.6.2(1). The text is open on the member's slenderness; the unmodified one is the safer."""
    return m.a / sqrt(m.one.I_z / m.one.A) <= 0.75 * max(m.KL_x / m.r_x, m.KL_y / m.r_y)


def _angle_elastic(m):
    g, KL = m.g, max(m.KL_x, m.KL_y)
    modes = [] if m.truss == "none" else [limit_state("5.5", _euler(_angle_slenderness(m)))]
    if m.truss == "none" or m.bent:  # 5.5 sends an angle that bends to chapter 7, as a concentric strut
        modes.append(limit_state("5.3-4 about z", _euler(KL / m.r_z)))
    if m.b_l / m.t > 20:
        F_ew, F_ev = (_euler(KL / sqrt(I / g.A)) for I in (g.I_w, g.I_z))
        F_ez, _, polar = _twist(m)
        low, high = 0.0, min(F_ew, F_ev, F_ez)
        for _ in range(60):  # the cubic is negative below its least root
            F = (low + high) / 2
            coupling = F**2 * ((F - F_ev) * g.w_0**2 + (F - F_ew) * g.z_0**2) / polar
            low, high = (F, high) if (F - F_ew) * (F - F_ev) * (F - F_ez) < coupling else (low, F)
        modes.append(limit_state("5.4-6", low))
    return least(modes)


def _angle_slenderness(m):
    legs = m.b_l / m.b_s
    if legs >= 1.7:
        raise NotCovered(via("5.5 legs too unequal", "5.5"))
    by_short_leg = legs > 1 and m.connected_leg == "short"
    ratio = m.L / (m.r_x if by_short_leg else m.r_y)  # the axis parallel to the connected leg
    if m.truss == "planar":
        base = via("5.5-1", 72 + 0.75 * ratio) if ratio <= 80 else via("5.5-2", 32 + 1.25 * ratio)
        added, floor = 4, 0.95
    else:
        base = via("5.5-3", 60 + 0.8 * ratio) if ratio <= 75 else via("5.5-4", 45 + ratio)
        added, floor = 6, 0.82
    if base > 200:
        raise NotCovered(via("5.5 beyond 200", "5.5"))
    if not by_short_leg:
        return base
    raised, lowest = base + added * (legs**2 - 1), floor * m.L / m.r_z
    return via("5.5 short leg", raised) if raised >= lowest else via("5.5 short leg, floor", lowest)


def _reduction(m, F_e):
    """Q of 5.7."""
    if m.shape in ("H", "BH", "C"):
        lost = _lost_width(m.h, m.t_w, _column_curve(m, F_e), 1.49, 0.34) * m.t_w
        return min(_flange_factor(m), 1.0) * (via("5.7.2-2", 1 - lost / m.g.A) if lost else 1.0)
    if m.shape == "B":
        lost = sum(2 * m.wall * _lost_width(b, m.wall, m.F_y, 1.40, 0.38) for b in (m.flat_H, m.flat_B))
        return via("5.7.2-3", 1 - lost / m.g.A) if lost else 1.0
    if m.shape == "P":
        ratio = m.D / m.wall * m.F_y / E
        if ratio >= 0.45:
            raise NotCovered(via("5.7.2 pipe too thin", "5.7.2(3)"))
        return via("5.7.2-4", min(0.038 / ratio + 2 / 3, 1.0)) if ratio > 0.11 else 1.0
    return _leg_factor(m, m.b_l) if m.shape == "L" else 1.0


def _lost_width(b, t, f, onset, coefficient):
    root = sqrt(E / f)
    if b / t < onset * root:
        return 0.0
    return max(b - 1.92 * t * root * (1 - coefficient / (b / t) * root), 0.0)


def _flange_factor(m):
    ratio = max(m.flange_slenderness()) / m.root
    if m.shape != "BH":
        return _rolled_factor(ratio)
    ratio /= sqrt(m.k_c)
    if ratio <= 0.64:
        return 1.0
    return via("5.7.1-5", 1.415 - 0.65 * ratio) if ratio <= 1.17 else via("5.7.1-6", 0.90 / ratio**2)


def _rolled_factor(ratio):
    if ratio <= 0.56:
        return 1.0
    return via("5.7.1-2", 1.415 - 0.74 * ratio) if ratio < 1.03 else via("5.7.1-3", 0.69 / ratio**2)


def _leg_factor(m, b):
    ratio = b / m.t / m.root
    if ratio <= 0.45:
        return 1.0
    return via("5.7.1-8", 1.34 - 0.76 * ratio) if ratio <= 0.91 else via("5.7.1-9", 0.53 / ratio**2)


def _stem_factor(m):
    ratio = m.d / m.t_w / m.root
    if ratio <= 0.75:
        return 1.0
    return via("5.7.1-11", 1.908 - 1.22 * ratio) if ratio <= 1.03 else via("5.7.1-12", 0.69 / ratio**2)


def _double_angle_factors(m):
    if m.gap:
        return [_leg_factor(m, m.b_l)]
    return [_leg_factor(m, m.upright), _rolled_factor(m.outstanding / m.t / m.root)]
