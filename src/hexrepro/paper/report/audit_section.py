"""The audit as the report shows it: a tally, the entries at fault, and the figures for its text."""

import pandas as pd

from hexrepro.geometry.crossing import Crossing
from hexrepro.paper.audit.entry import Grade, Part, select
from hexrepro.paper.audit.scatter import largest_excess, scatter
from hexrepro.paper.audit.table_three import SIGMAS
from hexrepro.presentation import numbers
from hexrepro.presentation.notation import symbol
from hexrepro.presentation.table import Cell, Table

PARTS = {
    Part.GEOMETRY: "Table III: sides, ratios, sites",
    Part.PREDICTIONS: "Table III: predictions",
    Part.MEASUREMENTS: "Table III: measurements",
    Part.ERRORS: "Table II",
}


def findings(audit: pd.DataFrame) -> dict[str, object]:
    """The numbers and tables for the report's section on the audit."""
    wrong = select(audit, Part.PREDICTIONS, Grade.WRONG)
    formulas = select(audit, Part.FORMULAS).to_dict("records")
    spreads = {event: scatter(audit, event) for event in (Crossing.AB, Crossing.BC_A)}
    return {
        "entries": len(audit) - len(formulas),
        "sigmas": SIGMAS,
        "tally": _tally(audit),
        "formulas": {
            row["quantity"]: {
                "symbol": symbol(row["event"]),
                "printed": numbers.probability(row["published"]),
                "correct": numbers.probability(row["ours"]),
            }
            for row in formulas
        },
        "wrong_predictions": _faults(wrong),
        "largest_error": numbers.significant((wrong["published"] - wrong["ours"]).abs().max(), 2),
        "measurements": _faults(select(audit, Part.MEASUREMENTS, Grade.INCONSISTENT)),
        "errors": _table_two(select(audit, Part.ERRORS)),
        "scatter": [
            {"symbol": symbol(event)}
            | {key: f"{value:.0f}" for key, value in chi._asdict().items()}
            for event, chi in spreads.items()
        ],
        "largest_excess": numbers.significant(largest_excess(), 2),
    }


def _tally(audit: pd.DataFrame) -> Table:
    """A table of how many entries of each kind got each grade."""
    rows = [
        [name, *(str(len(select(audit, part, grade)) or "–") for grade in Grade)]
        for part, name in PARTS.items()
    ]
    return Table("l" + "r" * len(Grade), ["", *Grade], rows)


def _faults(entries: pd.DataFrame) -> Table:
    """A table of these entries: the published value, ours, and their difference."""
    rows: list[list[Cell]] = [
        [
            row["hexagon"],
            symbol(row["event"]),
            f"{row['published']:.6f}",
            f"{row['ours']:.7f}",
            numbers.significant(row["published"] - row["ours"], 2),
        ]
        for row in entries.to_dict("records")
    ]
    return Table("llrrr", ["hexagon", "", "published", "ours", "difference"], rows)


def _table_two(entries: pd.DataFrame) -> Table:
    """A table of the entries of the paper's Table II, each beside its recomputed range."""
    rows: list[list[Cell]] = [
        [
            symbol(row["event"]),
            row["hexagon"].replace("-", "–"),
            row["quantity"],
            f"{row['published']:.{5 if row['quantity'] == 'std' else 6}f}",
            *(f"{row[key]:.6f}" for key in ("ours", "low", "high")),
            row["verdict"],
            row["note"],
        ]
        for row in entries.fillna({"note": ""}).to_dict("records")
    ]
    header = ["", "range", "", "published", "recomputed", "from", "to", "verdict", "note"]
    return Table("lllrrrrll", header, rows)
