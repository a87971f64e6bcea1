"""Write the conclusion of the study of shapes, and its part of the report."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.analysis.extrapolation.scaling import read_scalings
from hexrepro.studies.section import write_section
from hexrepro.studies.shapes.section import section
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument("--fit", type=Path, required=True, help="the goodness of fit, as CSV")
    parser.add_argument(
        "--fits", type=Path, nargs="?", help="the finite-size fits, if there are any"
    )
    parser.add_argument("--output", type=Path, required=True, help="the JSON file to write")
    args = parser.parse_args()

    comparison = read_table(args.comparison)
    fit = read_table(args.fit)
    scalings = read_scalings(args.fits) if args.fits else []
    write_section(section(comparison, fit, scalings), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
