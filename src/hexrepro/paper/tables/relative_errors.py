"""The paper's Table II, for our own run."""

import pandas as pd

from hexrepro.analysis.pooling import pool
from hexrepro.store.listing import HEXAGONS, Catalogue

# Of the paper's hexagons, R ≥ 0.6 selects its second range, numbers 13 to 33.
SMALLEST_RATIOS = (0.0, 0.6)


def relative_errors(comparison: pd.DataFrame, catalogue: Catalogue = HEXAGONS) -> pd.DataFrame:
    """Statistics of (predicted − measured) / predicted over the hexagons with R ≥ ``min_ratio``.

    As in the paper, ``max`` is the signed maximum and ``std`` divides by the number of hexagons.
    Alternating hexagons are pooled and kept apart from the others. An empty range has no rows.
    """
    pooled = pool(comparison, catalogue)
    pooled["error"] = 1 - pooled["measured"] / pooled["predicted"]
    rows = []
    for key, hexagons in pooled.groupby(["alternating", "event"], sort=False):
        for smallest in SMALLEST_RATIOS:
            error = hexagons.loc[hexagons["ratio"] >= smallest, "error"].to_numpy()
            if len(error):
                statistics = (error.mean(), error.max(), error.std(), abs(error).max())
                rows.append((*key, smallest, len(error), *statistics))
    return pd.DataFrame(
        rows,
        columns=["alternating", "event", "min_ratio", "hexagons", "mean", "max", "std", "max_abs"],
    )
