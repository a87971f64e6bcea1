"""Typeset the report on the paper, from its tables and figures."""

import argparse
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.paper.report import content
from hexrepro.store.listing import read_listing
from hexrepro.support.errors import plain_errors
from hexrepro.support.files import read_json


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--comparison", type=Path, required=True, help="counts beside predictions, as CSV"
    )
    parser.add_argument("--fit", type=Path, required=True, help="the goodness of fit, as CSV")
    parser.add_argument("--errors", type=Path, required=True, help="Table II, as CSV")
    parser.add_argument("--asymptotes", type=Path, required=True, help="Table I, as CSV")
    parser.add_argument("--audit", type=Path, required=True, help="the audit of the paper, as CSV")
    parser.add_argument(
        "--listing", type=Path, required=True, help="the run behind each name, as JSON"
    )
    parser.add_argument(
        "--provenance", type=Path, required=True, help="what made the results, as JSON"
    )
    parser.add_argument(
        "--figures", type=Path, nargs="+", required=True, help="each figure, as PDF"
    )
    parser.add_argument("--output", type=Path, required=True, help="the PDF to write")
    args = parser.parse_args()

    content.write(
        comparison=read_table(args.comparison),
        fit=read_table(args.fit),
        errors=read_table(args.errors),
        asymptotes=read_table(args.asymptotes),
        audit=read_table(args.audit),
        listing=read_listing(args.listing),
        provenance=read_json(args.provenance),
        figures=args.figures,
        output=args.output,
    )


if __name__ == "__main__":
    with plain_errors():
        main()
