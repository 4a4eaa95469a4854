"""Refuses dimensions that no section can have. Messages use the names that a job uses."""

from math import pi, tan

from kdsrules.errors import InputError

# Wide enough for any member, and narrow enough that a sixth power neither overflows nor vanishes.
SMALLEST = 0.001
LARGEST = 1_000_000.0
_ROUNDING = 1 + 1e-12  # lets a radius fill its room exactly


def check_sizes(**sizes: float) -> None:
    for name, size in sizes.items():
        if not SMALLEST <= size <= LARGEST:
            raise InputError(f"{name} must be a positive length from {SMALLEST} to {LARGEST:.0f} mm, not {size:g}.")


def _check_clearances(**sizes: float) -> None:
    for name, size in sizes.items():
        if size != 0 and not SMALLEST <= size <= LARGEST:
            raise InputError(
                f"{name} must be 0 or a positive length from {SMALLEST} to {LARGEST:.0f} mm, not {size:g}."
            )


def _check_less(name: str, size: float, limit_name: str, limit: float) -> None:
    if not size < limit:
        raise InputError(f"{name} ({size:g} mm) must be less than {limit_name} ({limit:g} mm).")


def _check_fit(name: str, radius: float, room: float, room_name: str) -> None:
    if radius > room * _ROUNDING:
        raise InputError(f"{name} ({radius:g} mm) does not fit: it must be at most {room:g} mm, {room_name}.")


def check_h_shape(d: float, t_w: float, b_top: float, t_top: float, b_bot: float, t_bot: float, r: float) -> None:
    check_sizes(d=d, t_w=t_w, b_f=b_top, t_f=t_top)
    check_sizes(b_f=b_bot, t_f=t_bot)
    _check_clearances(r_fillet=r)
    _check_less("t_f of both flanges together", t_top + t_bot, "d", d)
    _check_less("t_w", t_w, "b_f", min(b_top, b_bot))
    _check_fit("r_fillet", r, (min(b_top, b_bot) - t_w) / 2, "half of b_f - t_w")
    _check_fit("r_fillet", r, (d - t_top - t_bot) / 2, "half of what the flanges (t_f) leave of d")


def check_channel(d: float, b_f: float, t_w: float, t_f: float, r: float, r_toe: float, slope: float) -> None:
    check_sizes(d=d, b_f=b_f, t_w=t_w, t_f=t_f)
    _check_clearances(r_fillet=r, r_toe=r_toe)
    if not 0 <= slope < pi / 4:
        raise InputError(f"slope must be in radians, from 0 to less than pi/4, not {slope:g}.")
    _check_less("t_w", t_w, "b_f", b_f)
    taper = (b_f - t_w) / 2 * tan(slope)
    _check_less("The taper that slope gives over half of b_f - t_w", taper, "t_f", t_f)
    _check_less("t_f of both flanges together, at the web,", 2 * (t_f + taper), "d", d)
    setback = tan(pi / 4 - slope / 2)  # length of face that a unit radius takes up
    face = abs(complex(b_f - t_w, 2 * taper))
    _check_fit("r_fillet", r, (d / 2 - t_f - taper) / setback, "the room that the flanges (t_f) leave of d")
    _check_fit("r_toe", r_toe, (t_f - taper) / setback, "the room that t_f gives at the toe")
    _check_fit("r_fillet + r_toe", r + r_toe, face / setback, "the room along b_f - t_w")


def check_tee(d: float, b_f: float, t_w: float, t_f: float, r: float) -> None:
    check_sizes(d=d, b_f=b_f, t_w=t_w, t_f=t_f)
    _check_clearances(r_fillet=r)
    _check_less("t_f", t_f, "d", d)
    _check_less("t_w", t_w, "b_f", b_f)
    _check_fit("r_fillet", r, (b_f - t_w) / 2, "half of b_f - t_w")
    _check_fit("r_fillet", r, d - t_f, "d - t_f")


def check_angle(b_l: float, b_s: float, t: float, r: float, r_toe: float, gap: float = 0.0) -> None:
    check_sizes(b_l=b_l, b_s=b_s, t=t)
    _check_clearances(r_fillet=r, r_toe=r_toe, gap=gap)
    if b_l < b_s:
        raise InputError(f"b_l ({b_l:g} mm) is the long leg and must be at least b_s ({b_s:g} mm).")
    _check_less("t", t, "b_s", b_s)
    _check_fit("r_toe", r_toe, t, "the thickness t")
    _check_fit("r_fillet + r_toe", r + r_toe, b_s - t, "b_s - t")


def check_box(H: float, B: float, t: float, r_outer: float) -> None:
    check_sizes(H=H, B=B, t=t)
    _check_clearances(r_corner=r_outer)
    half_side = "half of H" if H < B else "half of B"
    _check_less("t", t, half_side, min(H, B) / 2)
    _check_fit("r_corner", r_outer, min(H, B) / 2, half_side)


def check_pipe(D: float, t: float) -> None:
    check_sizes(D=D, t=t)
    _check_less("t", t, "half of D", D / 2)
