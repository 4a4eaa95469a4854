"""A whole `kdsrules batch` against a bare csv.reader: python tests/benchmarks/bench_batch.py [ROWS ...]"""

import csv
import subprocess
import sys
import tempfile
import time
from collections import deque
from pathlib import Path

import numpy as np
import psutil
from bench_columns import CHANCE, members

MEMBERS = 2000
_STRIDE = 100_000


def write(path, size, columns_of):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for start in range(0, size, _STRIDE):
            columns = columns_of(start, min(_STRIDE, size - start))
            writer.writerows([columns] * (start == 0))
            writer.writerows(
                zip(
                    *((each.round(2) if each.dtype == float else each).tolist() for each in columns.values()),
                    strict=True,
                )
            )


def flat_table(folder, size):
    kinds = members(_STRIDE)
    write(
        folder / "table.csv",
        size,
        lambda start, count: (
            {"name": np.char.add("M", np.arange(start, start + count).astype(str))}
            | {name: each[:count] for name, each in kinds.items()}
        ),
    )
    return []


def force_table(folder, size):
    """Five stations of as many combinations as make up the rows, for each of 2,000 members."""
    listed = members(MEMBERS)
    write(
        folder / "members.csv",
        MEMBERS,
        lambda *_: {"name": np.arange(MEMBERS)} | {name: listed[name] for name in ("section", "grade", "L (m)")},
    )
    cases = size // MEMBERS // 5

    def forces(start, count):
        rows = np.arange(start, start + count)
        places = {"Elem": rows // (5 * cases), "Load": np.char.add("sLCB", (rows // 5 % cases).astype(str))}
        places["Part"] = np.array(["I[1]", "1/4", "2/4", "3/4", "J[2]"])[rows % 5]
        sizes = {
            "Axial (kN)": 200,
            "Shear-y (kN)": 0,
            "Shear-z (kN)": 50,
            "Torsion (kN*m)": 0,
            "Moment-y (kN*m)": 60,
            "Moment-z (kN*m)": 5,
        }
        return places | {name: CHANCE.uniform(-most, most, count) for name, most in sizes.items()}

    write(folder / "table.csv", size, forces)
    return ["--members", str(folder / "members.csv"), "--moments", "first-order"]


def measured(command):
    """Seconds, and the most memory in MB."""
    start, peak = time.perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.01)
    assert process.returncode in (0, 1, 3)
    return time.perf_counter() - start, peak / 1e6


def bare_pass(path):
    start = time.perf_counter()
    with path.open(encoding="utf-8", newline="") as file:
        deque(csv.reader(file), maxlen=0)
    return time.perf_counter() - start


if __name__ == "__main__":
    for size in map(int, sys.argv[1:] or ("1000000", "10000000")):
        for make in (flat_table, force_table):
            with tempfile.TemporaryDirectory() as name:
                folder = Path(name)
                options = [
                    *make(folder, size),
                    "--set",
                    "connected=all",
                    "--set",
                    "L_v=2m",
                    "-o",
                    str(folder / "out.csv"),
                ]
                command = [
                    sys.executable,
                    "-m",
                    "kdsrules",
                    "batch",
                    str(folder / "table.csv"),
                    "--code",
                    "kds-14-31-2024",
                ]
                rounds = [
                    (*measured(command + options), bare_pass(folder / "table.csv"))
                    for _ in range(3 if size < 2e6 else 1)
                ]
                seconds, memory, bare = np.median(rounds, axis=0)
                took = f"{seconds:.1f} s, {seconds / bare:.1f} times csv.reader, {memory:.0f} MB"
                print(f"{make.__name__}, {size:,} rows: {took}")
