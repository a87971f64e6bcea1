"""Write the conclusion of the study of rare events, and its part of the report."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.studies.rare_events.section import section
from hexrepro.studies.section import write_section
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import read_json


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--table", type=Path, required=True, help="the rare events' probabilities, as CSV"
    )
    parser.add_argument(
        "--record", type=Path, required=True, help="the record of replicas, as JSON"
    )
    parser.add_argument("--output", type=Path, required=True, help="the JSON file to write")
    args = parser.parse_args()

    table = read_table(args.table)
    record = read_json(args.record)
    write_section(section(table, record), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
