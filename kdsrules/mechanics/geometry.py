"""Section properties from dimensions in millimetres. docs/sections.md gives orientations and conventions."""

from cmath import rect
from functools import lru_cache
from math import atan2, hypot, pi, tan

from kdsrules.mechanics import dimension_checks as checks
from kdsrules.mechanics.outline import Corner, Outline
from kdsrules.mechanics.properties import Geometry, symmetric_geometry
from kdsrules.mechanics.torsion import angle_torsion, box_torsion, channel_warping, rectangle_torsion

__all__ = ["Geometry", "angle", "box", "channel", "double_angle", "h_shape", "pipe", "rectangle", "round_bar", "tee"]

_CACHED = 2048


def h_corners(d: float, t_w: float, b_top: float, t_top: float, b_bot: float, t_bot: float, r: float) -> list[Corner]:
    """The right half, from the middle of the underside."""
    checks.check_h_shape(d, t_w, b_top, t_top, b_bot, t_bot, r)
    bottom: list[Corner] = [(0, 0, 0), (b_bot / 2, 0, 0), (b_bot / 2, t_bot, 0), (t_w / 2, t_bot, r)]
    top: list[Corner] = [(t_w / 2, d - t_top, r), (b_top / 2, d - t_top, 0), (b_top / 2, d, 0), (0, d, 0)]
    return bottom + top


@lru_cache(_CACHED)
def h_shape(d: float, t_w: float, b_top: float, t_top: float, b_bot: float, t_bot: float, r: float) -> Geometry:
    right = Outline.through(h_corners(d, t_w, b_top, t_top, b_bot, t_bot, r))
    area, centroid, half_I_x, own_I_y, _, _ = right.moments()
    I_y = 2 * (own_I_y + area * centroid.real**2)
    h_o = d - (t_top + t_bot) / 2
    upper = right.above(d / 2)
    y_half = d / 2 - upper.moment / upper.area
    if (b_top, t_top) == (b_bot, t_bot):
        label = _label("H", d, b_top, t_w, t_top, r=r)
        y_bot = plastic_level = shear_level = d / 2
        half_Z_x, C_w = 2 * upper.moment, I_y * h_o**2 / 4
    else:
        label = _label(f"H {d:g}x{t_w:g}, top {b_top:g}x{t_top:g}, bottom", b_bot, t_bot, r=r)
        y_bot = centroid.imag
        plastic_level, half_Z_x = right.plastic(area, y_bot)
        I_top, I_bot = t_top * b_top**3 / 12, t_bot * b_bot**3 / 12
        shear_level = t_bot / 2 + h_o * I_top / (I_top + I_bot)
        C_w = h_o**2 * I_top * I_bot / (I_top + I_bot)
        y_half = max(y_half, (area * y_bot - upper.area * (d - y_half)) / (area - upper.area))
    return symmetric_geometry(
        label,
        A=2 * area,
        I_x=2 * half_I_x,
        I_y=I_y,
        Z_x=2 * half_Z_x,
        Z_y=2 * area * centroid.real,
        J=(b_top * t_top**3 + b_bot * t_bot**3 + (d - t_top - t_bot) * t_w**3) / 3,
        C_w=C_w,
        depth=d,
        width=max(b_top, b_bot),
        y_bot=y_bot,
        y_p=d - plastic_level,
        y_0=shear_level - y_bot,
        y_half=y_half,
        x_half=centroid.real,
    )


@lru_cache(_CACHED)
def channel(d: float, b_f: float, t_w: float, t_f: float, r: float, r_toe: float, slope: float) -> Geometry:
    """The web is on the left. `slope` is that of a flange's inner face, in radians; t_f is midway along it."""
    checks.check_channel(d, b_f, t_w, t_f, r, r_toe, slope)
    inner, taper = d / 2 - t_f, (b_f - t_w) / 2 * tan(slope)
    upper = Outline.through(
        [(0, 0, 0), (t_w, 0, 0), (t_w, inner - taper, r), (b_f, inner + taper, r_toe), (b_f, d / 2, 0), (0, d / 2, 0)]
    )
    area, centroid, own_I_x, half_I_y, _, _ = upper.moments()
    C_w, behind_web = channel_warping(d, b_f, t_w, t_f, r_toe, tan(slope))
    return symmetric_geometry(
        _label("C", d, b_f, t_w, t_f, r=r),
        A=2 * area,
        I_x=2 * (own_I_x + area * centroid.imag**2),
        I_y=2 * half_I_y,
        Z_x=2 * area * centroid.imag,
        Z_y=2 * upper.turned().plastic(area, centroid.real)[1],
        J=(2 * b_f * t_f**3 + (d - 2 * t_f) * t_w**3) / 3,
        C_w=C_w,
        depth=d,
        width=b_f,
        x_left=centroid.real,
        x_0=t_w / 2 - behind_web - centroid.real,
        y_half=d / 2 - centroid.imag,
    )


