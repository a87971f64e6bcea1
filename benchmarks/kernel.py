"""The kernel beside baseline.c, and beside its own bare lane loop, on one core in one run.

Needs a C compiler, `cc`. Times are CPU seconds, and the best of several interleaved rounds.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numba
import numpy as np

from hexrepro import Hexagon, simulate
from hexrepro.simulation.pool import POOL_SIZE, SALT, SLOTS, walk_blind
from hexrepro.simulation.vector.lookup import INSTRUCTION_SET

HERE = Path(__file__).parent
PAPER = [Hexagon(120, 1928), Hexagon(1024, 1024), Hexagon(1927, 121)]
SMALL, LARGE = Hexagon(64, 64), Hexagon(10240, 10240)
SAMPLES = {  # of the baseline and of the kernel, in each round
    PAPER[0]: (800, 32_768),
    PAPER[1]: (300, 16_384),
    PAPER[2]: (300, 16_384),
    SMALL: (20_000, 500_000),
}
# A process inherits its parent's peak memory, so the job needs a small parent.
PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


@numba.njit
def bare_loop(pool: np.ndarray, walkers: int, steps: int) -> None:
    walk_blind(pool, walkers, steps)


def bare_nanoseconds(steps: int = 100_000) -> float:
    pool = np.zeros(POOL_SIZE, np.int32)
    pool[SALT : SALT + SLOTS] = np.arange(SLOTS)
    bare_loop(pool, SLOTS, 2)
    return seconds(bare_loop, pool, SLOTS, steps) / (SLOTS * steps) * 1e9


def kernel_microseconds(hexagon: Hexagon, samples: int) -> float:
    return seconds(simulate, hexagon, samples, 1) / samples * 1e6


def baseline_microseconds(program: Path, hexagon: Hexagon, samples: int) -> float:
    command = [program, *map(str, (*hexagon.sides[:2], samples))]
    return json.loads(subprocess.check_output(command))["seconds"] / samples * 1e6


def shard_megabytes(hexagon: Hexagon, samples: int, folder: Path) -> float:
    """Peak memory of the workflow's own shard job."""
    script = HERE.parent / "workflow" / "scripts" / "shard.py"
    command = [sys.executable, script, hexagon.name, "1", "0", str(samples), folder / "shard.csv"]
    peak = subprocess.check_output([sys.executable, "-c", PEAK_MEMORY, *command]).split()[-1]
    return int(peak) / (1e6 if sys.platform == "darwin" else 1e3)


def main(rounds: int, large: bool, folder: Path) -> None:
    program = folder / "baseline"
    subprocess.run(["cc", "-O3", "-march=native", HERE / "baseline.c", "-o", program], check=True)
    simulate(SMALL, 1, seed=1)  # compile

    bare, best = np.inf, dict.fromkeys(SAMPLES, np.inf)
    for _ in range(rounds):
        bare = min(bare, bare_nanoseconds())
        for hexagon, (few, many) in SAMPLES.items():
            times = baseline_microseconds(program, hexagon, few), kernel_microseconds(hexagon, many)
            best[hexagon] = np.minimum(best[hexagon], times)

    print(f"{INSTRUCTION_SET}; bare lane loop: {bare:.3f} ns a step")
    print(f"{'µs a sample':<14}{'baseline':>10}{'kernel':>10}{'ratio':>8}")
    for label, (slow, fast) in {**best, "1, 17 and 33": sum(best[h] for h in PAPER)}.items():
        print(f"{label!s:<14}{slow:>10.1f}{fast:>10.2f}{slow / fast:>8.1f}")

    if large:
        # Steps grow as the side to the power 7/4, the dimension of a hull.
        growth = kernel_microseconds(LARGE, 4096) / best[PAPER[1]][1]
        print(f"{LARGE}: {growth:.1f} times as long a sample, for {10**1.75:.1f} times the steps")
        for hexagon, samples in ((PAPER[1], 4096), (LARGE, 256), (Hexagon(4, 4), 10**7)):
            print(f"shard job on {hexagon}: {shard_megabytes(hexagon, samples, folder):.0f} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--large", action="store_true", help="add ten times the size, and memory")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        main(options.rounds, options.large, Path(scratch))
