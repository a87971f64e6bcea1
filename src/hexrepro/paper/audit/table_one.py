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
