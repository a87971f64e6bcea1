"""The working precision, and the check that a prediction's digits are right.

The arithmetic is Arb's (python-flint), whose numbers carry a bound on their rounding error.
The quadrature error is not bounded but measured, by repeating the work on a finer rule.
"""

import sys
import textwrap
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from flint import arb, ctx

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.polygon import Shape

FLOAT_DIGITS = 10  # significant digits verified in a result that is returned as a float
REFINEMENT = 3  # digits by which each quadrature rule is finer than the last
_ATTEMPTS = 3
_GUARD_DIGITS = 10

_precision_lock = threading.RLock()  # Arb has one precision for all threads

Integrals = dict[str, arb]
Probabilities = dict[Crossing, arb]


class UnresolvedError(ValueError):
    """The shape is too extreme, or the digits too many, for a verified answer."""


class Solution(NamedTuple):
    """The nine probabilities, and the integrals that they were made from."""

    integrals: Integrals
    probabilities: Probabilities

    def floats(self) -> dict[Crossing, float]:
        """The probabilities as floats, in the order of `Crossing`. Refuses one that underflows."""
        for event, p in self.probabilities.items():
            if 0 < p < sys.float_info.min:
                raise UnresolvedError(
                    f"{event} is about {p.str(2, radius=False)}, too small for a float; "
                    "ask for digits"
                )
        return {event: float(self.probabilities[event]) for event in Crossing}


@contextmanager
def naming(shape: Shape) -> Iterator[None]:
    """Put the shape in front of any `UnresolvedError`."""
    try:
        yield
    except UnresolvedError as error:
        name = textwrap.shorten(str(shape), 90, placeholder=" …")
        raise UnresolvedError(f"{name}: {error}") from None


@contextmanager
def working_digits(digits: int) -> Iterator[None]:
    """Compute with some more than ``digits`` digits, then restore the caller's precision."""
    with _precision_lock, ctx.workdps(digits + _GUARD_DIGITS):
        yield


def refine(
    integrate: Callable[[int], Integrals],
    combine: Callable[[Integrals], Probabilities],
    *,
    start: int,
    significant: int,
) -> Solution:
    """Integrate to ``start`` digits and more, until two rules in a row give the same answer.

    ``integrate`` takes a number of digits, and ``combine`` turns its integrals into probabilities.
    Each probability must be positive, and agree on both rules to ``significant`` digits.
    """
    coarse: Probabilities = {}
    for digits in range(start, start + REFINEMENT * (_ATTEMPTS + 1), REFINEMENT):
        with working_digits(digits):
            integrals = integrate(digits)
            fine = combine(integrals)
            if coarse and _agree(coarse, fine, significant):
                return Solution(integrals, fine)
        coarse = fine
    raise UnresolvedError(f"the integrals did not settle to {significant} significant digits")


def _agree(coarse: Probabilities, fine: Probabilities, significant: int) -> bool:
    """Whether all the probabilities are positive, and the same to ``significant`` digits."""
    # Arb's "<" holds only if it is certain, rounding errors included.
    return all(abs(p - coarse[event]) * 10**significant < p for event, p in fine.items())
