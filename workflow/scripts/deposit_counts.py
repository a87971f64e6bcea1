"""Add one merged run to the archive that the package ships."""

import argparse
from pathlib import Path

from hexrepro.jobs.storing import deposit
from hexrepro.store.run_names import read_run
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--run", type=Path, required=True, help="what is measured, as JSON")
    parser.add_argument("--seed", type=int, required=True, help="fixes every sample")
    parser.add_argument("--size", type=int, required=True, help="how many samples or replicas")
    parser.add_argument("--merged", type=Path, required=True, help="the run's merged file")
    args = parser.parse_args()

    run = read_run(args.run, args.seed, args.size)
    deposit(run, args.merged)


if __name__ == "__main__":
    with plain_errors():
        main()
