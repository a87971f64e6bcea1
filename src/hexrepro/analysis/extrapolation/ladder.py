"""One shape counted at several sizes. A ladder holds no prediction, so no fit can use one."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from hexrepro.analysis.binomial import Floats
from hexrepro.analysis.pooling import pool
from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon
from hexrepro.studies.finite_size.proportions import mean_side, shape_name

REGULAR = "1x1"
ALL_JOINED = (Crossing.BC_A, Crossing.ABC, Crossing.PAIRWISE)  # once A, B and C are wired


@dataclass(frozen=True)
class Ladder:
    """Counts by rung and event, smallest rung first, with equivalent orientations summed."""

    rungs: tuple[Hexagon, ...]
    events: tuple[str, ...]
    orientations: Floats  # how many went into each event
    counts: Floats

    @property
    def shape(self) -> str:
        """The name of the rungs' common shape."""
        return shape_name(self.rungs[0])

    @property
    def sizes(self) -> Floats:
        """The mean side of each rung."""
        return np.array([mean_side(rung) for rung in self.rungs])

    @property
    def samples(self) -> Floats:
        """The number of samples of each rung."""
        return np.asarray(self.counts.sum(axis=1))

    def only(self, kept: list[int]) -> Self:
        """The ladder of the rungs with these indices."""
        return replace(self, rungs=tuple(self.rungs[i] for i in kept), counts=self.counts[kept])

    def identities(self) -> tuple[Floats, Floats]:
        """K and k such that, at every size, the summed probabilities p obey K p = k exactly.

        They add up to one. Also, swapping the colours and turning the regular hexagon by a sixth
        exchanges "no two sides joined" with "all three joined once they are wired".
        """
        total = [1.0] * len(self.events)
        if self.shape != REGULAR:
            return np.array([total]), np.array([1.0])
        duality = [(event == Crossing.ISOLATED) - (event in ALL_JOINED) for event in self.events]
        return np.array([total, duality]), np.array([1.0, 0.0])


def by_shape(comparison: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The pooled rows of each shape in a comparison table, smallest rung first."""
    pooled = pool(comparison)
    shapes = pooled["hexagon"].map(lambda name: shape_name(Hexagon.parse(name)))
    return {str(shape): rows for shape, rows in pooled.groupby(shapes, sort=False)}


def ladder_of(rows: pd.DataFrame) -> Ladder:
    """The counts in one shape's pooled rows."""
    events = rows.drop_duplicates("event")
    return Ladder(
        rungs=tuple(map(Hexagon.parse, rows["hexagon"].unique())),
        events=tuple(events["event"]),
        orientations=events["orientations"].to_numpy(float),
        counts=rows["count"].to_numpy(float).reshape(-1, len(events)),
    )
