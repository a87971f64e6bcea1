"""The prevertices in double precision, from a cold start."""

import numpy as np

from hexrepro.theory import quadrature, side_lengths
from hexrepro.theory.precision import UnresolvedError
from hexrepro.theory.quadrature import Array

DIGITS = 15
_TRIALS = 300
_MOST_NODES = 100_000


def solve(angles: Array, log_sides: Array) -> tuple[Array, Array]:
    """The logarithms of the gaps, and the derivatives of the misfit in them.

    Levenberg–Marquardt iteration fits all n sides. n − 3 ratios would fix the shape, but can lose
    sight of a short side.
    """
    count = len(angles)
    log_gaps = np.log(np.diff(-1 / np.tan(np.pi * np.arange(1, count) / count)))
    misfit, slopes = _misfit(angles, log_sides, log_gaps)
    damping = 1e-2
    for _ in range(_TRIALS):
        left, values, right = np.linalg.svd(slopes, full_matrices=False)
        gains = values[:-1] / (values[:-1] ** 2 + damping * (misfit @ misfit))
        step = (misfit @ left[:, :-1] * gains) @ right[:-1]
        if np.abs(step).max() < 1e-13 * (1 + np.abs(log_gaps).max()):
            break
        trial = log_gaps - step
        spans = side_lengths.spans(angles, trial)
        if sum(quadrature.span_size(DIGITS, span) for span in spans) < _MOST_NODES:
            found = _misfit(angles, log_sides, trial)
            if found[0] @ found[0] < misfit @ misfit:
                log_gaps, (misfit, slopes), damping = trial, found, damping / 4
                continue
        if np.abs(misfit).max() < 1e-12:
            break
        damping *= 8
    if not np.abs(misfit).max() < 1e-9:
        raise UnresolvedError("the conformal map was not found")
    return log_gaps, slopes


def _misfit(angles: Array, log_sides: Array, log_gaps: Array) -> tuple[Array, Array]:
    logs, slopes = side_lengths.in_floats(angles, log_gaps, DIGITS)
    misfit = logs - log_sides
    return misfit - misfit.mean(), slopes - slopes.mean(axis=0)
