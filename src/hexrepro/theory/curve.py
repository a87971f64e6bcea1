"""The predictions for alternating hexagons as smooth curves, for plots."""

import math

import numpy as np
from numpy.polynomial import chebyshev

from hexrepro.crossing import Crossing
from hexrepro.theory.alternating import probabilities
from hexrepro.theory.quadrature import Array

LARGEST_RATIO = 40
_NODES = 24
_ROWS = 401


def interpolate(ratios: Array) -> Array:
    """A row of nine probabilities for each ratio from 1/40 to 40, to a relative 1e-6.

    Every probability tends to a power of R at both ends, so its logarithm is nearly straight in
    log R, and a Chebyshev interpolant needs few evaluations.
    """
    if not np.all((ratios >= 1 / LARGEST_RATIO) & (ratios <= LARGEST_RATIO)):
        raise ValueError(f"ratios must be from 1/{LARGEST_RATIO} to {LARGEST_RATIO}")

    def logs(nodes: Array) -> Array:
        return np.log([list(probabilities(LARGEST_RATIO**node).values()) for node in nodes])

    coefficients = chebyshev.chebinterpolate(logs, _NODES - 1)
    values: Array = np.exp(
        chebyshev.chebval(np.log(ratios) / math.log(LARGEST_RATIO), coefficients)
    )
    return values.T


def curve_csv() -> str:
    """Columns x = (R − 1)/(R + 1), ratio and the nine events, at even steps in log R."""
    ratios = np.geomspace(1 / LARGEST_RATIO, LARGEST_RATIO, _ROWS)
    table = np.column_stack([(ratios - 1) / (ratios + 1), ratios, interpolate(ratios)])
    rows = [["x", "ratio", *Crossing], *([f"{value:.8g}" for value in row] for row in table)]
    return "".join(",".join(row) + "\n" for row in rows)
