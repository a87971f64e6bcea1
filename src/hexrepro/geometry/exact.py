"""Numbers of any type as exact fractions, so that a shape means just what the user gave."""

import math
import operator
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any, TypeAlias

ExactPoint: TypeAlias = tuple[Fraction, Fraction]

FLOAT_NOISE = Fraction(1, 10**14)
"""The error of a cosine or of a sum of floats, as a share of the whole shape."""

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


def number_text(value: float | Fraction) -> str:
    """The shortest text that reads back as the same float, with no ``.0`` at its end."""
    return repr(float(value)).removesuffix(".0")
