"""One shape counted at several sizes. A ladder holds no prediction, so no fit can use one."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from hexrepro.analysis.binomial import Floats
from hexrepro.geometry.crossing import Crossing

ALL_JOINED = (Crossing.BC_A, Crossing.ABC, Crossing.PAIRWISE)  # once A, B and C are wired


@dataclass(frozen=True)
class Ladder:
    """Counts by rung and event, smallest rung first, with equivalent orientations summed."""

    shape: str
    rungs: tuple[str, ...]
    sizes: Floats  # L, by which corrections are measured
    events: tuple[str, ...]
    orientations: Floats  # how many went into each event
    counts: Floats
    self_dual: bool = False

    @property
    def samples(self) -> Floats:
        """The number of samples of each rung."""
        return np.asarray(self.counts.sum(axis=1))

    @property
    def measured(self) -> Floats:
        """The frequency of one orientation, by rung and event."""
        return np.asarray(self.counts / self.samples[:, None] / self.orientations)

    def only(self, kept: list[int]) -> Self:
        """The ladder of the rungs with these indices."""
        rungs = tuple(self.rungs[i] for i in kept)
        return replace(self, rungs=rungs, sizes=self.sizes[kept], counts=self.counts[kept])

    def identities(self) -> tuple[Floats, Floats]:
        """K and k such that, at every size, the summed probabilities p obey K p = k exactly.

        They add up to one. Also, swapping the colours and turning the regular hexagon by a sixth
        exchanges "no two sides joined" with "all three joined once they are wired".
        """
        total = [1.0] * len(self.events)
        if not self.self_dual:
            return np.array([total]), np.array([1.0])
        duality = [(event == Crossing.ISOLATED) - (event in ALL_JOINED) for event in self.events]
        return np.array([total, duality]), np.array([1.0, 0.0])


def ladder_of(
    shape: str, rows: pd.DataFrame, size_of: Callable[[str], float], self_dual: bool = False
) -> tuple[Ladder, Floats]:
    """The counts in one shape's pooled rows, smallest rung first, and apart its predictions."""
    events, rungs = rows.drop_duplicates("event"), tuple(rows["hexagon"].unique())
    ladder = Ladder(
        shape,
        rungs,
        sizes=np.array([size_of(rung) for rung in rungs]),
        events=tuple(events["event"]),
        orientations=events["orientations"].to_numpy(float),
        counts=rows["count"].to_numpy(float).reshape(-1, len(events)),
        self_dual=self_dual,
    )
    return ladder, events["predicted"].to_numpy(float)
