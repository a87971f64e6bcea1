"""Draw a sample of each polygon, and its continuum limits against the predictions."""

import argparse
from pathlib import Path

from hexrepro.analysis.extrapolation.scaling import read_scalings
from hexrepro.presentation import style
from hexrepro.store.listing import read_listing
from hexrepro.studies.polygons.figure import draw
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fits", type=Path, required=True, help="the ladders' fits, as JSON")
    parser.add_argument(
        "--listing", type=Path, required=True, help="the run behind each name, as JSON"
    )
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    scalings = read_scalings(args.fits)
    listing = read_listing(args.listing)
    figure = draw(scalings, listing)
    style.save(figure, *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
