"""Write a digest of the kernel's outcomes on a few small shapes."""

import argparse
from pathlib import Path

from hexrepro.jobs.simulating import FINGERPRINTS
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import write_text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kind", choices=FINGERPRINTS, required=True, help="which kernel")
    parser.add_argument("--output", type=Path, required=True, help="the text file to write")
    args = parser.parse_args()

    fingerprint = FINGERPRINTS[args.kind]
    write_text(args.output, fingerprint())


if __name__ == "__main__":
    with plain_errors():
        main()
