"""Whether the counts could have come from the predictions.

The statistic is the multinomial deviance, 2 Σ k ln(k / Np) over a shape's events. Its χ² limit
fails here, where some events are expected far less than once, so its distribution is drawn from
the predictions instead. That makes the p-value valid at any number of samples.
"""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import special

from hexrepro.analysis.binomial import Floats, tails
from hexrepro.analysis.comparison import possible
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.store.listing import OVERALL

DRAWS = 19_999


def goodness_of_fit(comparison: pd.DataFrame, draws: int = DRAWS) -> pd.DataFrame:
    """The table ``fit.csv``: a deviance and p-value for each shape, then a row "overall".

    A p-value is never below 1 / (draws + 1). It does not depend on the order of the hexagons.
    """
    rows = {}
    total, total_drawn = 0.0, np.zeros(draws)
    for name, events in possible(comparison).groupby("hexagon", sort=True):
        # Rarest first: the last event takes up the rounding in the sum of the others.
        order = np.argsort(events["predicted"].to_numpy(), kind="stable")
        p, counts = events["predicted"].to_numpy()[order], events["count"].to_numpy()[order]
        samples = counts.sum()
        random = np.random.default_rng([*_seed_from(str(name)), *counts])
        observed = float(_deviance(counts, samples * p))
        drawn = _deviance(random.multinomial(samples, p, size=draws), samples * p)
        rows[name] = _rank_among(observed, drawn)
        total, total_drawn = total + observed, total_drawn + drawn
    rows[OVERALL] = _rank_among(total, total_drawn)
    return pd.DataFrame(
        [(name, *rows[name]) for name in [*comparison["hexagon"].unique(), OVERALL]],
        columns=["hexagon", "deviance", "expected_deviance", "p_value"],
    )


def overall_p_value(fit: pd.DataFrame) -> float:
    """The p-value of all hexagons together, from the result of ``goodness_of_fit``."""
    return float(fit.loc[fit["hexagon"] == OVERALL, "p_value"].item())


def outlier_p_value(comparison: pd.DataFrame) -> float:
    """A bound on the chance that any count lies as far out as the farthest does (Bonferroni).

    One bad count among hundreds of good hexagons hardly moves the total deviance; this sees it.
    """
    comparison = possible(comparison)
    both = tails(comparison["count"], comparison["samples"], comparison["predicted"])
    return min(1.0, 2 * len(comparison) * float(np.min(both)))


def _seed_from(name: str) -> tuple[int, ...]:
    """A hexagon's sides, which seed the random draws together with its counts.

    A polygon gives nothing, so that renaming it does not change its p-value.
    """
    try:
        return Hexagon.parse(name).sides
    except ValueError:
        return ()


def _deviance(counts: ArrayLike, expected: Floats) -> Floats:
    """The deviance 2 Σ k ln(k / expected), summed over the last axis."""
    # kl_div adds Np − k to each term. These sum to zero, and keep the terms from cancelling.
    return np.asarray(2 * special.kl_div(counts, expected).sum(axis=-1))


def _rank_among(observed: float, drawn: Floats) -> tuple[float, float, float]:
    """The observed deviance, the mean of the drawn ones, and the p-value from its rank."""
    # Ties, common at small counts, must not be broken by rounding.
    as_large = np.count_nonzero(drawn >= observed * (1 - 1e-7))
    return observed, float(drawn.mean()), (int(as_large) + 1) / (len(drawn) + 1)
