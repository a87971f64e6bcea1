"""Splitting's replicas beside the predictions."""

import math
import statistics
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

import pandas as pd

from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon
from hexrepro.store.replicas import Replica

COLUMNS = ["hexagon", "event", "predicted", "measured", "stderr"]


def mean_and_error(estimates: Sequence[Fraction]) -> tuple[float, float]:
    """The mean of independent replicas, and its standard error from their scatter.

    If none saw the event, the scatter says nothing of the error, which is then NaN and not zero.
    """
    if not any(estimates):
        return 0.0, math.nan
    return float(statistics.mean(estimates)), math.sqrt(
        statistics.variance(estimates) / len(estimates)
    )


def rare_events_table(
    predictions: Mapping[Hexagon, Mapping[Crossing, float]], runs: Iterable[Sequence[Replica]]
) -> pd.DataFrame:
    """A row for each target, from its replicas."""
    rows = []
    for run in runs:
        hexagon, event = run[0].target.hexagon, run[0].target.event
        measurement = mean_and_error([replica.estimate for replica in run])
        rows.append((hexagon.name, event.value, predictions[hexagon][event], *measurement))
    return pd.DataFrame(rows, columns=COLUMNS)
