"""Tabulate the probabilities' limits in extreme hexagons: the paper's Table I."""

import argparse
from pathlib import Path

from hexrepro.paper.tables import asymptotes
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--csv", type=Path, required=True, help="the table to write")
    parser.add_argument("--tex", type=Path, required=True, help="the same in LaTeX")
    args = parser.parse_args()

    asymptotes.write(args.csv, args.tex)


if __name__ == "__main__":
    with plain_errors():
        main()
