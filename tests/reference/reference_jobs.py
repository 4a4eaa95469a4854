"""Random jobs for the comparison, slender to stocky and short to long, with demands near the strengths."""

from math import exp, log

from reference_member import PSI, calculate
from reference_section import GRADES, Member
from reference_shear_tension import HOLES

from kdsrules.mechanics.sections import DIMENSIONS, catalogue

KINDS = ("H", "BH", "BH", "singly", "singly", "C", "T", "L", "2L", "B", "P", "PL", "RB")
RADII = ("r_fillet", "r_toe", "slope")
HOLE_KINDS = ("standard", "oversize", "short-slot-across", "short-slot-along", "long-slot-across", "long-slot-along")


def spread(rng, low, high):
    """Evenly spread on a logarithmic scale."""
    return round(exp(rng.uniform(log(low), log(high))), 3)


def signed(rng, size):
    return rng.choice((1, -1)) * size


def section(rng, kinds=KINDS):
    kind = rng.choice(kinds)
    listed = kind in ("H", "C", "T", "L", "2L") and rng.random() < 0.3
    job = {"shape": kind} | (_listed(rng, kind) if listed else _dimensions(rng, kind))
    if rng.random() < 0.3:
        return job | {"grade": rng.choice(list(GRADES))}
    F_y = rng.choice((235, 275, 325, 355, 450, 650))
    return job | {"F_y": F_y, "F_u": round(F_y * rng.uniform(1.1, 1.7))}


def _listed(rng, kind):
    size = rng.choice(catalogue(kind))
    return {"section": size.name} | {name: getattr(size, name) for name in (*DIMENSIONS[kind], *RADII)}


def as_typed(job):
    """The inputs that the engineer gives: a listed size goes by its name alone."""
    implied = ("shape", *DIMENSIONS[job["shape"]], *RADII) if "section" in job else ()
    return {name: value for name, value in job.items() if name not in implied}


def _dimensions(rng, kind):
    if kind in ("H", "BH", "singly", "C", "T"):
        d = spread(rng, 300, 1000)
        b_f = round(d * rng.uniform(0.3, 1.0) * (0.5 if kind == "C" else 1))
        web = {"H": (20, 130), "C": (20, 110), "T": (12, 50)}.get(kind, (25, 330))
        job = {"d": d, "t_w": d / spread(rng, *web)}
        t_f = b_f / spread(rng, *((5, 25) if kind == "C" else (11, 70)))
        if kind == "singly":
            other = {"b_f_bot": b_f * spread(rng, 0.45, 2.2), "t_f_bot": min(t_f * spread(rng, 0.6, 1.7), 95)}
            return job | {"shape": "BH", "b_f_top": b_f, "t_f_top": t_f} | other
        return job | {"b_f": b_f, "t_f": t_f} | ({} if kind == "BH" else {"r_fillet": rng.choice((0, 8, 13))})
    if kind in ("L", "2L"):
        b_l = spread(rng, 90, 250)
        job = {"b_l": b_l, "b_s": rng.choice((b_l, b_l / rng.uniform(1.05, 1.9))), "t": b_l / spread(rng, 7, 32)}
        pair = {"gap": rng.choice((0, 9, 16)), "back_to_back": rng.choice(("long", "short"))}
        return job | {"r_fillet": rng.choice((0, 8))} | (pair if kind == "2L" else {})
    seam = {"seam": rng.choice(("electric-resistance", "submerged-arc"))}
    if kind == "B":
        H = spread(rng, 150, 600)
        B = H * spread(rng, 0.3, 2)
        t = min(max(H, B) / spread(rng, 15, 290), min(H, B) / 8)
        return {"H": H, "B": B, "t": t} | seam | rng.choice(({}, {"r_corner": t * rng.choice((0, 1.5, 3))}))
    if kind == "P":
        D = spread(rng, 100, 900)
        return {"D": D, "t": D / spread(rng, 15, 400)} | seam
    return {"t": spread(rng, 8, 60), "b": spread(rng, 80, 400)} if kind == "PL" else {"D": spread(rng, 16, 90)}


def _column(rng, job):
    m = Member(job)
    job["L"] = L = m.r_z * spread(rng, 15, 330 if m.shape == "L" else 220)
    if m.shape == "L":
        job |= {"truss": rng.choice(("planar", "space", "none")), "connected_leg": rng.choice(("long", "short"))}
        return
    for name in ("L_x", "L_y", "L_z"):
        if rng.random() < 0.3:
            job[name] = L * spread(rng, 0.4, 2.5)
    if m.shape == "2L":
        job |= {"a": L / rng.randint(2, 6), "connectors": rng.choice(("welded", "pretensioned", "snug"))}


