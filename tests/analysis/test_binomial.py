from fractions import Fraction
from math import comb

import mpmath
import numpy as np
import pytest
from scipy import special

from hexrepro.analysis.binomial import exact_interval, normal_score


def mass(k, n, p):
    return comb(n, k) * p**k * (1 - p) ** (n - k)


@pytest.mark.parametrize("samples", [1, 2, 30])
@pytest.mark.parametrize("p", [Fraction(1, 10**6), Fraction(1, 3), Fraction(99, 100)])
def test_score_is_that_of_the_mid_p_value_summed_in_fractions(samples, p):
    for k in range(samples + 1):
        below = sum(mass(j, samples, p) for j in range(k)) + mass(k, samples, p) / 2
        expected = special.ndtri(float(below)) if below < 0.5 else -special.ndtri(float(1 - below))
        assert normal_score(k, samples, float(p)) == pytest.approx(expected, abs=1e-9)


def test_score_counts_standard_errors_when_counts_are_large():
    z = np.arange(-5, 6)
    assert normal_score(2e7 + 4000 * z, 1e8, 0.2) == pytest.approx(z, abs=1e-3)


def test_not_seeing_a_very_rare_event_is_unremarkable_and_seeing_it_is_not():
    assert normal_score(0, 3_276_800, 3.4e-18) == pytest.approx(0, abs=1e-9)
    assert normal_score(1, 3_276_800, 3.4e-18) > 6


@pytest.mark.parametrize(("count", "sign"), [(0, -1), (300, -1), (3000, 1), (5000, 1)])
def test_score_survives_a_tail_too_small_for_a_float(count, sign):
    samples, p = 5000, mpmath.mpf(0.3)
    beyond = range(count) if sign < 0 else range(count + 1, min(count + 60, samples + 1))
    tail = sum(mass(j, samples, p) for j in beyond) + mass(count, samples, p) / 2
    expected = -sign * special.ndtri_exp(float(mpmath.log(tail)))
    assert abs(expected) > 40
    assert normal_score(count, samples, 0.3) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("samples", [1, 7, 100])
def test_interval_covers_at_least_as_often_as_one_sigma(samples):
    low, high = exact_interval(np.arange(samples + 1), samples)
    for p in np.linspace(0.001, 0.999, 101):
        covered = np.flatnonzero((low <= p) & (p <= high)).tolist()
        assert sum(mass(k, samples, p) for k in covered) >= 0.6826


def test_interval_of_a_zero_count_ends_where_zero_becomes_a_one_sigma_tail():
    low, high = exact_interval(0, 4096)
    assert low == 0
    assert (1 - high) ** 4096 == pytest.approx(special.ndtr(-1))
