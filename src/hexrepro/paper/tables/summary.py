"""The paper's Table III: predicted and measured probabilities, hexagon by hexagon."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import pandas as pd

from hexrepro.analysis.comparison import Frame, write_table
from hexrepro.analysis.pooling import FIVE_EVENTS, REPRESENTATIVE, pool
from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.measures import corners, named_sides
from hexrepro.geometry.polygon import Polygon
from hexrepro.geometry.thumbnail import thumbnail
from hexrepro.presentation import numbers
from hexrepro.presentation.latex import latex
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Heading, Name, Table
from hexrepro.store.listing import HEXAGONS_ONLY, Listing
from hexrepro.support.files import write_text

Row = dict[Hashable, Any]
Entry = tuple[Row, dict[str, Row]]
_FACTS = ("hexagon", "alternating", "ratio", "sites", "samples")


def summary(comparison: Frame, fit: Frame, listing: Listing = HEXAGONS_ONLY) -> pd.DataFrame:
    """A row for each hexagon. An alternating one repeats its pooled values in each orientation."""
    rows = []
    for facts, events in _hexagons(comparison, fit, listing):
        for event in Crossing:
            pooled = events.get(REPRESENTATIVE[event] if facts["alternating"] else event, {})
            facts |= {
                f"{event} {key}": pooled.get(key, 0.0)
                for key in ("predicted", "measured", "stderr")
            }
        rows.append(facts)
    return pd.DataFrame(rows)


def printed(comparison: Frame, fit: Frame, listing: Listing = HEXAGONS_ONLY) -> dict[str, Table]:
    """The "alternating" hexagons with the paper's five events, and any "other" with all nine."""
    entries = [*_hexagons(comparison, fit, listing)]
    tables = {
        "alternating": _alternating(entries),
        "other": _other(entries, listing, [*Crossing]),
    }
    return {kind: table for kind, table in tables.items() if table.rows}


def write(comparison: Frame, fit: Frame, listing: Listing, csv: Path, tex: Path) -> None:
    """Write the table in both forms. Nine events are too many for a journal's line."""
    write_table(summary(comparison, fit, listing), csv)
    entries, events = [*_hexagons(comparison, fit, listing)], [*Crossing]
    halves = (_other(entries, listing, half) for half in (events[:4], events[4:]))
    write_text(tex, latex([_alternating(entries), *halves], _in_single_rows(entries)))


def _cells(rows: Sequence[Row | None]) -> tuple[list[str], list[str]]:
    """The predictions, and the measurements."""
    keys = "count", "samples", "orientations"
    return (
        [numbers.probability(row["predicted"]) if row else "" for row in rows],
        [numbers.frequency(*map(row.__getitem__, keys)) if row else "" for row in rows],
    )


def _alternating(entries: Sequence[Entry]) -> Table:
    rows: list[list[Cell]] = []
    for facts, events in (entry for entry in entries if entry[0]["alternating"]):
        predicted, measured = _cells([events[event] for event in FIVE_EVENTS])
        ratio, p_value = numbers.significant(facts["ratio"], 5), numbers.p_value(facts["p_value"])
        rows.append([facts["hexagon"], f"{facts['sites']:,}", *predicted, ""])
        rows.append([ratio, f"{facts['samples']:,}", *measured, p_value])
    groups = [("hexagon", 1), ("sites", 1), ("predicted, with measured below it", 5), ("", 1)]
    header: list[Cell] = [Math("R", "R"), "samples", *map(symbol, FIVE_EVENTS), Math("p", "p")]
    return Table("cc" + "l" * 6, header, rows, groups, band=2)


def _in_single_rows(entries: Sequence[Entry]) -> Table:
    rows: list[list[Cell]] = []
    for facts, events in (entry for entry in entries if entry[0]["alternating"]):
        pairs = zip(*_cells([events[event] for event in FIVE_EVENTS]), strict=True)
        rows.append([facts["hexagon"], *chain(*pairs), numbers.p_value(facts["p_value"])])
    groups: list[tuple[Cell, int]] = [
        ("", 1),
        *((symbol(event), 2) for event in FIVE_EVENTS),
        ("", 1),
    ]
    return Table("l" * 12, ["hexagon", *["pred.", "meas."] * 5, Math("p", "p")], rows, groups)


def _other(entries: Sequence[Entry], listing: Listing, shown: Sequence[Crossing]) -> Table:
    rows: list[list[Cell] | Heading] = []
    for facts, events in entries:
        if facts["alternating"] or not events.keys() & set(shown):
            continue
        name, domain = facts["hexagon"], listing.domain(facts["hexagon"])
        title: list[Cell] = [name if domain.is_site_hexagon else Name(name)]
        if isinstance(domain.shape, Polygon):
            scale = f" on {domain.lattice} at scale {domain.shape.scale:g}"
            picture = thumbnail(corners(domain.shape), named_sides(domain.shape))
            title = [picture, " ", *title, scale]
        title += [": ", numbers.counted(facts["samples"], "sample"), ", ", Math("p", "p")]
        sign, value = numbers.p_statement(facts["p_value"]).split()[1:]
        title += [" ", Math(sign, sign), " ", value]
        predicted, measured = _cells([events.get(event) for event in shown])
        rows += [Heading(title), ["pred.", *predicted], ["meas.", *measured]]
    return Table("l" * (1 + len(shown)), ["", *map(symbol, shown)], rows, band=3)


def _hexagons(comparison: Frame, fit: Frame, listing: Listing) -> Iterator[Entry]:
    """What describes each hexagon as a whole, and its pooled rows by event."""
    p_values = dict(zip(fit["hexagon"], fit["p_value"], strict=True))
    for name, group in pool(comparison, listing).groupby("hexagon", sort=False):
        rows = group.to_dict("records")
        facts: Row = {key: rows[0][key] for key in _FACTS}
        yield facts | {"p_value": p_values[name]}, {row["event"]: row for row in rows}
