"""Draw the shear that turns a square lattice with diagonals into the triangular one."""

import argparse
from pathlib import Path

from hexrepro.paper.diagrams import lattice_map
from hexrepro.presentation import style
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    figure = lattice_map.draw()
    style.save(figure, *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
