"""Write a digest of the outcomes of splitting on a small hexagon."""

import argparse
from pathlib import Path

from hexrepro.simulation.splitting.replica import fingerprint
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import write_text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, required=True, help="the text file to write")
    args = parser.parse_args()

    write_text(args.output, fingerprint())


if __name__ == "__main__":
    with plain_errors():
        main()
