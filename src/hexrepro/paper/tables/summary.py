"""The paper's Table III: predicted and measured probabilities, hexagon by hexagon."""

from collections.abc import Hashable, Iterator
from typing import Any

import pandas as pd

from hexrepro.analysis.pooling import FIVE_EVENTS, REPRESENTATIVE, pool
from hexrepro.crossing import Crossing
from hexrepro.presentation import numbers
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Table

Row = dict[Hashable, Any]
_FACTS = ("hexagon", "alternating", "ratio", "sites", "samples")


def summary(comparison: pd.DataFrame, fit: pd.DataFrame) -> pd.DataFrame:
    """A row for each hexagon. An alternating one repeats its pooled values in each orientation."""
    rows = []
    for facts, events in _hexagons(comparison, fit):
        for event in Crossing:
            pooled = events[REPRESENTATIVE[event] if facts["alternating"] else event]
            facts |= {f"{event} {key}": pooled[key] for key in ("predicted", "measured", "stderr")}
        rows.append(facts)
    return pd.DataFrame(rows)


def printed(comparison: pd.DataFrame, fit: pd.DataFrame) -> dict[str, Table]:
    """The "alternating" hexagons in the paper's layout, and any "other" with all nine events."""
    alternating: list[list[Cell]] = []
    other: list[list[Cell]] = []
    for facts, events in _hexagons(comparison, fit):
        name, samples = facts["hexagon"], f"{facts['samples']:,}"
        p_value = numbers.p_value(facts["p_value"])
        predicted = [numbers.probability(row["predicted"]) for row in events.values()]
        measured = [
            numbers.frequency(row["count"], row["samples"], row["orientations"])
            for row in events.values()
        ]
        if facts["alternating"]:
            ratio = numbers.significant(facts["ratio"], 5)
            pairs = [cell for pair in zip(predicted, measured, strict=True) for cell in pair]
            alternating.append([name, ratio, f"{facts['sites']:,}", samples, *pairs, p_value])
        else:
            other.append([name, "pred.", *predicted, ""])
            other.append([numbers.counted(facts["samples"], "sample"), "meas.", *measured, p_value])
    p = Math("p", "p")
    tables = {
        "alternating": Table(
            align="lrrr" + "l" * 11,
            groups=[("", 4), *((symbol(event), 2) for event in FIVE_EVENTS), ("", 1)],
            header=["hexagon", Math("R", "R"), "sites", "samples", *["pred.", "meas."] * 5, p],
            rows=alternating,
        ),
        "other": Table("l" * 12, ["hexagon", "", *map(symbol, Crossing), p], other),
    }
    return {kind: table for kind, table in tables.items() if table.rows}


def _hexagons(comparison: pd.DataFrame, fit: pd.DataFrame) -> Iterator[tuple[Row, dict[str, Row]]]:
    """What describes each hexagon as a whole, and its pooled rows by event."""
    p_values = dict(zip(fit["hexagon"], fit["p_value"], strict=True))
    for name, group in pool(comparison).groupby("hexagon", sort=False):
        rows = group.to_dict("records")
        facts: Row = {key: rows[0][key] for key in _FACTS}
        yield facts | {"p_value": p_values[name]}, {row["event"]: row for row in rows}
