"""Exact statements about one binomial count, valid down to a count of zero or a single sample."""

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import special

Floats = NDArray[np.float64]

FEWEST_EXPECTED = 10  # with fewer, a count's score takes only a few values and is not normal


def _floats(*values: ArrayLike) -> tuple[Floats, ...]:
    """The values as float arrays of one shape."""
    return tuple(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))


def tails(count: ArrayLike, samples: ArrayLike, probability: ArrayLike) -> tuple[Floats, Floats]:
    """P(X ≤ count) and P(X ≥ count), each to full relative precision (DLMF 8.17.5)."""
    k, n, p = _floats(count, samples, probability)
    at_most = np.select([k < 0, k >= n], [0.0, 1.0], special.betaincc(k + 1, n - k, p))
    at_least = np.select([k > n, k <= 0], [0.0, 1.0], special.betainc(k, n - k + 1, p))
    return at_most, at_least


def normal_score(count: ArrayLike, samples: ArrayLike, probability: ArrayLike) -> Floats:
    """The z at which the normal distribution function equals P(X < count) + P(X = count) / 2.

    For large counts this is the deviation in standard errors. Unlike that, it keeps its meaning
    for a rare event: no occurrence where none is expected gives z ≈ 0.
    """
    k, n, p = _floats(count, samples, probability)
    at_most, at_least = tails(k, n, p)
    below = (at_most + tails(k - 1, n, p)[0]) / 2
    above = (at_least + tails(k + 1, n, p)[1]) / 2
    tail = np.minimum(below, above)
    far = tail < 1e-280
    log_tail = np.array(np.log(np.where(far, 1.0, tail)))
    log_tail[far] = _log_far_tail(k[far], n[far], p[far])
    return np.asarray(np.sign(below - above) * np.abs(special.ndtri_exp(log_tail)))


def _log_far_tail(k: Floats, n: Floats, p: Floats) -> Floats:
    """The logarithm of the tail in `normal_score`, where the tail itself would underflow.

    So far out, each binomial term is a nearly constant fraction of the one before, so the tail is a
    geometric series, less half of its first term.
    """
    log_choose = -np.log(n + 1) - special.betaln(k + 1, n - k + 1)
    log_mass = log_choose + k * np.log(p) + (n - k) * np.log1p(-p)
    odds = p / (1 - p)
    decay = np.where(k > n * p, (n - k) / (k + 1) * odds, k / (n - k + 1) / odds)
    return np.asarray(log_mass + np.log(1 / (1 - decay) - 1 / 2))


def exact_interval(
    count: ArrayLike, samples: ArrayLike, sigmas: float = 1
) -> tuple[Floats, Floats]:
    """The exact confidence interval (low, high) for a probability: Clopper and Pearson (1934).

    It holds the true value at least as often as ± ``sigmas`` standard deviations of a normal would.
    """
    k, n = _floats(count, samples)
    tail = special.ndtr(-sigmas)
    low = np.where(k > 0, special.betaincinv(k, n - k + 1, tail), 0.0)
    high = np.where(k < n, special.betainccinv(k + 1, n - k, tail), 1.0)
    return low, high
