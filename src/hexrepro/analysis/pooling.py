"""The paper's five probabilities: an alternating hexagon's three orientations taken together."""

import pandas as pd

from hexrepro.analysis.comparison import with_statistics
from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon

# In the order of the paper's Table III.
FIVE_EVENTS = (Crossing.ISOLATED, Crossing.AB, Crossing.BC_A, Crossing.ABC, Crossing.PAIRWISE)

# A third of a turn maps an alternating hexagon to itself, and these events to one another.
REPRESENTATIVE = {event: event for event in Crossing} | {
    Crossing.BC: Crossing.AB,
    Crossing.CA: Crossing.AB,
    Crossing.CA_B: Crossing.BC_A,
    Crossing.AB_C: Crossing.BC_A,
}


def pool(comparison: pd.DataFrame) -> pd.DataFrame:
    """Five rows for each alternating hexagon and nine for any other, sorted by shape.

    The three orientations exclude one another, so their total is binomial with probability 3p.
    Their mean therefore has variance p(1 − 3p) / 3N, less than for three independent runs.

    Besides the columns of ``comparison`` there are ``orientations`` (how many went into
    ``count``) and the hexagon's ``alternating``, ``ratio`` and ``sites``.
    """
    rows = []
    for name, event, *numbers in zip(
        *(comparison[key] for key in ("hexagon", "event", "predicted", "count", "samples")),
        strict=True,
    ):
        hexagon = Hexagon.parse(name)
        kept = REPRESENTATIVE[event] if hexagon.alternating else Crossing(event)
        rows.append((name, hexagon.alternating, hexagon.ratio, hexagon.sites, kept.value, *numbers))
    keys = ["hexagon", "alternating", "ratio", "sites", "event"]
    totals = (
        pd.DataFrame(rows, columns=[*keys, "predicted", "count", "samples"])
        .groupby(keys, sort=False, as_index=False)
        .agg(
            orientations=("count", "size"),
            predicted=("predicted", "sum"),
            count=("count", "sum"),
            samples=("samples", "first"),
        )
    )
    pooled = with_statistics(totals)
    for column in ("predicted", "measured", "stderr", "low", "high"):
        pooled[column] /= pooled["orientations"]
    return pooled.sort_values(
        ["alternating", "ratio", "sites", "hexagon"],
        ascending=[False, True, True, True],
        ignore_index=True,
    )
