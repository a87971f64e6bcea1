"""The report's table of the shapes with eight marks, which the paper's own tables leave out."""

import pandas as pd

from hexrepro.geometry.events import Wiring
from hexrepro.paper.tables.heading import shape_heading
from hexrepro.presentation import numbers
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Heading, Table, in_two_halves
from hexrepro.store.listing import Listing


def printed(comparison: pd.DataFrame, fit: pd.DataFrame, listing: Listing) -> Table:
    """For each such shape, a heading and its 14 events. Without any, the table has no rows."""
    p_values = dict(zip(fit["hexagon"], fit["p_value"], strict=True))
    octagons = comparison[comparison["event"].isin(list(Wiring))]
    rows: list[list[Cell] | Heading] = []
    for name in octagons["hexagon"].unique():
        events = octagons[octagons["hexagon"] == name].to_dict("records")
        cells: list[list[Cell]] = [
            [
                symbol(row["event"]),
                numbers.probability(row["predicted"]),
                numbers.frequency(row["count"], row["samples"]),
                numbers.score(row["z"]),
            ]
            for row in events
        ]
        rows.append(shape_heading(name, listing.domain(name), events[0]["samples"], p_values[name]))
        rows += in_two_halves(cells)
    header: list[Cell] = ["", "predicted", "measured", Math("z", "z")]
    return Table("lllr" * 2, header * 2, rows, band=1 + len(Wiring) // 2)
