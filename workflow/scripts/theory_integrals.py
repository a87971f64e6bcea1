"""Compute a shape's integrals and crossing probabilities from its conformal map."""

import argparse
from pathlib import Path

from hexrepro.support.errors import blaming, plain_errors
from hexrepro.support.files import write_text
from hexrepro.theory.records import integrals_json


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--map", type=Path, required=True, help="the file that solve_m2.py wrote")
    parser.add_argument("--name", default="the shape", help="what an error message calls it")
    parser.add_argument("--output", type=Path, required=True, help="the JSON file to write")
    args = parser.parse_args()

    conformal_map = args.map.read_text("utf-8")
    with blaming(args.name):
        integrals = integrals_json(conformal_map)
    write_text(args.output, integrals)


if __name__ == "__main__":
    with plain_errors():
        main()
