"""Nominal flexural strength of tubes, tees, angles and bars by 6.2.1.1.7 to 6.2.1.1.11.

A model-written calculation, made from the text of the 2014 standard apart from the rules. Units are N and mm.
"""

from math import cos, inf, pi, sin, sqrt

from reference_flexure import moment_gradient
from reference_section import E, G, NotCovered, between, least, limit_state, via


def box(m, axis):
    g, t = m.g, m.wall
    I, Z, depth = (g.I_x, g.Z_x, m.H) if axis == "x" else (g.I_y, g.Z_y, m.B)
    b, h = (m.flat_B, m.flat_H) if axis == "x" else (m.flat_H, m.flat_B)
    M_p, M_y = m.F_y * Z, m.F_y * I / (depth / 2)
    flange, web = b / t / m.root, h / t / m.root
    if web > 5.70:
        raise NotCovered(via("box with a slender web", "6.2.1.1.7"))
    states = [limit_state("6.2.1.1.7-1", M_p)]
    if flange > 1.40:
        lost, arm = t * max(b - 1.92 * t * m.root * (1 - 0.38 / flange), 0.0), (depth - t) / 2
        shift = lost * arm / (g.A - lost)
        I_eff = I - lost * (arm**2 + t**2 / 12) - (g.A - lost) * shift**2
        states.append(limit_state("6.2.1.1.7-3", m.F_y * I_eff / (depth / 2 + shift)))
    elif flange > 1.12:
        states.append(limit_state("6.2.1.1.7-2", M_p - (M_p - M_y) * (3.57 * flange - 4.0)))
    if web > 2.42:
        states.append(limit_state("6.2.1.1.7-5", M_p - (M_p - M_y) * (0.305 * web - 0.738)))
    return least(states)


def pipe(m):
    ratio = m.D / m.wall
    if ratio >= 0.45 * E / m.F_y:
        raise NotCovered(via("6.2.1.1.8 pipe too thin", "6.2.1.1.8"))
    states = [limit_state("6.2.1.1.8-1", m.F_y * m.g.Z_x)]
    if ratio > 0.31 * E / m.F_y:
        states.append(limit_state("6.2.1.1.8-3", 0.33 * E / ratio * m.S_x))
    elif ratio > 0.07 * E / m.F_y:
        states.append(limit_state("6.2.1.1.8-2", (0.021 * E / ratio + m.F_y) * m.S_x))
    return least(states)


def tee(m, sign):
    """A tee or a double angle. A positive moment stretches the stem."""
    g, M_y = m.g, m.F_y * m.S_x
    d, t_w, flange = (m.d, m.t_w, m.b_f / (2 * m.t_f)) if m.shape == "T" else (m.upright, m.t, m.outstanding / m.t)
    M_p = min(m.F_y * g.Z_x, 1.6 * M_y if sign > 0 else M_y)
    states = [limit_state("6.2.1.1.9-2", M_p) if sign > 0 else limit_state("6.2.1.1.9-3", M_p)]
    if m.L_b:
        B = (-1 if m.reverses else sign) * 2.3 * d / m.L_b * sqrt(g.I_y / g.J)
        states.append(limit_state("6.2.1.1.9-4", pi * sqrt(E * g.I_y * G * g.J) / m.L_b * (B + sqrt(1 + B**2))))
    S_c, stem = g.I_x / g.y_top, d / t_w / m.root
    if sign > 0 and flange > m.root:
        states.append(limit_state("6.2.1.1.9-8", 0.7 * E * S_c / flange**2))
    elif sign > 0 and flange > 0.38 * m.root:
        states.append(limit_state("6.2.1.1.9-7", between(M_p, 0.7 * m.F_y * S_c, flange / m.root, 0.38, 1.0)))
    elif sign < 0 and stem > 1.03:
        states.append(limit_state("6.2.1.1.9-12", 0.69 / stem**2 * M_y))
    elif sign < 0 and stem > 0.84:
        states.append(limit_state("6.2.1.1.9-11", (2.55 - 1.84 * stem) * M_y))
    return least(states)


