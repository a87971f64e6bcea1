"""Draw the outlines of the hexagons in the study of shapes."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation import style
from hexrepro.studies.shapes import outlines_figure
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    comparison = read_table(args.comparison)
    figure = outlines_figure.draw(comparison)
    style.save(figure, *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
