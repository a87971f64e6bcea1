"""What a run shows, decided by rules that are fixed before any count is seen."""

from dataclasses import dataclass
from enum import Enum, auto

import pandas as pd

from hexrepro.analysis.goodness_of_fit import outlier_p_value, overall_p_value
from hexrepro.hexagon import Hexagon
from hexrepro.paper import published

REJECT_BELOW = 0.001
DOUBT_BELOW = 0.01
# If no hexagon has this many samples, agreement means little.
FEWEST_SAMPLES = 100


class Outcome(Enum):
    """From the best to the worst."""

    REPRODUCED = auto()  # agreement on all the paper's hexagons, with at least its samples
    CONSISTENT = auto()
    TOO_FEW_SAMPLES = auto()
    TENSION = auto()
    REJECTED = auto()


@dataclass(frozen=True)
class Verdict:
    """The outcome of a run, and the figures behind it."""

    outcome: Outcome
    p_value: float
    outlier_p_value: float
    samples: dict[Hexagon, int]
    largest_stderr: float
    worst_hexagon: Hexagon
    worst_event: str
    worst_z: float
    small_lattice: bool  # the worst hexagon has a shorter side than any of the paper's
    paper_hexagons: int  # how many of the paper's were run


def judge(comparison: pd.DataFrame, fit: pd.DataFrame) -> Verdict:
    """Weigh the overall fit and the farthest single count; either can reject."""
    samples = {
        Hexagon.parse(name): int(number)
        for name, number in zip(comparison["hexagon"], comparison["samples"], strict=True)
    }
    paper = published.hexagons()
    p_value, outlier = overall_p_value(fit), outlier_p_value(comparison)
    if min(p_value, outlier) < REJECT_BELOW:
        outcome = Outcome.REJECTED
    elif min(p_value, outlier) < DOUBT_BELOW:
        outcome = Outcome.TENSION
    elif all(samples.get(hexagon, 0) >= published.SAMPLES for hexagon in paper):
        outcome = Outcome.REPRODUCED
    elif max(samples.values()) < FEWEST_SAMPLES:
        outcome = Outcome.TOO_FEW_SAMPLES
    else:
        outcome = Outcome.CONSISTENT
    worst = comparison.sort_values(["hexagon", "event"]).sort_values("z", key=abs).iloc[-1]
    worst_hexagon = Hexagon.parse(worst["hexagon"])
    return Verdict(
        outcome=outcome,
        p_value=p_value,
        outlier_p_value=outlier,
        samples=samples,
        largest_stderr=float(comparison["stderr"].max()),
        worst_hexagon=worst_hexagon,
        worst_event=worst["event"],
        worst_z=float(worst["z"]),
        small_lattice=min(worst_hexagon.sides) < min(min(hexagon.sides) for hexagon in paper),
        paper_hexagons=sum(hexagon in samples for hexagon in paper),
    )
