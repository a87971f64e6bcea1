"""Whether the paper's measured columns hold one orientation of an event or the mean of three."""

from typing import NamedTuple

import pandas as pd

from hexrepro.analysis.binomial import FEWEST_EXPECTED
from hexrepro.analysis.pooling import FIVE_EVENTS, REPRESENTATIVE
from hexrepro.geometry.crossing import Crossing
from hexrepro.paper import published


class Scatter(NamedTuple):
    """χ² of a published column under each reading. The right one gives about ``rows``."""

    rows: int
    as_one: float
    as_mean: float


def scatter(audit: pd.DataFrame, event: Crossing) -> Scatter:
    """The published measurements of ``AB`` or ``BC:A`` against our predictions."""
    rows = audit[audit["event"] == event]
    p = rows.loc[rows["quantity"] == "predicted", "ours"].to_numpy()
    measured = rows.loc[rows["quantity"] == "measured", "published"].to_numpy()
    common = p * published.SAMPLES >= FEWEST_EXPECTED
    p, squares = p[common], published.SAMPLES * (measured - p)[common] ** 2
    return Scatter(
        rows=len(p),
        as_one=float(sum(squares / (p * (1 - p)))),
        as_mean=float(sum(squares / (p * (1 - 3 * p) / 3))),
    )


def largest_excess() -> float:
    """How far a measured row of Table III is from summing to one, as means of three would."""
    table = published.summary()
    weights = [list(REPRESENTATIVE.values()).count(event) for event in FIVE_EVENTS]
    totals = table[[f"{event} measured" for event in FIVE_EVENTS]].to_numpy() @ weights
    return float(abs(totals - 1).max())
