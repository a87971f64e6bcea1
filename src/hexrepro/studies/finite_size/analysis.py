"""Each ladder's limit set beside its prediction, once the extrapolation is done."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from hexrepro.analysis.extrapolation.correction_fit import Fit, Form
from hexrepro.analysis.extrapolation.ladder import ladder_of
from hexrepro.analysis.extrapolation.scaling import Scaling, scaling_of
from hexrepro.analysis.pooling import pool
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.paper import published
from hexrepro.studies.finite_size.proportions import mean_side, shape_name

REGULAR = "1x1"
FORMS = (
    Form("one power", steps=(0,)),
    # Not ω and ω + 1: that pair fits a pure L⁻² as well with ω = 1 as with ω = 2.
    Form("two powers", steps=(0, 2)),
    Form("integer powers", steps=(0, 1, 2), exponent=1),
)
PAPER_SIZE = published.SIDE_SUM / 2  # the mean side of each of its hexagons
LIMIT_COLUMNS = [
    "shape", "event", "limit", "uncertainty", "spread", "predicted", "z",
    "exponent", "exponent_uncertainty", "bias", "bias_uncertainty", "paper_stderr",
]  # fmt: skip
FIT_COLUMNS = [
    "shape", "form", "smallest", "chi2", "dof", "p_value", "exponent", "event", "limit", "stderr",
]  # fmt: skip


def scalings_of(comparison: pd.DataFrame) -> Sequence[Scaling]:
    """Extrapolate each shape in a comparison table."""
    pooled = pool(comparison)
    shapes = pooled["hexagon"].map(lambda name: shape_name(Hexagon.parse(name)))
    ladders = (
        ladder_of(str(shape), rows, lambda rung: mean_side(Hexagon.parse(rung)), shape == REGULAR)
        for shape, rows in pooled.groupby(shapes, sort=False)
    )
    return [scaling_of(ladder, predicted, FORMS) for ladder, predicted in ladders]


def limits(scalings: Sequence[Scaling]) -> pd.DataFrame:
    """A row for each event of each shape that could be extrapolated."""
    tables = []
    for scaling in scalings:
        result = scaling.extrapolation
        if result is None:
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
            "z": scaling.scores,
            "exponent": float(exponent.value) if exponent else np.nan,
            "exponent_uncertainty": float(exponent.error) if exponent else np.nan,
            "bias": bias.value,
            "bias_uncertainty": bias.error,
            "paper_stderr": np.sqrt(predicted * (1 - predicted) / published.SAMPLES),
        }
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=LIMIT_COLUMNS)


def accepted_fits(scalings: Sequence[Scaling]) -> Iterator[Fit]:
    """The fits of all the ladders that could be extrapolated."""
    for scaling in scalings:
        if scaling.extrapolation is not None:
            yield from scaling.extrapolation.fits


def fits(scalings: Sequence[Scaling]) -> pd.DataFrame:
    """A row for each event of each accepted fit."""
    rows = []
    for fit in accepted_fits(scalings):
        ladder, limit = fit.ladder, fit.limit()
        quality = fit.chi2, fit.dof, fit.p_value, float(fit.exponent().value)
        for event in zip(ladder.events, limit.value, limit.error, strict=True):
            rows.append((ladder.shape, fit.form.name, ladder.rungs[0], *quality, *event))
    return pd.DataFrame(rows, columns=FIT_COLUMNS)
