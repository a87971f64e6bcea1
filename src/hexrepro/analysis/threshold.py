"""The p at which half of the samples cross, and its standard error.

Each sample begins to cross at a p of its own. The share that cross at p is the distribution
function of those values, and the threshold is their median. So although all points of a sweep share
their samples, its error is that of a median of N independent values: 1 / (2 √N), which is the error
of the share, over the slope of the curve.
"""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]

_FINEST_STEP = 1e-8  # a few times the precision with which the simulation takes p


class Threshold(NamedTuple):
    """The p at which half of the samples cross."""

    p: float
    error: float


def find_threshold(
    p: Floats, crossed: Floats, samples: int, measure: Callable[[Floats], Floats]
) -> Threshold | None:
    """The threshold of a sweep, or None if its values of p do not bracket one.

    ``crossed`` is the share of the samples that cross at each p. Where the curve is too coarse to
    interpolate, ``measure`` is called to give that share at more values of p.
    """
    if not crossed.min() <= 0.5 <= crossed.max():
        return None

    # The slope is taken over this much of the curve's rise, and no step within it may rise by more.
    # Both biases, of the slope and of interpolation, then fall as 1 / √N, like the error itself.
    window = samples**-0.25
    bottom, top = 0.5 - window / 2, 0.5 + window / 2

    curve = {0.0: 0.0, 1.0: 1.0}  # the window may reach beyond the values that were asked for
    curve.update(zip(p, crossed, strict=True))
    while True:
        p, crossed = np.array(sorted(curve.items())).T
        new_p = _subdivisions(p, crossed, bottom, top)
        if len(new_p) == 0:
            break
        curve.update(zip(new_p, measure(new_p), strict=True))

    slope = window / (_p_at(top, p, crossed) - _p_at(bottom, p, crossed))
    return Threshold(_p_at(0.5, p, crossed), error=0.5 / math.sqrt(samples) / slope)


def _subdivisions(p: Floats, crossed: Floats, bottom: float, top: float) -> Floats:
    """New values of p, inside each step that overlaps the window and rises by more than it."""
    window = top - bottom
    new_p: list[float] = []
    for k in range(len(p) - 1):
        rise = crossed[k + 1] - crossed[k]
        overlaps = crossed[k] < top and crossed[k + 1] > bottom
        if overlaps and rise > window and p[k + 1] - p[k] > _FINEST_STEP:
            pieces = math.ceil(1.5 * rise / window)  # with some to spare, as they rise unequally
            new_p.extend(np.linspace(p[k], p[k + 1], pieces + 1)[1:-1])
    return np.array(new_p)


def _p_at(level: float, p: Floats, crossed: Floats) -> float:
    """Where the rising curve reaches a level. If it is flat there, the middle of the flat part."""
    on_level = p[crossed == level]
    if len(on_level):
        return float(on_level[0] + on_level[-1]) / 2
    above = np.searchsorted(crossed, level)
    step = slice(above - 1, above + 1)
    return float(np.interp(level, crossed[step], p[step]))
