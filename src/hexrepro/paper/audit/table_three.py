"""The audit of the paper's Table III."""

import math
from collections.abc import Iterator, Mapping

import pandas as pd

from hexrepro.analysis.binomial import exact_interval
from hexrepro.analysis.pooling import FIVE_EVENTS, pool
from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.paper import published
from hexrepro.paper.audit.entry import Entry, Grade

SOURCE = "Table III"
LAST_DIGIT = 2e-6
# Two sound runs differ by more than this in any of the 165 measurements one time in a hundred.
SIGMAS = 4


def audit_table_three(
    predictions: Mapping[Hexagon, Mapping[Crossing, float]], comparison: pd.DataFrame
) -> Iterator[Entry]:
    """An entry for each number of Table III. ``predictions`` must cover the paper's hexagons."""
    pooled = pool(comparison).to_dict("records")
    ours = {(row["hexagon"], row["event"]): row for row in pooled}
    rows = zip(published.hexagons(), published.summary().to_dict("records"), strict=True)
    for index, (hexagon, row) in enumerate(rows):
        name = hexagon.name
        side = math.floor(120.471 + 56.4706 * index)  # the paper's formula for ℓ_i
        yield _within(Entry(SOURCE, name, "", "bottom_side", row["bottom_side"]), side, 0)
        yield _ratio(Entry(SOURCE, name, "", "ratio", row["ratio"]), hexagon.ratio)
        yield _within(Entry(SOURCE, name, "", "sites", row["sites"]), hexagon.sites, 0)
        for event in FIVE_EVENTS:
            entry = Entry(SOURCE, name, event, "predicted", row[f"{event} predicted"])
            yield _prediction(entry, predictions[hexagon][event])
            entry = Entry(SOURCE, name, event, "measured", row[f"{event} measured"])
            if (name, event) in ours:
                run = ours[name, event]
                entry = _measurement(entry, run["count"], run["samples"], run["orientations"])
            yield entry


def _within(entry: Entry, ours: float, slack: float) -> Entry:
    """Grade an entry as exact if it is within ``slack`` of our value, and else as wrong."""
    return entry.graded(
        ours, low=ours - slack, high=ours + slack, inside=Grade.EXACT, outside=Grade.WRONG
    )


def _ratio(entry: Entry, ours: float) -> Entry:
    """Grade a side ratio, which the paper gives to six significant figures at most."""
    sixth_figure = 10.0 ** (math.floor(math.log10(ours)) - 5)
    entry = _within(entry, ours, max(sixth_figure / 2, published.ROUNDING))
    if entry.verdict == Grade.EXACT and abs(entry.published - ours) > published.ROUNDING:
        return entry._replace(note="six significant figures, padded with zeros")
    return entry


def _prediction(entry: Entry, ours: float) -> Entry:
    """Grade a prediction as exact, off in its last digit, or wrong."""
    entry = _within(entry, ours, published.ROUNDING)
    if entry.verdict == Grade.WRONG and abs(entry.published - ours) <= LAST_DIGIT:
        return entry._replace(verdict=Grade.LAST_DIGIT)
    return entry


def _measurement(entry: Entry, count: int, samples: int, orientations: int) -> Entry:
    """Grade a published measurement by whether it agrees with our count.

    The two runs' exact intervals are combined in quadrature (Newcombe's square-and-add), so no
    prediction enters. The paper's value counts as one orientation: see ``scatter.py``.
    """
    ours = count / samples / orientations
    our_low, our_high = (end / orientations for end in exact_interval(count, samples, SIGMAS))
    their_count = round(entry.published * published.SAMPLES)
    their_low, their_high = exact_interval(their_count, published.SAMPLES, SIGMAS)
    below = math.hypot(ours - our_low, their_high - entry.published) + published.ROUNDING
    above = math.hypot(our_high - ours, entry.published - their_low) + published.ROUNDING
    low, high = max(ours - below, 0), min(ours + above, 1)
    return entry.graded(
        ours, low=low, high=high, inside=Grade.CONSISTENT, outside=Grade.INCONSISTENT
    )
