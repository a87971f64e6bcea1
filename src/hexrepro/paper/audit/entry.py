"""The rows of the audit, each a published number beside ours, and how to pick them out."""

from enum import Enum, StrEnum
from math import nan
from typing import NamedTuple

import pandas as pd


class Grade(StrEnum):
    """What the audit makes of a published number."""

    EXACT = "exact"  # right to the printed digits
    LAST_DIGIT = "last digit"  # off by no more than two units in the last place
    WRONG = "wrong"
    CONSISTENT = "consistent"  # within the sampling errors, or the rounding of its inputs
    INCONSISTENT = "inconsistent"  # a measurement outside the sampling errors
    NOT_RUN = "not run"  # a measurement on a hexagon that this run did not simulate


class Entry(NamedTuple):
    """A row of ``audit.csv``. A published value from ``low`` to ``high`` gets the best grade."""

    source: str  # "Table III", "Table II" or "formula"
    hexagon: str  # for Table II, the range of hexagon numbers
    event: str
    quantity: str
    published: float
    ours: float = nan
    low: float = nan
    high: float = nan
    verdict: Grade = Grade.NOT_RUN
    note: str = ""

    def graded(
        self, ours: float, *, low: float, high: float, inside: Grade, outside: Grade
    ) -> "Entry":
        """A copy of this entry with our value and a grade.

        The grade is ``inside`` if the published value lies from ``low`` to ``high``, and else
        ``outside``.
        """
        verdict = inside if low <= self.published <= high else outside
        return self._replace(ours=ours, low=low, high=high, verdict=verdict)


class Part(Enum):
    """The kinds of published number, each as a query on ``audit.csv``."""

    GEOMETRY = "quantity in ('bottom_side', 'ratio', 'sites')"
    PREDICTIONS = "quantity == 'predicted'"
    MEASUREMENTS = "quantity == 'measured'"
    ERRORS = "source == 'Table II'"
    FORMULAS = "source == 'formula'"


def select(audit: pd.DataFrame, part: Part, grade: Grade | None = None) -> pd.DataFrame:
    """The rows of one kind; if a grade is given, only those that have it."""
    rows = audit.query(part.value)
    return rows if grade is None else rows[rows["verdict"] == grade]
