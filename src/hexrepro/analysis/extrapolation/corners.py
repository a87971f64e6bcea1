"""The forms of correction that a polygon's corners call for. They depend on its angles alone."""

import math

from hexrepro.analysis.extrapolation.correction_fit import Form
from hexrepro.geometry import measures
from hexrepro.geometry.polygon import Shape

# A faster power gives way to this one, which keeps the second term of a fit apart from the third.
FASTEST = 1.5
LIKE_A_SHIFT = 0.1  # no ladder can tell a power this near to 1 from 1


def corner_power(shape: Shape) -> float:
    """The slowest κ, other than 1, with which a corner adds a term L^−κ.

    The conformal map opens a corner of angle θ as z^(π/θ). So a change within a spacing of the
    corner moves a mark there by L^(−π/θ), and distant marks by the square of that.
    """
    marks = measures.as_polygon(shape).marks
    powers = [
        (1 if index in marks else 2) * math.pi / angle
        for index, angle in enumerate(measures.angles(shape))
    ]
    return min(power for power in [FASTEST, *powers] if abs(power - 1) > LIKE_A_SHIFT)


def forms_for(shape: Shape) -> list[Form]:
    """1/L for the boundary's shift, L^−κ for the corners, and the square of one or the other."""
    power = corner_power(shape)
    return [
        Form("shift squared", steps=(1, power, 2), exponent=0),
        Form("corner squared", steps=(1, power, 2 * power), exponent=0),
    ]
