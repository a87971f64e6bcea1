"""Counts beside predictions: the table from which every other result is derived."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from hexrepro.analysis.binomial import exact_interval, normal_score
from hexrepro.crossing import Crossing
from hexrepro.files import write_text
from hexrepro.hexagon import Hexagon


def compare(
    predictions: Mapping[Hexagon, Mapping[Crossing, float]],
    counts: Mapping[Hexagon, Mapping[Crossing, int]],
) -> pd.DataFrame:
    """A row for each of the nine events of each hexagon in ``counts``, in that order."""
    rows = []
    for hexagon, tally in counts.items():
        predicted = {event: float(predictions[hexagon][event]) for event in Crossing}
        samples = sum(tally[event] for event in Crossing)
        if samples < 1:
            raise ValueError(f"hexagon {hexagon} has no samples")
        if not all(0 < p < 1 for p in predicted.values()):
            raise ValueError(f"the predictions for {hexagon} are not all between 0 and 1")
        rows += [(hexagon.name, e.value, predicted[e], tally[e], samples) for e in Crossing]
    return with_statistics(
        pd.DataFrame(rows, columns=["hexagon", "event", "predicted", "count", "samples"])
    )


def with_statistics(table: pd.DataFrame) -> pd.DataFrame:
    """Add what follows from ``predicted``, ``count`` and ``samples``.

    ``stderr`` uses the prediction, as the paper's error bars do. ``low`` and ``high`` bound the
    exact 68% interval of the measurement, which does not.
    """
    p, count, samples = table["predicted"], table["count"], table["samples"]
    low, high = exact_interval(count, samples)
    return table.assign(
        measured=count / samples,
        stderr=np.sqrt(p * (1 - p) / samples),
        z=normal_score(count, samples, p),
        low=low,
        high=high,
    )


def read_table(path: str | Path) -> pd.DataFrame:
    """Read ``comparison.csv``, or any other of our tables, back to the last bit."""
    return pd.read_csv(path)


def write_table(table: pd.DataFrame, path: str | Path) -> None:
    """Write a table as CSV, atomically and with the same bytes on every platform."""
    write_text(path, table.to_csv(index=False, lineterminator="\n"))
