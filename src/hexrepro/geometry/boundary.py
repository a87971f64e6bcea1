"""Measures of a closed boundary that is given as plain points, each a complex number x + iy."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

T = TypeVar("T")


def edges(points: Sequence[T]) -> list[tuple[T, T]]:
    """Each point paired with the next, and the last with the first."""
    return list(pairwise([*points, points[0]]))


def signed_area(points: Sequence[complex]) -> float:
    """The area by the shoelace formula, negative if the points run clockwise."""
    # Measuring from the first point keeps the digits of a shape far from the origin.
    relative = [point - points[0] for point in points]
    return math.fsum(a.real * b.imag - b.real * a.imag for a, b in edges(relative)) / 2


def distance_to_segment(point: complex, a: complex, b: complex) -> float:
    """The distance from a point to the nearest point between a and b."""
    if a == b:
        return abs(a - point)
    share = min(1, max(0, ((point - a) / (b - a)).real))
    return abs(a + share * (b - a) - point)


def cut_at_marks(points: Sequence[complex], marks: Sequence[int]) -> list[list[complex]]:
    """The points from each mark to the next, both marks included."""
    twice_around = [*points, *points]
    stretches = []
    for start, end in edges(marks):
        if end < start:
            end += len(points)
        stretches.append(twice_around[start : end + 1])
    return stretches


def lettered_sides(
    points: Sequence[complex], marks: Sequence[int], letters: str
) -> dict[str, list[complex]]:
    """The points along every other stretch between marks, by letter. The gaps are left out."""
    return dict(zip(letters, cut_at_marks(points, marks)[::2], strict=True))


def side_ratio(lengths: Sequence[float]) -> float:
    """The total length of the lettered sides over that of the gaps: the paper's R = ℓ/ℓ′."""
    return sum(lengths[::2]) / sum(lengths[1::2])
