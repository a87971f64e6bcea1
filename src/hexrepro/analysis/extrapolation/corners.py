"""The forms of correction that a polygon's corners call for. They depend on its angles alone."""

import math

from hexrepro.analysis.extrapolation.correction_fit import Form
from hexrepro.geometry import measures
from hexrepro.geometry.polygon import Shape

# The largest κ that is used. Any nearer to 2, a fit could not tell L^−κ from its term in L^−2.
FASTEST = 1.5
LIKE_A_SHIFT = 0.1  # no ladder can tell a power this near to 1 from 1


def corner_power(shape: Shape) -> float:
    """The smallest exponent κ, other than 1, of the terms L^−κ that the shape's corners add.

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
    """The two forms of correction to fit to a polygon's ladder.

    Both have 1/L for the shift of the boundary and L^−κ for the corners. The third term is the
    square of the first, or of the second.
    """
    power = corner_power(shape)
    return [
        Form("shift squared", steps=(1, power, 2), exponent=0),
        Form("corner squared", steps=(1, power, 2 * power), exponent=0),
    ]
