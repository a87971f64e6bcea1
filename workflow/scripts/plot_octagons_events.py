"""Draw a real sample of each of the 14 events of a shape with eight marks."""

import argparse
from pathlib import Path

from hexrepro.presentation import style
from hexrepro.studies.octagons import plate
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--output", type=Path, nargs="+", required=True, help="each .pdf or .png to write"
    )
    args = parser.parse_args()

    style.save(plate.draw(), *args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
