"""What each study hands to the verdict and the report."""

from collections.abc import Mapping
from typing import NamedTuple

from hexrepro.analysis.verdict import DOUBT_BELOW, REJECT_BELOW
from hexrepro.presentation import numbers


class Section(NamedTuple):
    """One study's conclusion in a line, and the values that its part of the template shows."""

    title: str
    good: bool
    verdict: str
    details: Mapping[str, object]


def agreement(p_value: float) -> str:
    """The words for a p-value, with the thresholds of the main report."""
    if p_value < REJECT_BELOW:
        return "in disagreement with theory"
    return "in mild tension with theory" if p_value < DOUBT_BELOW else "consistent with theory"


def span(low: str, high: str) -> str:
    """``3 to 5``, or ``3`` if the ends are the same."""
    return low if low == high else f"{low} to {high}"


def samples_each(fewest: int, most: int) -> str:
    """``1,000 samples`` or ``10 to 1,000 samples``."""
    return f"{fewest:,} to " * (fewest < most) + numbers.counted(most, "sample")


def score(z: float) -> str:
    """A normal score to one decimal, never as -0.0."""
    return f"{z:z.1f}"
