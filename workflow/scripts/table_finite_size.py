"""Tabulate the hexagons' continuum limits, and every fit behind them."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import write_table
from hexrepro.analysis.extrapolation.scaling import read_scalings
from hexrepro.studies.finite_size import analysis
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fits", type=Path, required=True, help="the ladders' fits, as JSON")
    parser.add_argument(
        "--limits", type=Path, required=True, help="the CSV file of limits to write"
    )
    parser.add_argument(
        "--each-fit", type=Path, required=True, help="the CSV file of fits to write"
    )
    args = parser.parse_args()

    scalings = read_scalings(args.fits)
    write_table(analysis.limits(scalings), args.limits)
    write_table(analysis.fits(scalings), args.each_fit)


if __name__ == "__main__":
    with plain_errors():
        main()
