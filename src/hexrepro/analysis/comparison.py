"""Counts beside predictions: the table from which every other result is derived."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from hexrepro.analysis.binomial import exact_interval, normal_score
from hexrepro.geometry.events import family_of
from hexrepro.support.errors import remakeable
from hexrepro.support.files import write_text

Key = TypeVar("Key")

_NAMES = ("hexagon", "shape")  # the columns that can hold a user's text
# A spreadsheet runs a cell that starts with one of these signs, unless an apostrophe comes first.
# Spaces and quotes before the sign may be dropped. Apostrophes count too, so that the one which
# `write_table` adds can be told from the user's own.
_FORMULA = r"""['"\s]*[-=+@－＝＋＠]"""
# Where commas are decimal points, a spreadsheet starts a new cell at each semicolon or tab.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
# pandas reads floats exactly from 3.1 on, and there objects to being asked.
_BEFORE_3_1 = [int(part) for part in pd.__version__.split(".")[:2]] < [3, 1]
_EXACT_FLOATS: dict[str, Any] = {"float_precision": "round_trip"} if _BEFORE_3_1 else {}


def compare(
    predictions: Mapping[Key, Mapping[Any, float]],
    counts: Mapping[Key, Mapping[Any, int]],
) -> pd.DataFrame:
    """The table ``comparison.csv``: a row for each event of each shape in ``counts``, in order.

    Both arguments map a shape's name to its values by event. A shape with eight marks has 14 rows
    and any other nine. An event that four marks cannot have is predicted as 0, and keeps its row.
    """
    rows = []
    for name, tally in counts.items():
        events = family_of(next(iter(tally)))
        predicted = {event: float(predictions[name][event]) for event in events}
        samples = sum(tally[event] for event in events)
        if samples < 1:
            raise ValueError(f"hexagon {name} has no samples")
        if not all(0 <= p <= 1 for p in predicted.values()):
            raise ValueError(f"the predictions for {name} are not all between 0 and 1")
        for event in events:
            rows.append((str(name), event.value, predicted[event], tally[event], samples))
    return with_statistics(
        pd.DataFrame(rows, columns=["hexagon", "event", "predicted", "count", "samples"])
    )


def possible(comparison: pd.DataFrame) -> pd.DataFrame:
    """The rows of the events that can occur. Only they take part in fits and printed tables."""
    return comparison[comparison["predicted"] > 0]


def with_statistics(table: pd.DataFrame) -> pd.DataFrame:
    """Add the columns that follow from ``predicted``, ``count`` and ``samples``.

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


def _with_names_edited(table: pd.DataFrame, pattern: str, new: str) -> pd.DataFrame:
    """A copy of the table in whose names each match of the pattern is replaced by ``new``."""

    def rename(name: str) -> str:
        return re.sub(pattern, new, name)

    columns = table.columns.intersection([*_NAMES])
    return table.assign(**{column: table[column].map(rename) for column in columns})


def read_table(path: str | Path) -> pd.DataFrame:
    """Read ``comparison.csv``, or any other of our tables, back to the last bit."""
    with remakeable(Path(path)):
        if not Path(path).read_bytes().endswith(b"\n"):
            raise ValueError("it is truncated")
        table = pd.read_csv(
            path,
            dtype=dict.fromkeys(_NAMES, str),
            keep_default_na=False,  # "NA" and "null" are fine names
            na_values=[""],
            **_EXACT_FLOATS,
        )
        if len(table.columns) < 2:
            raise ValueError("its columns are not separated by commas")
        return _with_names_edited(table, f"{_CELL_START}'(?={_FORMULA})", "")


def write_table(table: pd.DataFrame, path: str | Path) -> None:
    """Write a table as CSV, atomically and with the same bytes on every platform.

    Wherever a spreadsheet could take part of a name for a formula, an apostrophe goes in front of
    that part. `read_table` removes it.
    """
    guarded = _with_names_edited(table, f"{_CELL_START}(?={_FORMULA})", "'")
    write_text(path, guarded.to_csv(index=False, lineterminator="\n"))