def _beam(rng, job):
    """Adds the bracing, and returns a moment about each axis that may be bent."""
    m = Member(job)
    job["L_b"] = 0 if rng.random() < 0.15 else m.r_z * spread(rng, 15, 700 if m.shape in ("T", "L", "PL") else 300)
    if rng.random() < 0.3:
        job["C_b"] = rng.uniform(1, 2.3)
    elif rng.random() < 0.3:
        job |= {"M_max": 1e8} | {name: rng.uniform(2e7, 1e8) for name in ("M_A", "M_B", "M_C")}
    moments = {"x": signed(rng, m.F_y * m.S_x), "y": signed(rng, m.F_y * m.S_y)}
    if m.shape == "L":
        if rng.random() < 0.4:
            job["axes"] = "principal"
        else:
            job["twist_restraint"] = rng.choice(("none", "at-largest-moment"))
    if m.shape in ("T", "2L") or "twist_restraint" in job:
        return {"x": moments["x"]}
    if m.shape in ("H", "BH") and min(b for b, _ in m.flanges) > 90 and rng.random() < 0.2:
        job |= {"flange_holes": 2, "bolt": rng.choice(("M16", "M20", "M22"))}
    return {axis: moments[axis] for axis in rng.choice(("x", "x", "xy", "y"))}


def _web(rng, job, *, stiffened):
    m = Member(job)
    if m.shape == "P":
        job["L_v"] = m.D * spread(rng, 1, 100)
    if m.shape == "RB":
        job["A_w"] = 0.75 * m.g.A
    if stiffened and m.shape == "BH" and rng.random() < 0.6:
        job["a"] = m.h * spread(rng, 0.5, 4)
        if rng.random() < 0.5:
            job |= {"tension_field": True, "panel": rng.choice(("interior", "interior", "end"))}
    return {name: signed(rng, 0.2 * m.F_y * m.g.A) for name in rng.choice((["V_u"], ["V_u", "V_u_flange"]))}


def _end_connection(rng, job):
    m = Member(job)
    bolts = {"bolt": rng.choice(list(HOLES)), "hole": rng.choice(HOLE_KINDS)}
    grid = {"rows": rng.randint(2, 6), "pitch": rng.uniform(80, 130), "lines": 1 if m.shape in ("L", "2L") else 2}
    if m.shape in ("P", "B"):
        connected = rng.choice(("gusset", "side-gussets")) if m.shape == "B" else "gusset"
        slot = {"slot": 14} if connected == "gusset" else {}
        return {"connected": connected, "l": m.get("H", m.get("D")) * rng.uniform(0.9, 2)} | slot
    if m.shape == "RB":
        return {"connected": "all"}
    if m.shape in ("L", "2L") and m.b_s < 50:
        return {"connected": "one-leg", "connected_leg": "long", "l": 2 * m.b_l}
    if m.shape in ("PL", "L") and rng.random() < 0.5:
        return {"connected": "all", "bolt": rng.choice(("M16", "M20")), "holes": _staggered(rng, m)}
    if m.shape == "PL":
        return {"connected": "longitudinal-welds", "l": m.b * rng.uniform(0.9, 2.4)}
    if rng.random() < 0.1:
        return {"connected": "transverse-weld", "A_connected": m.g.A * rng.uniform(0.4, 0.8)}
    if m.shape in ("L", "2L"):
        joint = {"connected": "one-leg"} | ({"connected_leg": rng.choice(("long", "short"))} if m.shape == "L" else {})
        return joint | rng.choice((bolts | grid, {"l": m.b_l * rng.uniform(0.5, 3)}))
    return {"connected": rng.choice(("all", "flanges", "web")) if m.shape != "C" else "web"} | bolts | grid


def _staggered(rng, m):
    if m.shape == "PL":
        lines = [{"y": y} for y in range(36, int(m.b) - 35, 52)][:4]
    else:
        lines = [{"y": y, "leg": leg} for leg, b in ((1, m.b_l), (2, m.b_s)) for y in range(45, int(b), 90)]
    return [line | {"x": x + rng.randint(0, 90)} for line in lines for x in (0, 150)[: rng.randint(1, 2)]]


