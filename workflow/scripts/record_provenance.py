"""Record the versions, seed and samples behind some runs, and compare them with the archive."""

import argparse
from pathlib import Path

from hexrepro.store.listing import read_listing, read_results
from hexrepro.store.provenance import provenance
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import write_json


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--listing", type=Path, required=True, help="the run behind each name, as JSON"
    )
    parser.add_argument(
        "--merged", type=Path, nargs="+", required=True, help="each run's merged file"
    )
    parser.add_argument(
        "--counts", choices=["simulated", "archived"], required=True, help="their source"
    )
    parser.add_argument("--output", type=Path, required=True, help="the JSON file to write")
    args = parser.parse_args()

    listing = read_listing(args.listing)
    results = read_results(listing, args.merged)
    write_json(provenance(results, args.counts), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
