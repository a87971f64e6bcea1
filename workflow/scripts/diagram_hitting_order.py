"""Draw a sample for each order in which the walks can hit the sides."""

import argparse
from pathlib import Path

from hexrepro.paper.diagrams import hitting_order
from hexrepro.presentation import style
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    figure = hitting_order.draw()
    style.save(figure, *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
