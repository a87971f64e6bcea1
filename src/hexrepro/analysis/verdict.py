"""What a run shows, decided by rules that are fixed before any count is seen."""

from dataclasses import dataclass
from enum import Enum, auto

import pandas as pd

from hexrepro.analysis.comparison import possible
from hexrepro.analysis.goodness_of_fit import outlier_p_value, overall_p_value
from hexrepro.analysis.lattice_effects import enlargement
from hexrepro.geometry.domain import Domain
from hexrepro.store.listing import HEXAGONS_ONLY, Listing

REJECT_BELOW = 0.001
DOUBT_BELOW = 0.01
# If no hexagon has this many samples, agreement means little.
FEWEST_SAMPLES = 100


class Outcome(Enum):
    """What a run says of the theory, from the best outcome to the worst."""

    CONSISTENT = auto()
    TOO_FEW_SAMPLES = auto()
    TENSION = auto()
    REJECTED = auto()

    @property
    def good(self) -> bool:
        """Whether the theory has passed a real test."""
        return self is Outcome.CONSISTENT

    @property
    def misfit(self) -> bool:
        """Whether the theory is in doubt."""
        return self in (Outcome.TENSION, Outcome.REJECTED)


def outcome_of(p_value: float) -> Outcome:
    """The outcome that one p-value calls for."""
    if p_value < REJECT_BELOW:
        return Outcome.REJECTED
    return Outcome.TENSION if p_value < DOUBT_BELOW else Outcome.CONSISTENT


@dataclass(frozen=True)
class Verdict:
    """The outcome of a run, and the figures behind it."""

    outcome: Outcome
    p_value: float
    outlier_p_value: float
    samples: dict[str, int]
    domains: dict[str, Domain]
    largest_stderr: float
    worst_hexagon: str
    worst_event: str
    worst_z: float
    enlargement: float | None  # `lattice_effects.enlargement` for the farthest count


def judge(comparison: pd.DataFrame, fit: pd.DataFrame, listing: Listing = HEXAGONS_ONLY) -> Verdict:
    """The verdict on a run, from its tables ``comparison.csv`` and ``fit.csv``.

    Either the overall fit or the farthest single count can reject the theory. ``listing`` gives
    the shape and lattice behind each name in the tables.
    """
    samples = dict(zip(comparison["hexagon"], map(int, comparison["samples"]), strict=True))
    p_value, outlier = overall_p_value(fit), outlier_p_value(comparison)
    outcome = outcome_of(min(p_value, outlier))
    if outcome.good and max(samples.values()) < FEWEST_SAMPLES:
        outcome = Outcome.TOO_FEW_SAMPLES
    # Sort by name first, so that a tie does not depend on the order of the config.
    by_name = possible(comparison).sort_values(["hexagon", "event"])
    worst = by_name.sort_values("z", key=abs).iloc[-1]
    domains = {name: listing.domain(name) for name in samples}
    return Verdict(
        outcome=outcome,
        p_value=p_value,
        outlier_p_value=outlier,
        samples=samples,
        domains=domains,
        largest_stderr=float(comparison["stderr"].max()),
        worst_hexagon=worst["hexagon"],
        worst_event=worst["event"],
        worst_z=float(worst["z"]),
        enlargement=enlargement(domains[worst["hexagon"]], *worst[["predicted", "measured", "z"]]),
    )
