"""The continuum limit of the nine crossing probabilities."""

from numbers import Integral
from typing import TYPE_CHECKING, overload

from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon
from hexrepro.theory import alternating, conformal, coulomb_gas
from hexrepro.theory.conformal import ConformalMap
from hexrepro.theory.precision import FLOAT_DIGITS, Solution

if TYPE_CHECKING:
    from mpmath import mpf

MOST_DIGITS = 100


@overload
def predict(hexagon: Hexagon, digits: None = None) -> dict[Crossing, float]: ...
@overload
def predict(hexagon: Hexagon, digits: int) -> "dict[Crossing, mpf]": ...
def predict(
    hexagon: Hexagon, digits: int | None = None
) -> "dict[Crossing, float] | dict[Crossing, mpf]":
    """The probability of each event, with the hexagon's site counts taken as lengths.

    Without ``digits`` the values are floats, verified to ten significant digits however small
    they are. With it they are mpmath numbers with that many significant digits.

    Raises `UnresolvedError`, a `ValueError`, rather than return digits that it cannot verify.
    """
    if not isinstance(hexagon, Hexagon):
        raise TypeError(f"expected a Hexagon, such as Hexagon(120, 1928), not {hexagon!r}")
    if digits is None:
        return solve(hexagon, conformal.conformal_map(hexagon.sides)).floats()
    if isinstance(digits, bool) or not isinstance(digits, Integral):
        raise TypeError(f"digits must be a whole number, not {digits!r}")
    if not 1 <= digits <= MOST_DIGITS:
        raise ValueError(f"digits must be from 1 to {MOST_DIGITS}, not {digits}")
    return _predict_digits(hexagon, int(digits))


def solve(hexagon: Hexagon, mapping: ConformalMap) -> Solution:
    """The integrals and probabilities, given the hexagon's conformal map."""
    if hexagon.alternating:
        return alternating.solve(mapping)
    return coulomb_gas.solve(mapping.prevertices, FLOAT_DIGITS)


def _predict_digits(hexagon: Hexagon, digits: int) -> "dict[Crossing, mpf]":
    from hexrepro.theory.multiprecision import to_mpmath  # no workflow job pays for mpmath

    significant = max(digits + 2, FLOAT_DIGITS)  # the spare digits decide how the last one rounds
    points = conformal.solve(hexagon.sides, significant + 3)
    values = coulomb_gas.solve(points, significant).probabilities
    return {event: to_mpmath(values[event], digits) for event in Crossing}
