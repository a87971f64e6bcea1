"""Draw how far the counts in the study of shapes lie from their predictions."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.presentation import style
from hexrepro.studies.shapes import residuals_figure
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument("--fit", type=Path, required=True, help="the goodness of fit, as CSV")
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    comparison = read_table(args.comparison)
    fit = read_table(args.fit)
    figure = residuals_figure.draw(comparison, fit)
    style.save(figure, *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
