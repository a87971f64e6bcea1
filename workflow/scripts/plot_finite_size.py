"""Draw how one shape's probabilities approach the continuum as its size grows."""

import argparse
from pathlib import Path

from hexrepro.analysis.extrapolation.scaling import read_scalings
from hexrepro.presentation import style
from hexrepro.studies.finite_size.figure import draw
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fits", type=Path, required=True, help="the ladders' fits, as JSON")
    parser.add_argument(
        "--proportions", required=True, help="the sides in lowest terms, such as 3x1"
    )
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    scalings = read_scalings(args.fits)
    figure = draw(scalings, args.proportions)
    style.save(figure, *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