def _loaded(rng, check, job, demands):
    """Scales each demand by its own strength, so that about half of the jobs pass."""
    share = rng.uniform(0.5, 1.5) / len(demands)
    for name, size in demands.items():
        ratio = calculate(check, job | {name: size}).ratio or 1.0
        demands[name] = size / ratio * share * spread(rng, 0.4, 2)
    return job | demands


def tension(rng):
    job = section(rng, [kind for kind in KINDS if kind != "singly"])
    return _loaded(rng, "tension", job | _end_connection(rng, job), {"P_u": 1e5})


def compression(rng):
    job = section(rng)
    _column(rng, job)
    if job["shape"] != "L":
        job |= {name: rng.uniform(0.6, 2) for name in ("K", "K_x", "K_y", "K_z") if rng.random() < 0.25}
    return _loaded(rng, "compression", job, {"P_u": 1e5})


def _stiffened_web(rng, job):
    """A barely slender web between small flanges, near the limit on its area."""
    t_w = job["d"] / (6.2 * Member(job).root)
    flanges = {"b_f": 0.3 * job["d"], "t_f": t_w / (0.3 * spread(rng, 7, 15))} if "b_f" in job else {}
    return {"t_w": t_w, "a": job["d"]} | flanges


def flexure(rng):
    job = section(rng, (*KINDS, "singly", "singly"))
    if job["shape"] == "BH" and rng.random() < 0.05:
        job |= _stiffened_web(rng, job)
    elif job["shape"] == "BH" and rng.random() < 0.3:
        job["a"] = job["d"] * spread(rng, 0.5, 3)
    moments = _beam(rng, job)
    return _loaded(rng, "flexure", job, {f"M_u{axis}": M for axis, M in moments.items()})


def shear(rng):
    job = section(rng)
    return _loaded(rng, "shear", job, _web(rng, job, stiffened=True))


def member(rng):
    job = section(rng, (*KINDS, "H", "B", "P"))
    _column(rng, job)
    demands = {f"M_u{axis}": M for axis, M in _beam(rng, job).items()}
    if rng.random() < 0.4:
        demands |= _web(rng, job, stiffened=False)
    if job["shape"] in ("B", "P") and rng.random() < 0.7:
        demands["T_u"] = signed(rng, 1e6)
    if rng.random() < 0.3:
        job |= {"connected": "all"} | ({"lines": 4} if "bolt" in job else {})
        if job["shape"] == "H" and rng.random() < 0.5:
            job["raise_C_b"] = True
        return _loaded(rng, "member", job, demands | {"P_ut": 1e5})
    if job["shape"] == "H" and "M_ux" in demands and rng.random() < 0.6:
        return _loaded(rng, "member", job, demands | {"P_uc": 1e5}) | {"by_planes": True}
    job = _loaded(rng, "member", job, demands | {"P_uc": 1e5})
    return _first_order(rng, job) if job["shape"] != "L" and rng.random() < 0.6 else job


def _first_order(rng, job):
    """Restates the demands as the results of a first-order analysis."""
    job["method"] = rng.choice(("direct", "direct", "effective-length", "first-order"))
    job["P_nt"] = job.pop("P_uc") * rng.choice((1, 1, 1.6))
    sways = job["method"] != "first-order" and rng.random() < 0.5
    if sways:
        storey = {"P_story": 2e7, "P_mf": rng.uniform(0, 2e7), "H_story": 1e6, "L_story": 4000}
        job |= rng.choice(({"B_2": rng.uniform(1, 1.7)}, storey | {"Delta_H": rng.uniform(5, 70)}))
        if job["method"] == "effective-length":
            job["K"] = rng.uniform(1, 1.3)
        job["P_lt"] = job["P_nt"] * rng.uniform(0, 0.2)
    for axis in "xy":
        if f"M_u{axis}" in job:
            job[f"M_nt{axis}"] = M = 0.8 * job.pop(f"M_u{axis}")
            ends = {f"M_1{axis}": abs(M) * rng.random(), f"curvature_{axis}": rng.choice(("single", "double"))}
            span = {f"span_load_{axis}": rng.choice(list(PSI))}
            job |= rng.choice((ends, ends, span, {f"C_m{axis}": rng.uniform(0.4, 1)}, {}))
            if sways:
                job[f"M_lt{axis}"] = M * rng.uniform(0, 0.4)
    return job