def _angle_lateral(M_e, M_y):
    if M_e <= M_y:
        return limit_state("6.2.1.1.10-2", (0.92 - 0.17 * M_e / M_y) * M_e)
    return limit_state("6.2.1.1.10-3", (1.92 - 1.17 * sqrt(M_y / M_e)) * M_y)


def _angle_leg(m, b, S_c):
    ratio = b / m.t / m.root
    if ratio > 0.91:
        return limit_state("6.2.1.1.10-8", 0.71 / ratio**2 * m.F_y * S_c)
    return limit_state("6.2.1.1.10-7", m.F_y * S_c * (2.43 - 1.72 * ratio) if ratio > 0.54 else inf)


def angle_about_x(m, sign):
    """A positive moment compresses the toe of the long leg, which is upright."""
    sign = 1 if m.reverses else sign
    if m.get("axes") == "principal":
        return _angle_major(m, sign)
    if not m.L_b or (m.b_l == m.b_s and not (m.compressed or m.stretched)):
        return _angle_geometric(m, sign)
    # Reading: the moment is resolved onto the principal axes, and the two ratios add to 1.
    return via("6.2.1.1.10 resolved", 1 / (cos(m.g.alpha) / _angle_major(m, sign) + sin(m.g.alpha) / angle_minor(m)))


def _angle_geometric(m, sign):
    if sign < 0 and m.b_s / m.t > 0.91 * m.root:  # Reading: the flat leg is then slender and wholly in compression.
        raise NotCovered("6.2.1.1.10(3)")
    held = m.get("twist_restraint") == "at-largest-moment"
    M_y = m.F_y * m.S_x * (0.8 if m.L_b and not held else 1.0)
    states = [limit_state("6.2.1.1.10-1", 1.5 * M_y)]
    if m.L_b:
        b, C_b = m.b_l, min(moment_gradient(m), 1.5)
        M_e = 0.66 * E * b**4 * m.t * C_b / m.L_b**2 * (sqrt(1 + 0.78 * (m.L_b * m.t / b**2) ** 2) - sign)
        states.append(_angle_lateral(via("6.2.1.1.10 held", 1.25 * M_e) if held else M_e, M_y))
    if sign > 0:
        states.append(_angle_leg(m, m.b_l, m.S_x * (0.8 if m.L_b else 1.0)))
    return least(states)


def _angle_major(m, sign):
    g = m.g
    S = g.I_w / g.c_w
    states = [limit_state("6.2.1.1.10-1 about w", 1.5 * m.F_y * S), _angle_leg(m, m.b_l, S)]
    if m.L_b:
        C_b = min(moment_gradient(m), 1.5)
        if m.b_l == m.b_s:
            M_e = via("6.2.1.1.10-5", 0.46 * E * m.b_l**2 * m.t**2 * C_b / m.L_b)
        else:
            beta = -sign * g.beta_w
            radical = sqrt(beta**2 + 0.052 * (m.L_b * m.t / m.r_z) ** 2)
            M_e = via("6.2.1.1.10-6", 4.9 * E * g.I_z * C_b / m.L_b**2 * (radical + beta))
        states.append(_angle_lateral(M_e, m.F_y * S))
    return least(states)


def angle_minor(m):
    # Reading: whatever its sign, the moment compresses the toes.
    g = m.g
    yielding = limit_state("6.2.1.1.10-1 about z", 1.5 * m.F_y * g.I_z / g.c_z)
    return least([yielding, _angle_leg(m, m.b_l, g.I_z / g.c_z_toe)])


def bar(m, axis):
    Z, S = (m.g.Z_x, m.S_x) if axis == "x" else (m.g.Z_y, m.S_y)
    states = [limit_state("6.2.1.1.11-1", m.F_y * min(Z, 1.6 * S))]
    if m.shape == "PL" and axis == "x":
        ratio = m.L_b * m.b / m.t**2 * m.F_y / E
        if ratio > 1.9:
            states.append(limit_state("6.2.1.1.11-3", 1.9 * moment_gradient(m) / ratio * m.F_y * S))
        elif ratio > 0.08:
            states.append(limit_state("6.2.1.1.11-2", moment_gradient(m) * (1.52 - 0.274 * ratio) * m.F_y * S))
    return least(states)
