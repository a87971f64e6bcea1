"""Simulate one range of samples with the numba kernel, and count the events."""

import argparse
from pathlib import Path

from hexrepro.jobs.simulating import count_events
from hexrepro.store.run_names import read_run
from hexrepro.support.errors import blaming, plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--run", type=Path, required=True, help="what is measured, as JSON")
    parser.add_argument("--seed", type=int, required=True, help="fixes every sample")
    parser.add_argument("--start", type=int, required=True, help="the first sample")
    parser.add_argument("--stop", type=int, required=True, help="one past the last sample")
    parser.add_argument("--name", default="the shape", help="what an error message calls it")
    parser.add_argument("--output", type=Path, required=True, help="the CSV file to write")
    args = parser.parse_args()

    run = read_run(args.run, args.seed, args.stop)
    with blaming(args.name):
        rows = count_events(run, range(args.start, args.stop))
    run.write(args.output, rows)


if __name__ == "__main__":
    with plain_errors():
        main()
