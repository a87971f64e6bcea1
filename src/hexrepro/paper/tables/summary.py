"""The paper's Table III: predicted and measured probabilities, hexagon by hexagon."""

from collections.abc import Hashable, Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from hexrepro.analysis.comparison import Frame, write_table
from hexrepro.analysis.pooling import FIVE_EVENTS, REPRESENTATIVE, pool
from hexrepro.crossing import Crossing
from hexrepro.files import write_text
from hexrepro.polygon import Polygon
from hexrepro.presentation import numbers
from hexrepro.presentation.latex import latex
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.outline import outline_of
from hexrepro.presentation.table import Cell, Name, Table
from hexrepro.store.listing import HEXAGONS, Catalogue

Row = dict[Hashable, Any]
_FACTS = ("hexagon", "alternating", "ratio", "sites", "samples")


def summary(comparison: Frame, fit: Frame, catalogue: Catalogue = HEXAGONS) -> pd.DataFrame:
    """A row for each hexagon. An alternating one repeats its pooled values in each orientation."""
    rows = []
    for facts, events in _hexagons(comparison, fit, catalogue):
        for event in Crossing:
            pooled = events.get(REPRESENTATIVE[event] if facts["alternating"] else event, {})
            facts |= {
                f"{event} {key}": pooled.get(key, 0.0)
                for key in ("predicted", "measured", "stderr")
            }
        rows.append(facts)
    return pd.DataFrame(rows)


def printed(comparison: Frame, fit: Frame, catalogue: Catalogue = HEXAGONS) -> dict[str, Table]:
    """The "alternating" hexagons in the paper's layout, and any "other" with all nine events."""
    alternating: list[list[Cell]] = []
    other: list[list[Cell]] = []
    for facts, events in _hexagons(comparison, fit, catalogue):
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
            domain, blanks = catalogue[name], [""] * (len(Crossing) - len(events))
            if isinstance(domain.shape, Polygon):
                lattice = f"{domain.lattice.name}, scale {domain.shape.scale:g}"
                other.append([Name(name), outline_of(domain.shape), lattice, *[""] * 9])
                name = ""
            other.append([name, "pred.", *predicted, *blanks, ""])
            other.append(
                [numbers.counted(facts["samples"], "sample"), "meas.", *measured, *blanks, p_value]
            )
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


def write(comparison: Frame, fit: Frame, catalogue: Catalogue, csv: Path, tex: Path) -> None:
    """Write the table in both forms."""
    write_table(summary(comparison, fit, catalogue), csv)
    write_text(tex, latex(printed(comparison, fit, catalogue).values()))


def _hexagons(
    comparison: Frame, fit: Frame, catalogue: Catalogue
) -> Iterator[tuple[Row, dict[str, Row]]]:
    """What describes each hexagon as a whole, and its pooled rows by event."""
    p_values = dict(zip(fit["hexagon"], fit["p_value"], strict=True))
    for name, group in pool(comparison, catalogue).groupby("hexagon", sort=False):
        rows = group.to_dict("records")
        facts: Row = {key: rows[0][key] for key in _FACTS}
        yield facts | {"p_value": p_values[name]}, {row["event"]: row for row in rows}
