"""The audit of the paper's Table I: each coefficient beside one extrapolated from the formulas."""

import pandas as pd

from hexrepro.paper.audit.entry import Grade
from hexrepro.theory import asymptotes

# Well above the error of the extrapolation, and far below that of any misprint.
TOLERANCE = 1e-6


def checked() -> pd.DataFrame:
    """A row for each event and limit, where the probability tends to coefficient × R^power."""
    return pd.DataFrame(
        {
            "event": entry.event.value,
            "limit": f"R->{entry.limit}",
            "power": entry.power,
            "coefficient": entry.coefficient,
            "extrapolated": ours,
            "relative_error": (error := ours / entry.coefficient - 1),
            "verdict": Grade.CONSISTENT if abs(error) < TOLERANCE else Grade.WRONG,
        }
        for entry, ours in asymptotes.extrapolated().items()
    )
