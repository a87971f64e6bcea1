"""Write the conclusion of the study of octagons, and its part of the report."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.analysis.extrapolation.scaling import read_scalings
from hexrepro.store.listing import read_listing
from hexrepro.studies.octagons.section import section
from hexrepro.studies.section import write_section
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fits", type=Path, required=True, help="the ladders' fits, as JSON")
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument(
        "--listing", type=Path, required=True, help="the run behind each name, as JSON"
    )
    parser.add_argument("--output", type=Path, required=True, help="the JSON file to write")
    args = parser.parse_args()

    scalings = read_scalings(args.fits)
    comparison = read_table(args.comparison)
    listing = read_listing(args.listing)
    write_section(section(scalings, comparison, listing), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
