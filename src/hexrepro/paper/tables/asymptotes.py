"""The paper's Table I in print."""

from pathlib import Path

import pandas as pd

from hexrepro.analysis.comparison import write_table
from hexrepro.files import write_text
from hexrepro.paper.audit.table_one import checked
from hexrepro.presentation import numbers
from hexrepro.presentation.latex import latex
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Table
from hexrepro.theory import asymptotes

LIMITS = {"0": Math(r"R \to 0", "R -> 0"), "infinity": Math(r"R \to \infty", "R -> oo")}


def printed(checks: pd.DataFrame) -> Table:
    """The result of ``checked``, with the formulas."""
    rows: list[list[Cell]] = [
        [
            LIMITS[entry.limit],
            symbol(entry.event),
            Math(entry.latex, f"display({entry.typst})"),
            numbers.significant(row["coefficient"], 7),
            numbers.significant(row["extrapolated"], 7),
            row["verdict"],
        ]
        for entry, row in zip(asymptotes.TABLE, checks.to_dict("records"), strict=True)
    ]
    return Table(
        "llcrrl", ["limit", "", "asymptote", "coefficient", "extrapolated", "verdict"], rows
    )


def write(csv: Path, tex: Path) -> None:
    """Write the table in both forms."""
    write_table(checks := checked(), csv)
    write_text(tex, latex([printed(checks)]))
