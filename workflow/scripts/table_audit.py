"""Set each number that the paper prints beside ours."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.paper.audit.audit import audit
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument("--output", type=Path, required=True, help="the CSV file to write")
    args = parser.parse_args()

    comparison = read_table(args.comparison)
    write_table(audit(comparison), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
