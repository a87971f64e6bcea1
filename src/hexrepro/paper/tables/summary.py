"""The paper's Table III: predicted and measured probabilities, hexagon by hexagon."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import pandas as pd

from hexrepro.analysis.comparison import write_table
from hexrepro.analysis.pooling import FIVE_EVENTS, REPRESENTATIVE, pool
from hexrepro.geometry.crossing import Crossing
from hexrepro.paper.tables.heading import shape_heading
from hexrepro.presentation import numbers
from hexrepro.presentation.latex import latex
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Heading, Table
from hexrepro.store.listing import HEXAGONS_ONLY, Listing
from hexrepro.support.files import write_text

Row = dict[Hashable, Any]
ShapeRows = tuple[Row, dict[str, Row]]  # the facts about a shape, and its pooled row for each event
_FACTS = ("hexagon", "alternating", "ratio", "sites", "samples")
_VALUES = ("predicted", "measured", "stderr")


def summary(
    comparison: pd.DataFrame, fit: pd.DataFrame, listing: Listing = HEXAGONS_ONLY
) -> pd.DataFrame:
    """The table ``summary.csv``, with a row for each shape that has four or six marks.

    An alternating hexagon repeats its pooled values under each orientation.
    """
    rows = []
    for facts, events in _by_shape(comparison, fit, listing):
        for event in Crossing:
            pooled = events.get(REPRESENTATIVE[event] if facts["alternating"] else event, {})
            facts |= {f"{event} {key}": pooled.get(key, 0.0) for key in _VALUES}
        rows.append(facts)
    values = [f"{event} {key}" for event in Crossing for key in _VALUES]
    return pd.DataFrame(rows, columns=[*_FACTS, "p_value", *values])


def printed(
    comparison: pd.DataFrame, fit: pd.DataFrame, listing: Listing = HEXAGONS_ONLY
) -> dict[str, Table]:
    """The tables to print: "alternating" hexagons with five events, and any "other" with nine."""
    shapes = [*_by_shape(comparison, fit, listing)]
    tables = {
        "alternating": _alternating(shapes),
        "other": _other(shapes, listing, [*Crossing]),
    }
    return {kind: table for kind, table in tables.items() if table.rows}


def write(
    comparison: pd.DataFrame, fit: pd.DataFrame, listing: Listing, csv: Path, tex: Path
) -> None:
    """Write the table as CSV and as LaTeX, where nine events take two tables to fit a line."""
    write_table(summary(comparison, fit, listing), csv)
    shapes, events = [*_by_shape(comparison, fit, listing)], [*Crossing]
    halves = (_other(shapes, listing, half) for half in (events[:4], events[4:]))
    write_text(tex, latex([_alternating(shapes), *halves], _in_single_rows(shapes)))


def _cells(rows: Sequence[Row | None]) -> tuple[list[str], list[str]]:
    """The formatted predictions and measurements of these rows. A missing row gives a blank."""
    predicted = [numbers.probability(row["predicted"]) if row else "" for row in rows]
    measured = [
        numbers.frequency(row["count"], row["samples"], row["orientations"]) if row else ""
        for row in rows
    ]
    return predicted, measured


def _alternating(shapes: Sequence[ShapeRows]) -> Table:
    """The alternating hexagons, each with a row of predictions above a row of measurements."""
    rows: list[list[Cell]] = []
    for facts, events in shapes:
        if not facts["alternating"]:
            continue
        predicted, measured = _cells([events[event] for event in FIVE_EVENTS])
        ratio, p_value = numbers.significant(facts["ratio"], 5), numbers.p_value(facts["p_value"])
        rows.append([facts["hexagon"], f"{facts['sites']:,}", *predicted, ""])
        rows.append([ratio, f"{facts['samples']:,}", *measured, p_value])
    groups = [("hexagon", 1), ("sites", 1), ("predicted, with measured below it", 5), ("", 1)]
    header: list[Cell] = [Math("R", "R"), "samples", *map(symbol, FIVE_EVENTS), Math("p", "p")]
    return Table("cc" + "l" * 6, header, rows, groups, band=2)


def _in_single_rows(shapes: Sequence[ShapeRows]) -> Table:
    """The alternating hexagons in one wide row each."""
    rows: list[list[Cell]] = []
    for facts, events in shapes:
        if not facts["alternating"]:
            continue
        pairs = zip(*_cells([events[event] for event in FIVE_EVENTS]), strict=True)
        rows.append([facts["hexagon"], *chain(*pairs), numbers.p_value(facts["p_value"])])
    groups: list[tuple[Cell, int]] = [
        ("", 1),
        *((symbol(event), 2) for event in FIVE_EVENTS),
        ("", 1),
    ]
    return Table("l" * 12, ["hexagon", *["pred.", "meas."] * 5, Math("p", "p")], rows, groups)


def _other(shapes: Sequence[ShapeRows], listing: Listing, columns: Sequence[Crossing]) -> Table:
    """These events of the other shapes, each with a heading, predictions and measurements."""
    rows: list[list[Cell] | Heading] = []
    for facts, events in shapes:
        if facts["alternating"] or not events.keys() & set(columns):
            continue
        name = facts["hexagon"]
        heading = shape_heading(name, listing.domain(name), facts["samples"], facts["p_value"])
        predicted, measured = _cells([events.get(event) for event in columns])
        rows += [heading, ["pred.", *predicted], ["meas.", *measured]]
    return Table("l" * (1 + len(columns)), ["", *map(symbol, columns)], rows, band=3)


def _by_shape(comparison: pd.DataFrame, fit: pd.DataFrame, listing: Listing) -> Iterator[ShapeRows]:
    """For each shape, the facts about it as a whole, and its pooled rows by event."""
    p_values = dict(zip(fit["hexagon"], fit["p_value"], strict=True))
    for name, group in pool(comparison, listing).groupby("hexagon", sort=False):
        rows = group.to_dict("records")
        facts: Row = {key: rows[0][key] for key in _FACTS}
        yield facts | {"p_value": p_values[name]}, {row["event"]: row for row in rows}
