"""The angles of a disc's marks, and the inscribed polygon that stands for it on a lattice."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any

from hexrepro.geometry.events import events_for
from hexrepro.geometry.exact import ExactPoint, exact_number, number_text

_FEWEST_CHORDS = 72  # so that a small picture looks round
_LARGEST_RADIUS = 1_000_000  # spacings. No larger disc gets more chords: none can be simulated.


def checked_angles(angles: Any) -> tuple[Fraction, ...]:
    """The exact angles of four, six or eight marks, which must rise by under 360° in all."""
    if isinstance(angles, str | bytes | set) or not isinstance(angles, Iterable):
        raise TypeError(f"a disc takes a list of angles, like [0, 90, 180, 270], not {angles!r}")
    exact = tuple(exact_number(angle, "each angle") for angle in angles)
    events_for(len(exact))
    for before, after in pairwise(exact):
        if after <= before:
            raise ValueError(
                f"the angles must rise, but {number_text(after)} follows {number_text(before)}"
            )
    if exact[-1] - exact[0] >= 360:
        raise ValueError(
            f"the angles must span less than 360°, but they go from {number_text(exact[0])} "
            f"to {number_text(exact[-1])}"
        )
    return exact


def inscribed_polygon(
    angles: Sequence[Fraction], scale: float
) -> tuple[list[ExactPoint], list[int]]:
    """Vertices on the unit circle, with one at each angle, and the indices of those marks.

    A chord of 1/n of a turn lies at most R (π/n)²/2 inside a circle of radius R. With n ≥ 10 √R
    that is under 0.05 lattice spacings. A disc's samples depend on these vertices, so the rule is
    frozen.
    """
    radius = math.ceil(min(scale, _LARGEST_RADIUS))
    chords_per_turn = max(_FEWEST_CHORDS, 10 * (math.isqrt(radius) + 1))
    vertex_angles: list[Fraction] = []
    marks = []
    for start, end in pairwise([*angles, angles[0] + 360]):
        chords = math.ceil((end - start) / 360 * chords_per_turn)
        marks.append(len(vertex_angles))
        vertex_angles += [start + (end - start) * k / chords for k in range(chords)]
    return _on_unit_circle(vertex_angles), marks


def _on_unit_circle(angles: Sequence[Fraction]) -> list[ExactPoint]:
    """The points at these angles in degrees, rounded to floats."""
    # The last bit of math.cos depends on the machine. mpmath works in whole numbers, so it doesn't.
    from mpmath import MPContext

    context = MPContext()  # of our own, so that the caller's precision does not matter
    context.prec = 100
    points = []
    for angle in angles:
        half_turns = angle % 360 / 180
        phase = context.mpf(half_turns.numerator) / half_turns.denominator
        x, y = float(context.cospi(phase)), float(context.sinpi(phase))
        points.append((Fraction(x), Fraction(y)))
    return points
