"""Counts drawn from known limits and corrections, with the sizes and samples of a real run."""

import numpy as np

from hexrepro.analysis.extrapolation.ladder import Ladder
from hexrepro.analysis.pooling import FIVE_EVENTS

SAMPLES = {
    4: 2e8, 6: 2e8, 8: 4e8, 12: 4e8, 16: 4e8, 24: 4e8, 32: 4e8,
    48: 2e8, 64: 2e8, 96: 1e8, 128: 1e8, 256: 2.5e7,
}  # fmt: skip
ORIENTATIONS = np.array([1.0, 3, 3, 1, 1])


def self_dual(total, three_arm, one_cluster, pairwise):
    """Five values that obey the regular hexagon's duality, and sum to ``total``."""
    isolated = 3 * three_arm + one_cluster + pairwise
    return np.array([isolated, (total - 2 * isolated) / 3, three_arm, one_cluster, pairwise])


LIMIT = self_dual(1, 0.011, 0.255, 0.0004)
# Corrections at side 4, about as large as those of the real lattice.
LEADING = self_dual(0, -2.5e-3, 8.3e-3, -1.7e-4)
FURTHER = self_dual(0, 4e-4, -2e-3, 4e-5)


def correction(size, powers):
    return LEADING * (size / 4) ** -powers[0] + FURTHER * (size / 4) ** -powers[1]


def draw(random, powers, scale=1.0):
    counts = [
        random.multinomial(int(n * scale), ORIENTATIONS * (LIMIT + correction(side, powers)))
        for side, n in SAMPLES.items()
    ]
    rungs = tuple(f"{side}x{side}" for side in SAMPLES)
    return Ladder(
        "1x1",
        rungs,
        np.array([*SAMPLES], float),
        FIVE_EVENTS,
        ORIENTATIONS,
        np.array(counts, float),
        self_dual=True,
    )
