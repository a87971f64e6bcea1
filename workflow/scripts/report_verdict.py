"""State whether the run agrees with the theory, and with the paper's numbers."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.paper.report import headlines
from hexrepro.store.listing import read_listing
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument("--fit", type=Path, required=True, help="the goodness of fit, as CSV")
    parser.add_argument("--audit", type=Path, required=True, help="the audit of the paper, as CSV")
    parser.add_argument(
        "--listing", type=Path, required=True, help="the run behind each name, as JSON"
    )
    parser.add_argument("--text", type=Path, required=True, help="the verdict to write")
    parser.add_argument("--tex", type=Path, required=True, help="its numbers, as LaTeX macros")
    args = parser.parse_args()

    comparison = read_table(args.comparison)
    fit = read_table(args.fit)
    audit = read_table(args.audit)
    listing = read_listing(args.listing)
    headlines.write(comparison, fit, audit, listing, args.text, args.tex)


if __name__ == "__main__":
    with plain_errors():
        main()
