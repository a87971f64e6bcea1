"""One form of finite-size correction, fitted to all the events of a ladder together.

The model is W(L) = W(∞) + Σ aₜ L^−eₜ. Each event has its own limit and amplitudes, held to the
ladder's exact identities, and all share the powers eₜ. Pearson's χ² over events that exhaust the
samples is the multinomial one, so the events' correlations need no further care.

The powers may depend on an unknown exponent ω. At fixed ω the fit is linear, so it is solved on a
grid of ω and averaged with weights exp(−χ²/2). That carries the doubt about ω into every error,
even where the counts say nothing about ω and a minimiser would wander off.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import linalg, special

from hexrepro.analysis.binomial import Floats
from hexrepro.analysis.extrapolation.ladder import Ladder

EXPONENT_RANGE = (0.5, 4.0)
GRID_POINTS = 36
NEGLIGIBLE_CHI2 = 25  # this far above the least χ², an exponent carries no weight
PSEUDO_COUNTS = 30


@dataclass(frozen=True)
class Form:
    """A form of finite-size correction: a sum of terms L^−(ω + step), one for each of ``steps``."""

    name: str
    steps: tuple[float, ...]
    exponent: float | None = None  # ω, unless it is to be fitted


class Estimate(NamedTuple):
    """A value and its variance, each a number or an array."""

    value: Floats
    variance: Floats

    @property
    def error(self) -> Floats:
        """One standard deviation."""
        return np.sqrt(self.variance)


def mixture(weights: Floats, values: Floats, variances: Floats) -> Estimate:
    """The weighted mean of several estimates, which lie along the first axis.

    Its variance is their mean variance plus the variance between them.
    """
    mean = np.tensordot(weights, values, axes=1)
    return Estimate(mean, np.tensordot(weights, variances + (values - mean) ** 2, axes=1))


@dataclass(frozen=True)
class Fit:
    """One form fitted to a ladder: a linear fit for each exponent ω of a grid.

    The grid is the first axis of every array.
    """

    form: Form
    ladder: Ladder
    exponents: Floats
    chi2s: Floats
    coefficients: Floats  # by term, then event; the first term is the limit
    covariances: Floats  # by two terms, then event

    @property
    def chi2(self) -> float:
        """The least χ² on the grid."""
        return float(self.chi2s.min())

    @property
    def dof(self) -> int:
        """The degrees of freedom: independent frequencies less free parameters."""
        rungs, events = self.ladder.counts.shape
        _, totals = self.ladder.identities()
        free = (1 + len(self.form.steps)) * (events - len(totals))
        if self.form.exponent is None:
            free += 1
        return int(rungs * (events - 1) - free)

    @property
    def p_value(self) -> float:
        """The goodness of fit."""
        return float(special.chdtrc(self.dof, self.chi2))

    def exponent(self) -> Estimate:
        """The leading exponent ω."""
        return self._averaged(self.exponents, np.zeros_like(self.exponents))

    def limit(self) -> Estimate:
        """W(∞) for one orientation of each event."""
        return self._averaged(self.coefficients[:, 0], self.covariances[:, 0, 0])

    def correction(self, size: float) -> Estimate:
        """W(L) − W(∞) for one orientation of each event."""
        terms = _terms(self.form, self.exponents, np.array([size]) / self.ladder.sizes[0])[:, 0, 1:]
        return self._averaged(
            np.einsum("gt,gte->ge", terms, self.coefficients[:, 1:]),
            np.einsum("gt,gu,gtue->ge", terms, terms, self.covariances[:, 1:, 1:]),
        )

    def _averaged(self, values: Floats, variances: Floats) -> Estimate:
        """The mean over the grid of exponents, with weights exp(−χ²/2)."""
        return mixture(special.softmax(-self.chi2s / 2), values, variances)


def fit_form(form: Form, ladder: Ladder) -> Fit:
    """Fit one form to every rung of the ladder.

    If its exponent is free, narrow the grid of exponents until it resolves the dip in χ².
    """
    if form.exponent is not None:
        return _linear_fits(form, ladder, np.array([form.exponent]))
    low, high = EXPONENT_RANGE
    while True:
        grid = np.linspace(low, high, GRID_POINTS)
        fit = _linear_fits(form, ladder, grid)
        near = np.flatnonzero(fit.chi2s < fit.chi2 + NEGLIGIBLE_CHI2)
        first, last = max(near[0] - 1, 0), min(near[-1] + 1, GRID_POINTS - 1)
        if last - first > GRID_POINTS / 2:  # the peak is resolved
            return fit
        low, high = grid[first], grid[last]


def _terms(form: Form, exponents: Floats, sizes: Floats) -> Floats:
    """The terms 1, L^−e₁, L^−e₂, ... of the model, in an array by exponent, size and term."""
    powers = np.pad(np.add.outer(exponents, form.steps), ((0, 0), (1, 0)))
    return np.asarray(sizes[:, None] ** -powers[:, None, :])


def _linear_fits(form: Form, ladder: Ladder, exponents: Floats) -> Fit:
    """Fit the limits and amplitudes by weighted least squares, once for each exponent.

    In the subscripts of `einsum`, g is the exponent on the grid, r the rung, e the event, t and u
    are terms, and x is a direction in which the identities let the probabilities vary.
    """
    samples = ladder.samples[:, None]
    typical = (ladder.counts.sum(axis=0) + 1) / samples.sum()
    # Weighting a small count by itself would bias the fit low, so it borrows from the other rungs.
    weights = (samples + PSEUDO_COUNTS / typical) * samples / (ladder.counts + PSEUDO_COUNTS)

    # The identities allow only origin + basis @ x. Scaling keeps rare events well conditioned.
    matrix, totals = ladder.identities()
    scale = np.sqrt(typical)
    origin = scale * linalg.lstsq(matrix * scale, totals)[0]
    basis = scale[:, None] * linalg.null_space(matrix * scale)
    excess = ladder.counts / samples - origin

    # Orthogonal terms: across a wide gap in size, the powers themselves are all but equal.
    terms, triangle = np.linalg.qr(_terms(form, exponents, ladder.sizes / ladder.sizes[0]))
    design = np.einsum("grt,ex->gretx", terms, basis).reshape(len(exponents), excess.size, -1)
    weighted = design.transpose(0, 2, 1) * weights.ravel()
    inverse = np.linalg.inv(weighted @ design)
    solution = inverse @ (weighted @ excess.ravel())[..., None]
    residuals = excess.ravel() - (design @ solution)[..., 0]

    back = np.einsum("gtu,ex->getux", np.linalg.inv(triangle), basis)
    back = back.reshape(*back.shape[:3], -1)  # from the solution to each event's coefficients
    coefficients = (back @ solution[:, None])[..., 0].transpose(0, 2, 1)
    coefficients[:, 0] += origin
    covariances = np.moveaxis(back @ inverse[:, None] @ back.swapaxes(2, 3), 1, 3)
    return Fit(
        form,
        ladder,
        exponents,
        chi2s=residuals**2 @ weights.ravel(),
        coefficients=coefficients / ladder.orientations,
        covariances=covariances / ladder.orientations**2,
    )
