"""Tabulate the predictions for alternating octagons against their side ratio."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import write_table
from hexrepro.studies.octagons.family import curve
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, required=True, help="the CSV file to write")
    args = parser.parse_args()

    write_table(curve(), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
