"""The continuum limit of a ladder, by a rule that looks at nothing but the goodness of fit.

For each form, drop the smallest rungs until it fits, and then a margin of one more, unless told
otherwise: a misfit just too small to detect still shifts the limit. The result is the mean over
the forms. Its variance is their mean variance plus the variance between them.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hexrepro.analysis.binomial import Floats
from hexrepro.analysis.extrapolation.correction_fit import Estimate, Fit, Form, fit_form, mixture
from hexrepro.analysis.extrapolation.ladder import Ladder

ACCEPT_FROM = 0.01  # the least p-value of a form that fits
FEWEST_SAMPLES = 1000  # on a rung with fewer, χ² is no guide
FEWEST_FORMS = 2  # one alone has no spread
FEWEST_RUNGS = 5  # what that many forms need
VAGUEST_EXPONENT = 0.3  # a larger uncertainty reflects the allowed range, not the counts


class NoExtrapolation(Exception):
    """The ladder supports no limit. The message says why."""


@dataclass(frozen=True)
class Extrapolation:
    """The accepted fits, and what they say together about each event."""

    fits: Sequence[Fit]

    def limit(self) -> Estimate:
        """The continuum limit W(∞) of each event, averaged over the forms."""
        return _combined([fit.limit() for fit in self.fits])

    def spread(self) -> Floats:
        """The part of the limit's uncertainty that is the standard deviation between forms."""
        return np.asarray(np.std([fit.limit().value for fit in self.fits], axis=0))

    def correction(self, size: float) -> Estimate:
        """The fitted correction W(L) − W(∞) of each event at the size L."""
        return _combined([fit.correction(size) for fit in self.fits])

    def exponent(self) -> Estimate | None:
        """The leading exponent from the forms that leave it free, if the counts determine it."""
        exponent = _combined([fit.exponent() for fit in self.fits if fit.form.exponent is None])
        return exponent if exponent.error <= VAGUEST_EXPONENT else None


def extrapolate(ladder: Ladder, forms: Sequence[Form], margin: int = 1) -> Extrapolation:
    """Fit each form to the ladder by the rule above. Raise NoExtrapolation if too few fit."""
    usable = [i for i, samples in enumerate(ladder.samples) if samples >= FEWEST_SAMPLES]
    if len(usable) < FEWEST_RUNGS:
        raise NoExtrapolation(
            f"a fit needs {FEWEST_RUNGS} rungs of at least {FEWEST_SAMPLES:,} samples, "
            f"and the ladder has {len(usable)}"
        )
    attempts = [_accepted_fit(form, ladder, usable, margin) for form in forms]
    fits = [fit for fit in attempts if fit is not None]
    if len(fits) < FEWEST_FORMS:
        raise NoExtrapolation(f"fewer than {FEWEST_FORMS} forms of correction fit the counts")
    return Extrapolation(fits)


def _accepted_fit(form: Form, ladder: Ladder, usable: list[int], margin: int) -> Fit | None:
    """Drop the smallest rungs until the form fits, then ``margin`` more. None if it never fits."""
    fewest = len(form.steps) + 2  # a rung for each coefficient, and one to test them
    for cut in range(len(usable) - fewest - margin + 1):
        if fit_form(form, ladder.only(usable[cut:])).p_value >= ACCEPT_FROM:
            return fit_form(form, ladder.only(usable[cut + margin :]))
    return None


def _combined(estimates: Sequence[Estimate]) -> Estimate:
    """The mean of the estimates with equal weights, including the variance between them."""
    values, variances = (np.array(column) for column in zip(*estimates, strict=True))
    return mixture(np.full(len(estimates), 1 / len(estimates)), values, variances)
