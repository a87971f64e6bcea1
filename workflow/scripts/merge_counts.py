"""Check the shards of one run, and join them into one file."""

import argparse
from pathlib import Path

from hexrepro.jobs.storing import merge
from hexrepro.store.run_names import read_run
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--run", type=Path, required=True, help="what is measured, as JSON")
    parser.add_argument("--seed", type=int, required=True, help="fixes every sample")
    parser.add_argument("--size", type=int, required=True, help="how many samples or replicas")
    parser.add_argument("--shards", type=Path, required=True, help="the folder that holds them")
    parser.add_argument("--fingerprint", type=Path, required=True, help="that of today's kernel")
    parser.add_argument("--output", type=Path, required=True, help="the CSV file to write")
    args = parser.parse_args()

    run = read_run(args.run, args.seed, args.size)
    fingerprint = args.fingerprint.read_text("utf-8")
    merge(run, args.shards, fingerprint, args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
