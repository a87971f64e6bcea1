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
    """The exact value of a Python, NumPy or mpmath number. A message calls it ``what``."""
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
    """The first ``most`` points of an argument, exactly. The two names are for messages."""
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


class UnitBox:
    """Turns exact points into floats x + iy, moved and scaled so that an outline's extent is 1.

    Moving comes before rounding, so an outline far from the origin loses no digits.
    """

    def __init__(self, outline: Sequence[ExactPoint]) -> None:
        xs, ys = zip(*outline, strict=True)
        self._left, self._bottom = min(xs), min(ys)
        self._extent = max(max(xs) - self._left, max(ys) - self._bottom) or 1

    def place(self, point: ExactPoint) -> complex:
        """Where a point lies in the box."""
        x, y = point
        return complex((x - self._left) / self._extent, (y - self._bottom) / self._extent)


def in_unit_box(outline: Sequence[ExactPoint]) -> list[complex]:
    """All the points of an outline, placed in its `UnitBox`."""
    box = UnitBox(outline)
    return [box.place(point) for point in outline]


def point_text(point: Sequence[float | Fraction]) -> str:
    """A point for a message, to ten digits."""
    return f"({float(point[0]):z.10g}, {float(point[1]):z.10g})"


def number_text(value: float | Fraction) -> str:
    """The shortest text that reads back as the same float, with no ``.0`` at its end."""
    return repr(float(value)).removesuffix(".0")
