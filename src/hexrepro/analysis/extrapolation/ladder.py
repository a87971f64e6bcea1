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
        """The measured probability of one orientation, by rung and event."""
        return np.asarray(self.counts / self.samples[:, None] / self.orientations)

    def only(self, indices: list[int]) -> Self:
        """A copy of the ladder that has only the rungs with these indices."""
        rungs = tuple(self.rungs[i] for i in indices)
        return replace(self, rungs=rungs, sizes=self.sizes[indices], counts=self.counts[indices])

    def identities(self) -> tuple[Floats, Floats]:
        """The exact linear relations K p = k among the events' probabilities p, as (K, k).

        At every size the probabilities add up to one. On the regular hexagon there is a second
        relation: swapping the colours and turning by a sixth exchanges "no two sides joined" with
        "all three joined once they are wired".
        """
        total = [1.0] * len(self.events)
        if not self.self_dual:
            return np.array([total]), np.array([1.0])
        signs: dict[str, int] = {Crossing.ISOLATED: 1, **dict.fromkeys(ALL_JOINED, -1)}
        duality = [signs.get(event, 0) for event in self.events]
        return np.array([total, duality]), np.array([1.0, 0.0])


def ladder_of(
    shape: str, rows: pd.DataFrame, size_of: Callable[[str], float], self_dual: bool = False
) -> tuple[Ladder, Floats]:
    """Split one shape's pooled rows into a `Ladder` of counts, and an array of predictions.

    The rows must run from the smallest rung. ``size_of`` gives the size L for a rung's name.
    """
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