@lru_cache(_CACHED)
def tee(d: float, b_f: float, t_w: float, t_f: float, r: float) -> Geometry:
    """The flange is on top."""
    checks.check_tee(d, b_f, t_w, t_f, r)
    right = Outline.through(
        [(0, 0, 0), (t_w / 2, 0, 0), (t_w / 2, d - t_f, r), (b_f / 2, d - t_f, 0), (b_f / 2, d, 0), (0, d, 0)]
    )
    J = (b_f * t_f**3 + (d - t_f) * t_w**3) / 3
    C_w = (b_f * t_f) ** 3 / 144 + ((d - t_f / 2) * t_w) ** 3 / 36
    return _tee_like(_label("T", d, b_f, t_w, t_f, r=r), right, d, b_f, t_f, J, C_w, has_web=True)


@lru_cache(_CACHED)
def double_angle(upright: float, outstanding: float, t: float, r: float, r_toe: float, gap: float) -> Geometry:
    """Stands like a T: the outstanding legs on top, the upright legs back to back and `gap` apart."""
    checks.check_angle(*((outstanding, upright) if upright < outstanding else (upright, outstanding)), t, r, r_toe, gap)
    back, tip, soffit = gap / 2, gap / 2 + outstanding, upright - t
    stem: list[Corner] = [(back, upright, 0), (back, 0, 0), (back + t, 0, r_toe), (back + t, soffit, r)]
    right = Outline.through([*stem, (tip, soffit, r_toe), (tip, upright, 0)])
    J, C_w = angle_torsion(upright, outstanding, t)
    label = f"{_label('2L', upright, outstanding, t, r=r)}, gap {gap:g}"
    return _tee_like(label, right, upright, 2 * tip, t, 2 * J, 2 * C_w, has_web=False)


@lru_cache(_CACHED)
def angle(b_l: float, b_s: float, t: float, r: float, r_toe: float) -> Geometry:
    """Stands like the letter L: the long leg upright, the heel at the bottom left."""
    checks.check_angle(b_l, b_s, t, r, r_toe)
    corners: list[Corner] = [(0, 0, 0), (b_s, 0, 0), (b_s, t, r_toe), (t, t, r), (t, b_l, r_toe), (0, b_l, 0)]
    outline = Outline.through(corners)
    area, centroid, I_x, I_y, I_xy, cubic = outline.moments()
    plastic_level, Z_x = outline.plastic(area, centroid.imag)
    equal_legs = b_l == b_s
    if equal_legs:  # rounding must not tell the two legs apart
        centroid, I_y, Z_y = complex(centroid.imag, centroid.imag), I_x, Z_x
    else:
        Z_y = outline.turned().plastic(area, centroid.real)[1]
    alpha = atan2(-2 * I_xy, I_x - I_y) / 2
    spread = hypot((I_x - I_y) / 2, I_xy)
    I_w = (I_x + I_y) / 2 + spread
    to_principal = rect(1, -alpha)  # turns x + iy into w + iz
    fibres = [(complex(x, y) - centroid) * to_principal for x, y, _ in corners]
    shear_centre = complex(t / 2, t / 2) - centroid
    principal_shear_centre = shear_centre * to_principal
    J, C_w = angle_torsion(b_l, b_s, t)
    return Geometry(
        label=_label("L", b_l, b_s, t, r=r),
        A=area,
        I_x=I_x,
        I_y=I_y,
        Z_x=Z_x,
        Z_y=Z_y,
        J=J,
        C_w=C_w,
        y_top=b_l - centroid.imag,
        y_bot=centroid.imag,
        x_left=centroid.real,
        x_right=b_s - centroid.real,
        y_p=b_l - plastic_level,
        x_0=shear_centre.real,
        y_0=shear_centre.imag,
        y_half=0.0,
        x_half=0.0,
        I_w=I_w,
        I_z=(I_x + I_y) / 2 - spread,
        alpha=alpha,
        w_0=abs(principal_shear_centre.real),
        z_0=0.0 if equal_legs else abs(principal_shear_centre.imag),
        c_w=max(abs(fibre.imag) for fibre in fibres),
        c_z=max(abs(fibre.real) for fibre in fibres),
        c_z_toe=max(abs(toe.real) for toe in fibres[1:3] + fibres[4:]),
        beta_w=0.0 if equal_legs else abs((cubic * to_principal).imag / I_w - 2 * principal_shear_centre.imag),
    )


