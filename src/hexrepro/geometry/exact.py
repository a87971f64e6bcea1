"""Numbers of any type as exact fractions, so that a shape means just what the user gave."""

import math
import operator
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any, TypeAlias

from hexrepro.outlines.objects import coordinate_rows, holds_points

ExactPoint: TypeAlias = tuple[Fraction, Fraction]

FLOAT_NOISE = Fraction(1, 10**14)
"""The error of a cosine or of a sum of floats, as a share of the whole shape."""

SAME_POINT = 1e-6
"""Neighbouring points count as one if they are within this share of the outline's extent."""

_LARGEST = 10**150  # its square must be a float too


def exact_number(value: Any, what: str) -> Fraction:
    """The exact value of a Python, NumPy or mpmath number. ``what`` names it in error messages."""
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise TypeError(f"{what} must be a number, not {value!r}")
    is_nan = value != value
    if is_nan or abs(value) == math.inf:
        raise ValueError(f"{what} must be a finite number, not {value}")
    if hasattr(value, "__index__"):  # NumPy's whole numbers would overflow inside a Fraction
        exact = Fraction(operator.index(value))
    elif hasattr(value, "_mpf_"):
        sign, mantissa, exponent, _ = value._mpf_
        exact = (-1) ** sign * int(mantissa) * Fraction(2) ** exponent
    elif hasattr(value, "as_integer_ratio"):
        exact = Fraction(*value.as_integer_ratio())
    else:
        exact = Fraction(float(value))
    if abs(exact.numerator) > _LARGEST * exact.denominator:
        raise ValueError(f"{what} is too large; the limit is 1e150")
    return exact


def exact_points(points: Any, name: str, item_name: str, most: int) -> list[ExactPoint]:
    """The first ``most`` points of an argument, as exact fractions.

    Error messages call the argument ``name``, and one of its points ``item_name``.
    """
    if not holds_points(points):
        raise TypeError(f"{name} must be a sequence of pairs (x, y), not {points!r}")
    exact = []
    for k, row in enumerate(coordinate_rows(points, most)):
        if not isinstance(row, list) or len(row) != 2:
            raise ValueError(f"{item_name} {k} must be a pair (x, y), not {_row_text(row)}")
        what = f"each coordinate of {item_name} {k}"
        exact.append((exact_number(row[0], what), exact_number(row[1], what)))
    return exact


def _row_text(row: Any) -> str:
    """Something that was given as a point, in short."""
    if not isinstance(row, list):
        return str(row)
    if len(row) > 4:
        return f"a list of {len(row)} values"
    text = f"({', '.join(str(value) for value in row)})"
    return f"{text}; a third number must be the same for all" if len(row) == 3 else text


class FloatOutline:
    """An outline as floats x + iy, moved to start at the origin and scaled to an extent of 1.

    Moving comes before rounding, so an outline far from the origin loses no digits.
    """

    def __init__(self, outline: Sequence[ExactPoint]) -> None:
        self._origin = outline[0]
        moved = [self._moved(point) for point in outline]
        xs, ys = [z.real for z in moved], [z.imag for z in moved]
        self._extent = max(max(xs) - min(xs), max(ys) - min(ys)) or 1.0
        self.points = [z / self._extent for z in moved]

    def place(self, point: ExactPoint) -> complex:
        """Move and scale any point just as the outline was."""
        return self._moved(point) / self._extent

    def _moved(self, point: ExactPoint) -> complex:
        x, y = point
        return complex(_difference(x, self._origin[0]), _difference(y, self._origin[1]))


def _difference(a: Fraction, b: Fraction) -> float:
    """The same as float(a - b), and quicker because it reduces no fraction."""
    numerator = a.numerator * b.denominator - b.numerator * a.denominator
    return numerator / (a.denominator * b.denominator)


def point_text(point: Sequence[float | Fraction]) -> str:
    """A point for a message, to ten digits."""
    return f"({float(point[0]):z.10g}, {float(point[1]):z.10g})"


def number_text(value: float | Fraction) -> str:
    """The shortest text that reads back as the same float, with no ``.0`` at its end."""
    return repr(float(value)).removesuffix(".0")
