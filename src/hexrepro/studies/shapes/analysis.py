"""Whether the hexagons of the shapes study are large enough to stand for the continuum."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from hexrepro.analysis.extrapolation.scaling import Scaling
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.store.listing import OVERALL


class LatticeEffect(NamedTuple):
    """A ladder's fitted correction to one event, in standard errors of a run."""

    shape: str
    event: str
    size: float
    uncertainty: float

    @property
    def bound(self) -> float:
        """The magnitude plus two standard deviations."""
        return abs(self.size) + 2 * self.uncertainty

    @property
    def below_the_noise(self) -> bool:
        """Whether the bound is under one standard error."""
        return self.bound < 1


def shortest_sides(table: pd.DataFrame) -> "pd.Series[int]":
    """The shortest side of each row's hexagon, which is where the lattice shows first."""
    return table["hexagon"].map(lambda name: min(Hexagon.parse(name).sides))


def lattice_effects(scalings: Sequence[Scaling], side: int, samples: int) -> list[LatticeEffect]:
    """The largest lattice effect that each ladder predicts for hexagons of this shortest side.

    The effects are in standard errors of a run with ``samples`` samples. A ladder is left out if
    its fits do not reach down to that size.
    """
    effects = []
    for scaling in scalings:
        ladder, result = scaling.ladder, scaling.extrapolation
        size = side * ladder.sizes[0] / min(Hexagon.parse(ladder.rungs[0]).sides)
        if result is None or size < max(fit.ladder.sizes[0] for fit in result.fits):
            continue
        noise = np.sqrt(scaling.predicted * (1 - scaling.predicted) / samples)
        correction = result.correction(size)
        events = zip(ladder.events, correction.value / noise, correction.error / noise, strict=True)
        candidates = [LatticeEffect(ladder.shape, *event) for event in events]
        effects.append(max(candidates, key=lambda effect: effect.bound))
    return effects


def deviance_by_shortest_side(fit: pd.DataFrame) -> pd.DataFrame:
    """The deviance of the hexagons up to the median shortest side, and of any above it."""
    hexagons = fit[fit["hexagon"] != OVERALL]
    sides = shortest_sides(hexagons)
    return (
        hexagons.assign(side=sides)
        .groupby(sides > sides.median())
        .agg(
            hexagons=("side", "size"),
            shortest=("side", "min"),
            longest=("side", "max"),
            deviance=("deviance", "sum"),
            expected=("expected_deviance", "sum"),
        )
        .assign(scatter=lambda half: np.sqrt(2 * half["expected"]))  # that of a χ²
    )
