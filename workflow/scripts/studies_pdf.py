"""Typeset the report on the studies, from their sections and figures."""

import argparse
from pathlib import Path

from hexrepro.studies import report
from hexrepro.studies.section import read_section
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import read_json


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--sections", type=Path, nargs="+", required=True, help="each study's section"
    )
    parser.add_argument(
        "--provenance", type=Path, required=True, help="what made the results, as JSON"
    )
    parser.add_argument("--figures", type=Path, nargs="*", default=[], help="each figure, as PDF")
    parser.add_argument("--output", type=Path, required=True, help="the PDF to write")
    args = parser.parse_args()

    sections = [read_section(path) for path in args.sections]
    provenance = read_json(args.provenance)
    report.write(sections, provenance, args.figures, args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
