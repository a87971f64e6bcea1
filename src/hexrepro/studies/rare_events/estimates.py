"""Splitting's replicas beside the predictions."""

import math
import statistics
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

import pandas as pd

from hexrepro.analysis.comparison import write_table
from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.store.listing import Listing, read_results
from hexrepro.store.provenance import provenance
from hexrepro.store.replicas import Replica
from hexrepro.support.files import write_json

COLUMNS = ["hexagon", "event", "predicted", "measured", "stderr"]


def mean_and_error(estimates: Sequence[Fraction]) -> tuple[float, float]:
    """The mean of independent replicas, and its standard error from their scatter.

    If none saw the event, the scatter says nothing of the error, which is then NaN and not zero.
    """
    if not any(estimates):
        return 0.0, math.nan
    error = math.sqrt(statistics.variance(estimates) / len(estimates))
    return float(statistics.mean(estimates)), error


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


def write(
    listing: Listing,
    merged: Sequence[Path],
    source: str,
    theory: Sequence[Mapping[Any, float]],
    table: Path,
    record: Path,
) -> None:
    """Write the table, and a record of the replicas behind it."""
    results = read_results(listing, merged)
    runs = [replicas for _, replicas in results]
    predictions = {run[0].target.hexagon: known for run, known in zip(runs, theory, strict=True)}
    write_table(rare_events_table(predictions, runs), table)
    archive = provenance(results, source)["archive"]
    write_json({"replicas": sum(map(len, runs)), "archive": archive}, record)
