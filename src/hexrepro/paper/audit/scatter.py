"""Whether the paper's measured columns hold one orientation of an event or the mean of three."""

from typing import NamedTuple

import pandas as pd

from hexrepro.analysis.binomial import FEWEST_EXPECTED
from hexrepro.analysis.pooling import FIVE_EVENTS, REPRESENTATIVE
from hexrepro.geometry.crossing import Crossing
from hexrepro.paper import published


class Scatter(NamedTuple):
    """The χ² of a published column, read as one orientation and as the mean of three.

    The right reading gives a χ² near the number of ``rows``.
    """

    rows: int
    as_one: float
    as_mean: float


def scatter(audit: pd.DataFrame, event: Crossing) -> Scatter:
    """The χ² of the published measurements of ``AB`` or ``BC:A`` against our predictions."""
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
    """The most by which a measured row of Table III fails to sum to one.

    If its columns were means of three orientations, every row would sum to one.
    """
    table = published.summary()
    weights = [list(REPRESENTATIVE.values()).count(event) for event in FIVE_EVENTS]
    totals = table[[f"{event} measured" for event in FIVE_EVENTS]].to_numpy() @ weights
    return float(abs(totals - 1).max())
