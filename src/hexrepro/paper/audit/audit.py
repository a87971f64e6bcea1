"""The audit: each number that the paper prints, beside ours, with a verdict."""

from collections.abc import Iterator, Mapping
from typing import Literal

import pandas as pd

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.paper import published
from hexrepro.paper.audit.entry import Entry, Grade
from hexrepro.paper.audit.table_three import audit_summary
from hexrepro.paper.audit.table_two import audit_errors
from hexrepro.theory.misprints import as_printed
from hexrepro.theory.prediction import predict

REGULAR = Hexagon(published.SIDE_SUM // 2, published.SIDE_SUM // 2)
# Each suspect formula, with an event that the other one does not affect.
SUSPECTS: dict[Literal["G", "H_b"], Crossing] = {"G": Crossing.AB, "H_b": Crossing.PAIRWISE}


def audit(comparison: pd.DataFrame) -> pd.DataFrame:
    """The table ``audit.csv``: an `Entry` for each number that the paper prints.

    Only the check of the paper's measurements depends on our run.
    """
    comparison = comparison[comparison["hexagon"].isin(map(str, published.hexagons()))]
    predictions = paper_predictions(comparison)
    return pd.DataFrame(
        [
            *audit_summary(predictions, comparison),
            *audit_errors(predictions),
            *_audit_formulas(predictions[REGULAR]),
        ]
    )


def paper_predictions(comparison: pd.DataFrame) -> dict[Hexagon, dict[Crossing, float]]:
    """Predictions for the paper's hexagons: the run's own, and fresh ones for any that it lacks."""
    predictions = {}
    for hexagon in published.hexagons():
        rows = comparison[comparison["hexagon"] == hexagon.name]
        known = dict(zip(map(Crossing, rows["event"]), rows["predicted"], strict=True))
        predictions[hexagon] = known or predict(hexagon)
    return predictions


def _audit_formulas(correct: Mapping[Crossing, float]) -> Iterator[Entry]:
    """Evaluate each suspect formula as printed, and compare it with the correct prediction."""
    for formula, event in SUSPECTS.items():
        printed, ours = as_printed(REGULAR.ratio, formula)[event], correct[event]
        entry = Entry("formula", REGULAR.name, event, formula, printed, note="evaluated as printed")
        slack = published.ROUNDING
        yield entry.graded(ours, ours - slack, ours + slack, Grade.EXACT, Grade.WRONG)
