"""The paper's Table I, each entry beside the coefficient extrapolated from the formulas."""

import pandas as pd

from hexrepro.paper.audit.entry import Grade
from hexrepro.presentation import numbers
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Table
from hexrepro.theory import asymptotes

# Well above the error of the extrapolation, and far below that of any misprint.
TOLERANCE = 1e-6
LIMITS = {"0": Math(r"R \to 0", "R -> 0"), "infinity": Math(r"R \to \infty", "R -> oo")}


def checked() -> pd.DataFrame:
    """A row for each event and limit, where the probability tends to coefficient × R^power."""
    return pd.DataFrame(
        {
            "event": check.asymptote.event.value,
            "limit": f"R->{check.asymptote.limit}",
            "power": check.asymptote.power,
            "coefficient": check.printed,
            "extrapolated": check.extrapolated,
            "relative_error": check.relative_error,
            "verdict": Grade.CONSISTENT if abs(check.relative_error) < TOLERANCE else Grade.WRONG,
        }
        for check in asymptotes.check()
    )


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