@lru_cache(_CACHED)
def box(H: float, B: float, t: float, r_outer: float) -> Geometry:
    """H is the depth, and may be less than B."""
    checks.check_box(H, B, t, r_outer)
    r_inner = max(r_outer - t, 0.0)
    x, y = B / 2, H / 2
    quarter = Outline.through(
        [(x - t, 0, 0), (x, 0, 0), (x, y, r_outer), (0, y, 0), (0, y - t, 0), (x - t, y - t, r_inner)]
    )
    area, centroid, own_I_x, own_I_y, _, _ = quarter.moments()
    if H == B:  # rounding must not make one axis the major one
        centroid, own_I_y = complex(centroid.imag, centroid.imag), own_I_x
    return symmetric_geometry(
        _label("B", H, B, t, r=r_outer),
        A=4 * area,
        I_x=4 * (own_I_x + area * centroid.imag**2),
        I_y=4 * (own_I_y + area * centroid.real**2),
        Z_x=4 * area * centroid.imag,
        Z_y=4 * area * centroid.real,
        J=box_torsion(H, B, t, (r_outer + r_inner) / 2),
        depth=H,
        width=B,
    )


@lru_cache(_CACHED)
def pipe(D: float, t: float) -> Geometry:
    checks.check_pipe(D, t)
    return _ring(_label("P", D, t), D, D - 2 * t)


@lru_cache(_CACHED)
def round_bar(D: float) -> Geometry:
    checks.check_sizes(D=D)
    return _ring(_label("RB", D), D, 0.0)


@lru_cache(_CACHED)
def rectangle(depth: float, width: float) -> Geometry:
    checks.check_sizes(**{"Each of b and t": depth})
    checks.check_sizes(**{"Each of b and t": width})
    area = depth * width
    return symmetric_geometry(
        _label("PL", width, depth),
        A=area,
        I_x=area * depth**2 / 12,
        I_y=area * width**2 / 12,
        Z_x=area * depth / 4,
        Z_y=area * width / 4,
        J=rectangle_torsion(depth, width),
        depth=depth,
        width=width,
    )


def _ring(label: str, D: float, bore: float) -> Geometry:
    area, I, Z = pi * (D**2 - bore**2) / 4, pi * (D**4 - bore**4) / 64, (D**3 - bore**3) / 6
    return symmetric_geometry(label, A=area, I_x=I, I_y=I, Z_x=Z, Z_y=Z, J=2 * I, depth=D, width=D)


def _tee_like(
    label: str, right: Outline, depth: float, width: float, t_top: float, J: float, C_w: float, *, has_web: bool
) -> Geometry:
    """A right half and its mirror image, with the shear centre in the middle of the plate on top."""
    area, centroid, half_I_x, own_I_y, _, _ = right.moments()
    plastic_level, half_Z_x = right.plastic(area, centroid.imag)
    return symmetric_geometry(
        label,
        A=2 * area,
        I_x=2 * half_I_x,
        I_y=2 * (own_I_y + area * centroid.real**2),
        Z_x=2 * half_Z_x,
        Z_y=2 * area * centroid.real,
        J=J,
        C_w=C_w,
        depth=depth,
        width=width,
        y_bot=centroid.imag,
        y_p=depth - plastic_level,
        y_0=depth - t_top / 2 - centroid.imag,
        x_half=centroid.real if has_web else 0.0,
    )


def _label(prefix: str, *sizes: float, r: float = 0.0) -> str:
    return f"{prefix} {'x'.join([f'{size:g}' for size in sizes])}" + (f", r {r:g}" if r else "")
