"""`sweep` beside one `simulate`, and beside Newman and Ziff's method, on one core in one run.

Needs a C compiler, `cc`. cpyrcolate is timed too if it is installed. Times are CPU times.
"""

import argparse
import json
import math
import subprocess
import tempfile
import tracemalloc
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from measuring import seconds

from hexrepro import Polygon, simulate, sweep
from hexrepro.geometry.lattice import lattice_named

SAMPLES = {64: 16_384, 512: 1024, 2048: 128}  # for each side; every method takes as many
TRANSFER_MATRIX = {
    2: 0.54119610, 3: 0.55929632, 4: 0.56972413, 5: 0.57581007, 6: 0.57970276, 7: 0.58235130,
}  # fmt: skip


def grid(side: int) -> Polygon:
    """The square that holds side × side sites of the square lattice."""
    return Polygon([(0, 0), (1, 0), (1, 1), (0, 1)], scale=side + 1)


def across_the_transition(side: int, lattice: str, values: int) -> np.ndarray:
    """Values of p over which the crossing probability rises from about 1e-4 to 1 − 1e-4."""
    half_width = 2 * side**-0.75
    return lattice_named(lattice).threshold + np.linspace(-half_width, half_width, values)


def cost(side: int = 512, samples: int = 16_384, rounds: int = 3) -> None:
    """A sweep, with its table and threshold, beside one simulation at the threshold."""
    shape, lattice = grid(side), "square-site"
    ways = {"simulate": lambda: simulate(shape, samples, lattice=lattice)}
    choices = {f"sweep, {n:,} values": across_the_transition(side, lattice, n) for n in (64, 1024)}
    for label, p in (choices | {"sweep, default range": None}).items():
        ways[label] = lambda p=p: sweep(shape, samples, p=p, lattice=lattice)
    simulate(shape, 1, lattice=lattice)  # these two compile and set up
    sweep(shape, 1, p=[0.5], lattice=lattice)

    best = np.min([[seconds(way) for way in ways.values()] for _ in range(rounds)], axis=0)
    print(f"{f'{side} × {side}, {lattice}':<24}{'µs a sample':>12}{'ratio':>8}")
    for label, took in zip(ways, best, strict=True):
        print(f"{label:<24}{took / samples * 1e6:>12.1f}{took / best[0]:>8.1f}")


def memory() -> None:
    """The most that a sweep allocates at once, at two numbers of samples."""
    sweep(grid(8), 1, lattice="square-site")
    for samples in (10**5, 10**7):
        tracemalloc.start()
        sweep(grid(8), samples, lattice="square-site")
        print(f"{samples:.0e} samples: a peak of {tracemalloc.get_traced_memory()[1] / 1e6:.1f} MB")
        tracemalloc.stop()


def cpyrcolate_seconds(side: int, samples: int) -> float:
    """Only its shuffles and its compiled loop: not its set-up, statistics or convolution."""
    from cpyrcolate.percolate_cy import run_percolation

    sites = np.arange(side * side, dtype=np.int32).reshape(side, side)
    top, bottom = sites.size, sites.size + 1  # a node for each side, joined to its row first
    starts = [np.full(side, top), np.full(side, bottom), sites[:, :-1], sites[:-1]]
    ends = [sites[0], sites[-1], sites[:, 1:], sites[1:]]
    starts, ends = (np.concatenate(part, axis=None).astype(np.int32) for part in (starts, ends))
    order, generator = np.arange(len(starts), dtype=np.int32), np.random.default_rng(1)

    def run() -> None:
        for _ in range(samples):
            generator.shuffle(order[2 * side :])
            run_percolation(sites.size, sites.size + 2, starts, ends, order, top, bottom)

    return seconds(run)


def race(program: Path, model: str, side: int) -> None:
    """Print one row: the time for a curve of 64 values by each method."""
    lattice, samples = f"square-{model}", SAMPLES[side]
    p = across_the_transition(side, lattice, 64)
    table = sweep(grid(side), samples, p=p, lattice=lattice)  # also compiles and sets up
    ours = seconds(sweep, grid(side), samples, p=p, lattice=lattice)

    baseline = json.loads(subprocess.check_output([program, model, str(side), str(samples)]))
    # It gives a mean and the sweep a median. At these sizes the two nearly agree.
    error = math.hypot(baseline["deviation"] / samples**0.5, table.attrs["threshold_error"])
    if abs(baseline["mean"] - table.attrs["threshold"]) > 5 * error:
        raise SystemExit(f"the two thresholds disagree: {baseline} and {table.attrs}")

    others = [baseline["seconds"]]
    if model == "bond" and find_spec("cpyrcolate"):
        others.append(cpyrcolate_seconds(side, samples))
    row = f"{lattice:<12}{side:>6}{samples:>9}{ours / samples * 1e3:>9.3g}"
    for took in others:
        row += f"{took / samples * 1e3:>13.3g}{took / ours:>7.1f}"
    print(row, flush=True)


def newman_ziff() -> None:
    """Each method once, since the slowest takes over a minute."""
    with tempfile.TemporaryDirectory() as folder:
        source, program = Path(__file__).with_name("newman_ziff.c"), Path(folder, "newman_ziff")
        subprocess.run(["cc", "-O3", "-march=native", source, "-o", program, "-lm"], check=True)
        print("ms a sample   side  samples    sweep  Newman–Ziff  ratio   cpyrcolate  ratio")
        for model in ("site", "bond"):
            for side in SAMPLES:
                race(program, model, side)
    if not find_spec("cpyrcolate"):
        print("cpyrcolate is not installed; docs/performance.md says how to add it")


def coverage(seeds: int = 200) -> None:
    """How often the threshold lies within one and two errors of the exact value."""
    print(f"{'':<28}{'samples':>8}{'within 1':>10}{'within 2':>10}{'rms z':>8}")
    choices = {"p = 0, 0.01, … 1": np.linspace(0, 1, 101), "p = 0.2, 0.9": [0.2, 0.9]}
    for label, p in choices.items():
        for samples in (100, 10_000):
            z = []
            for side, exact in TRANSFER_MATRIX.items():
                for seed in range(seeds):
                    found = sweep(grid(side), samples, seed, p=p, lattice="square-site").attrs
                    z.append(abs(found["threshold"] - exact) / found["threshold_error"])
            z = np.array(z)
            shares = f"{np.mean(z < 1):>10.1%}{np.mean(z < 2):>10.1%}"
            print(f"{label:<28}{samples:>8}{shares}{np.mean(z**2) ** 0.5:>8.2f}", flush=True)


PARTS = {"cost": cost, "memory": memory, "newman-ziff": newman_ziff, "coverage": coverage}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, nargs="+", default=[*PARTS])
    for name in parser.parse_args().only:
        PARTS[name]()
