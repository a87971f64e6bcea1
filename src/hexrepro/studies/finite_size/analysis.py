"""Each ladder's limit set beside its prediction, once the extrapolation is done."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import special

from hexrepro.analysis.binomial import Floats
from hexrepro.analysis.extrapolation.ladder import Ladder, by_shape, ladder_of
from hexrepro.analysis.extrapolation.limit import Extrapolation, NoExtrapolation, extrapolate
from hexrepro.paper import published

PAPER_SIZE = published.SIDE_SUM / 2  # the mean side of each of its hexagons
LIMIT_COLUMNS = [
    "shape", "event", "limit", "uncertainty", "spread", "predicted", "z",
    "exponent", "exponent_uncertainty", "bias", "bias_uncertainty", "paper_stderr",
]  # fmt: skip
FIT_COLUMNS = [
    "shape", "form", "smallest", "chi2", "dof", "p_value", "exponent", "event", "limit", "stderr",
]  # fmt: skip


@dataclass(frozen=True)
class Scaling:
    """The study of one shape."""

    rows: pd.DataFrame  # its part of the pooled comparison
    ladder: Ladder
    extrapolation: Extrapolation | None
    obstacle: str = ""  # why there is no extrapolation

    @property
    def predicted(self) -> Floats:
        """The prediction for each of the ladder's events."""
        return self.rows.drop_duplicates("event")["predicted"].to_numpy(float)


def scaling_of(rows: pd.DataFrame) -> Scaling:
    """Extrapolate one shape's pooled rows, if they allow it."""
    ladder = ladder_of(rows)
    try:
        return Scaling(rows, ladder, extrapolate(ladder))
    except NoExtrapolation as obstacle:
        return Scaling(rows, ladder, None, str(obstacle))


def scalings_of(comparison: pd.DataFrame) -> list[Scaling]:
    """The study of each shape in a comparison table."""
    return [scaling_of(rows) for rows in by_shape(comparison).values()]


def limits(scalings: Sequence[Scaling]) -> pd.DataFrame:
    """A row for each event of each shape that could be extrapolated."""
    tables = []
    for scaling in scalings:
        if (result := scaling.extrapolation) is None:
            continue
        limit, bias, predicted = result.limit(), result.correction(PAPER_SIZE), scaling.predicted
        exponent = result.exponent()
        columns = {
            "shape": scaling.ladder.shape,
            "event": scaling.ladder.events,
            "limit": limit.value,
            "uncertainty": limit.error,
            "spread": result.spread(),
            "predicted": predicted,
            "z": (limit.value - predicted) / limit.error,
            "exponent": float(exponent.value) if exponent else np.nan,
            "exponent_uncertainty": float(exponent.error) if exponent else np.nan,
            "bias": bias.value,
            "bias_uncertainty": bias.error,
            "paper_stderr": np.sqrt(predicted * (1 - predicted) / published.SAMPLES),
        }
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=LIMIT_COLUMNS)


def fits(scalings: Sequence[Scaling]) -> pd.DataFrame:
    """A row for each event of each accepted fit."""
    rows = []
    for fit in (fit for s in scalings if s.extrapolation for fit in s.extrapolation.fits):
        ladder, limit = fit.ladder, fit.limit()
        quality = fit.chi2, fit.dof, fit.p_value, float(fit.exponent().value)
        for event in zip(ladder.events, limit.value, limit.error, strict=True):
            rows.append((ladder.shape, fit.form.name, ladder.rungs[0].name, *quality, *event))
    return pd.DataFrame(rows, columns=FIT_COLUMNS)


def limits_p_value(table: pd.DataFrame) -> float:
    """A bound on the chance that any limit lies as far out as the farthest does (Bonferroni)."""
    return min(1.0, 2 * len(table) * float(special.ndtr(-table["z"].abs().max())))
