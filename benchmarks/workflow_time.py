"""Time the quick paper, and a run with nothing to do, beside another checkout of hexrepro.

    ./run python benchmarks/workflow_time.py ../earlier-checkout

Each run has a new working folder. The two checkouts take turns, and the best time of each counts.
"""

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).parents[1]
IDLE_RUNS = 4


def seconds_for_run(checkout, folder, *targets):
    options = ["--cores", "2", "--directory", folder, "--config", "samples=4096"]
    start = time.perf_counter()
    command = ["./run", "snakemake", *targets, *options]
    subprocess.run(command, cwd=checkout, check=True, capture_output=True)
    return time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("baseline", type=Path, help="the other checkout")
    parser.add_argument("--repeats", type=int, default=2)
    args = parser.parse_args()

    checkouts = {"this": HERE, "baseline": args.baseline}
    quick = {name: [] for name in checkouts}
    idle = {name: [] for name in checkouts}
    for checkout in checkouts.values():
        with tempfile.TemporaryDirectory() as folder:  # install, and compile the kernel
            seconds_for_run(checkout, folder, "results/fingerprints/hexagons.txt")
    for _ in range(args.repeats):
        for name, checkout in checkouts.items():
            with tempfile.TemporaryDirectory() as folder:
                quick[name].append(seconds_for_run(checkout, folder))
                idle[name] += [seconds_for_run(checkout, folder) for _ in range(IDLE_RUNS)]

    for title, times in ("quick paper", quick), ("nothing to do", idle):
        this, baseline = min(times["this"]), min(times["baseline"])
        print(f"{title:14} {this:6.2f} s, baseline {baseline:6.2f} s, ratio {this / baseline:.2f}")


if __name__ == "__main__":
    main()
