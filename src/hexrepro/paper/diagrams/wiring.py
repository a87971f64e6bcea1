"""What becomes of a free-boundary event when sides are wired, so that paths may run along them."""

from hexrepro.geometry.crossing import Crossing
from hexrepro.paper.diagrams.specimens import clusters_needed


def when_wired(event: Crossing) -> Crossing:
    """Which sides are joined once A, B and C are all wired."""
    # Any two crossing clusters share a side, which then links them.
    return Crossing.ABC if len(clusters_needed(event)) > 1 else event


def one_cluster_joins_b_and_c(event: Crossing) -> bool:
    """Whether the event counts towards Cardy's crossing probability from B to C."""
    return any("BC" in sides for sides in clusters_needed(event))
