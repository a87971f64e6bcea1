"""State each study's conclusion, in a line each."""

import argparse
from pathlib import Path

from hexrepro.studies.section import read_section, verdict_text
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import write_text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--sections", type=Path, nargs="+", required=True, help="each study's section"
    )
    parser.add_argument("--output", type=Path, required=True, help="the text file to write")
    args = parser.parse_args()

    sections = [read_section(path) for path in args.sections]
    write_text(args.output, verdict_text(sections))


if __name__ == "__main__":
    with plain_errors():
        main()
