"""Many rows at once, side by side in one process: python tests/benchmarks/bench_columns.py

The peers come with `pip install ".[bench]"`; one that is not installed is passed over.
"""

import time
from pathlib import Path

import numpy as np
import peers

import kdsrules
from kdsrules.mechanics import geometry
from kdsrules.mechanics.sections import catalogue

ROWS = 1_000_000
ROUNDS = 7
CHANCE = np.random.default_rng(1)


def timed(run):
    start = time.perf_counter()
    return run(), time.perf_counter() - start


def beam_columns(size):
    """Every input differs in every row: the properties are those of KS sections, each moved by up to 2%."""
    shapes = [(s, geometry.h_shape(s.d, s.t_w, s.b_f, s.t_f, s.b_f, s.t_f, s.r_fillet)) for s in catalogue("H")]
    table = [(g.A, (g.I_y / g.A) ** 0.5, g.I_y, g.I_x / g.y_top, g.Z_x, g.J, g.C_w, s.d - s.t_f) for s, g in shapes]
    properties = np.array(table)[CHANCE.integers(len(table), size=size)] * CHANCE.uniform(0.98, 1.02, (size, 8))
    columns = dict(zip(peers.INPUTS[5:13], np.ascontiguousarray(properties.T), strict=True))
    ranges = {"F_y": (235, 460), "K": (0.7, 1.2), "L": (1000, 9000), "L_b": (500, 12000), "C_b": (1, 1.6)}
    columns |= {name: CHANCE.uniform(low, high, size) for name, (low, high) in ranges.items()}
    return columns | {
        "P": CHANCE.uniform(0, 60, size) * columns["A_g"],
        "M": CHANCE.uniform(0, 120, size) * columns["Z_x"],
    }


def three_clauses():
    code, columns = kdsrules.load("beam-column", Path(__file__).parent / "beam-column"), beam_columns(ROWS)

    def ratios_with(*wanted):
        return lambda rows: code.batch(rows, "three-clauses", units="N-mm", inputs={"shape": "H"}, columns=wanted)[
            "ratio"
        ]

    engines = {
        "NumPy": (peers.by_numpy, ROWS),
        "kdsrules": (ratios_with("ratio"), ROWS),
        "with its words": (ratios_with(), ROWS),
    }
    for name, make, size in (
        ("openfisca-core", peers.with_openfisca, ROWS),
        ("zen-engine", peers.with_zen, 3000),
        ("efficalc", peers.with_efficalc, 500),
    ):
        try:
            engines[name] = make(), size
        except ImportError:
            print(f"{name} is not installed")
    expected, seconds = peers.by_numpy(columns), {name: [] for name in engines}
    for _ in range(ROUNDS):
        for name, (run, size) in engines.items():
            rows = {key: column[:size] for key, column in columns.items()}
            ratios, taken = timed(lambda: run(rows))  # noqa: B023
            np.testing.assert_allclose(
                ratios, expected[:size], rtol=1e-4 if name == "openfisca-core" else 1e-7
            )  # float32
            seconds[name].append(taken / size)
    for name, times in seconds.items():
        each = np.median(times)
        print(f"{name:15} {1 / each:14,.0f} rows/s {each / np.median(seconds['NumPy']):10,.2f} times NumPy's time")


def members(size):
    """Sixty sections of seven shapes in two grades, with a length and five forces that differ in every row."""
    counts = {"H": 30, "B": 8, "P": 6, "C": 4, "T": 4, "L": 4, "2L": 4}
    sections = [
        each.name
        for shape, count in counts.items()
        for each in CHANCE.choice(catalogue(shape)[-40:], count, replace=False)
    ]
    axial = CHANCE.uniform(-100, 300, size)
    return {
        "section": np.array(sections, object)[CHANCE.integers(len(sections), size=size)],
        "grade": np.array(["SS275", "SM355"], object)[CHANCE.integers(2, size=size)],
        "L (m)": CHANCE.uniform(2, 6, size),
        "P_uc (kN)": np.maximum(axial, 0),
        "P_ut (kN)": np.maximum(-axial, 0),
        "M_ux (kN*m)": CHANCE.uniform(-60, 60, size),
        "M_uy (kN*m)": CHANCE.uniform(-5, 5, size),
        "V_u (kN)": CHANCE.uniform(-50, 50, size),
    }


def whole_check():
    code, columns = kdsrules.load("kds-14-31-2024"), members(ROWS)
    inputs = {"connected": "all", "L_v": "2 m"}
    runs = [timed(lambda: code.batch(columns, inputs=inputs)) for _ in range(ROUNDS)]
    verdicts = dict(zip(*np.unique(runs[0][0]["verdict"].astype(str), return_counts=True), strict=True))
    first, later = ROWS / runs[0][1], ROWS / np.median([seconds for _, seconds in runs[1:]])
    print(
        f"member, mixed shapes: {first:,.0f} rows/s at first, then {later:,.0f};",
        *(f"{n} {name}" for name, n in verdicts.items()),
    )


if __name__ == "__main__":
    three_clauses()
    whole_check()
