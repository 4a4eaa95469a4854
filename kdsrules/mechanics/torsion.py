"""Torsion constants, warping constants and shear centres that take more than a line."""

from math import pi, tanh

_ODD_FIFTH_POWER_SUM = 1.0045237627951396  # 1 + 1/3⁵ + 1/5⁵ + ...


def angle_torsion(leg: float, other_leg: float, t: float) -> tuple[float, float]:
    """J and C_w. The legs meet at the shear centre, so only their thickness resists warping."""
    return (leg + other_leg - t) * t**3 / 3, t**3 * ((leg - t / 2) ** 3 + (other_leg - t / 2) ** 3) / 36


def channel_warping(d: float, b_f: float, t_w: float, t_f: float, r_toe: float, gradient: float) -> tuple[float, float]:
    """C_w, and the distance from the web's centre plane back to the shear centre.

    Sectorial coordinates on the mid-line of the upper half, whose flange thins by `gradient` per unit length.
    """
    t_tip = t_f - gradient * (b_f - t_w) / 2
    # The toe warps most, so ignoring its rounding would overstate C_w. The flange stops short by the same area.
    shortening = (1 - pi / 4) * r_toe**2 / max(t_tip, r_toe)
    reach = b_f - t_w / 2 - shortening
    t_toe = t_tip + gradient * shortening
    t_root = t_toe + gradient * reach
    y_root, y_toe = (d - t_root) / 2, (d - t_toe) / 2
    # The integrands are cubics along the flange, for which Simpson's rule is exact.
    stations = (
        (0.0, y_root, reach * t_root / 6),
        (reach / 2, (y_root + y_toe) / 2, reach * (t_root + t_toe) / 3),
        (reach, y_toe, reach * t_toe / 6),
    )
    inertia = t_w * y_root**3 / 3 + sum(y * y * area for _, y, area in stations)
    product = sum(x * y_root * y * area for x, y, area in stations)
    sectorial = sum((x * y_root) ** 2 * area for x, _, area in stations)
    offset = product / inertia
    return 2 * (sectorial - offset * product), offset


def box_torsion(H: float, B: float, t: float, mean_radius: float) -> float:
    """Bredt's formula on the mid-line of the wall."""
    enclosed = (H - t) * (B - t) - (4 - pi) * mean_radius**2
    perimeter = 2 * (H + B - 2 * t) - 2 * (4 - pi) * mean_radius
    return 4 * enclosed**2 * t / perimeter


def rectangle_torsion(depth: float, width: float) -> float:
    """Saint-Venant's series. Past its third term every tanh is 1 to nine digits."""
    long, short = max(depth, width), min(depth, width)
    series = _ODD_FIFTH_POWER_SUM - sum((1 - tanh(n * pi * long / (2 * short))) / n**5 for n in (1, 3, 5))
    return long * short**3 / 3 * (1 - 192 / pi**5 * short / long * series)
