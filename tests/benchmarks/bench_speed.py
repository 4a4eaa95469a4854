"""Start-up and per-check time. Run it as a script: python tests/benchmarks/bench_speed.py"""

import compileall
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import kdsrules
from kdsrules.mechanics.sections import catalogue

STARTS = 15
CHECKS = 2000
JOB = Path(__file__).parents[2] / "docs" / "examples" / "column.yaml"


def timed(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def run(*arguments):
    return timed(lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True))


def start_up():
    compileall.compile_dir(Path(kdsrules.__file__).parent, quiet=1)  # as pip does
    check = ("-m", "kdsrules", "check", str(JOB))
    print(f"first check, compiling the pack   {run(*check):7.3f} s")
    # In turns, so that a busy moment falls on both.
    pairs = [(run(*check), run("-c", "import sympy")) for _ in range(STARTS)]
    ours, sympy = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"warm check                        {ours:7.3f} s")
    print(f"import sympy                      {sympy:7.3f} s   ratio {ours / sympy:.2f} (aim: 1.5)")


def per_check():
    code, chance = kdsrules.load("kds-14-31-2024"), random.Random(1)
    jobs = [
        {
            "section": chance.choice(catalogue("H")).name,
            "grade": "SM355",
            "L": f"{chance.uniform(2, 8):.2f} m",
            "P_uc": f"{chance.uniform(10, 200):.1f} kN",
            "M_ntx": f"{chance.uniform(10, 300):.1f} kN*m",
            "M_uy": f"{chance.uniform(1, 30):.1f} kN*m",
            "V_u": f"{chance.uniform(10, 200):.1f} kN",
        }
        for _ in range(CHECKS)
    ]
    traced = statistics.median(timed(lambda job=job: code.check("member", **job)) for job in jobs)
    written = statistics.median(timed(lambda job=job: code.check("member", **job).to_dict()) for job in jobs)
    print(f"member check, trace recorded      {traced * 1000:7.2f} ms  (aim: 2)")
    print(f"the same, every step as text      {written * 1000:7.2f} ms")


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores; medians")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["KDSRULES_CACHE"] = cache
        start_up()
        per_check()
