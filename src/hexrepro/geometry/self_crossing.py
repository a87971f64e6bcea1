"""Whether a closed chain of points bounds a polygon, decided in exact arithmetic."""

import math
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import TypeAlias

from hexrepro.geometry.boundary import edges
from hexrepro.geometry.exact import ExactPoint, FloatOutline

_WholePoint: TypeAlias = tuple[int, int]

_FEW_SIDES = 100  # trying all pairs of them is quicker than loading shapely
_SIDES_AT_ONCE = 25
_FLOAT_MARGIN = 1e-12  # of the polygon's extent: far more than rounding can move a side


def check_simple(exact: Sequence[ExactPoint], numbers: Sequence[int]) -> None:
    """Refuse a boundary that crosses or touches itself.

    The message names the vertices at fault by their ``numbers`` in the user's list.
    """
    count = len(exact)
    if count < 3:
        raise ValueError(f"a polygon needs at least four vertices, not {count}")
    points = _as_whole_numbers(exact)
    seen: dict[_WholePoint, int] = {}
    for number, point in zip(numbers, points, strict=True):
        if point in seen:
            raise ValueError(f"vertex {number} repeats vertex {seen[point]}")
        seen[point] = number

    def side(k: int) -> str:
        return f"the side from vertex {numbers[k]} to {numbers[(k + 1) % count]}"

    sides = edges(points)
    for i, j in _pairs_that_may_meet(exact):
        (a, b), (c, d) = sides[i], sides[j]
        if c != b and _lies_between(c, a, b):
            raise ValueError(
                f"vertex {numbers[j]} lies on {side(i)}, so the boundary touches itself"
            )
        if _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0:
            raise ValueError(f"{side(i)} crosses {side(j)}; list the vertices in order")


def _as_whole_numbers(points: Sequence[ExactPoint]) -> list[_WholePoint]:
    """The points times their common denominator. Whole numbers are much quicker than fractions."""
    unit = math.lcm(*{value.denominator for point in points for value in point})
    return [
        (x.numerator * (unit // x.denominator), y.numerator * (unit // y.denominator))
        for x, y in points
    ]


def _pairs_that_may_meet(points: Sequence[ExactPoint]) -> Iterator[tuple[int, int]]:
    """Pairs of indices of sides, in both orders. Those left out are certainly apart."""
    if len(points) <= _FEW_SIDES:
        yield from permutations(range(len(points)), 2)
        return
    import shapely

    corners = [(z.real, z.imag) for z in FloatOutline(points).points]
    sides = shapely.linestrings(edges(corners))
    tree = shapely.STRtree(sides)
    # In batches, since a scrambled list has millions of crossings and the first is enough.
    for first in range(0, len(sides), _SIDES_AT_ONCE):
        batch = sides[first : first + _SIDES_AT_ONCE]
        near = tree.query(batch, predicate="dwithin", distance=_FLOAT_MARGIN)
        for i, j in zip(*near.tolist(), strict=True):
            if first + i != j:
                yield first + i, j


def _lies_between(point: _WholePoint, a: _WholePoint, b: _WholePoint) -> bool:
    """Whether a point is on the segment from a to b, ends included."""
    return _turn(a, b, point) == 0 and min(a, b) <= point <= max(a, b)


def _turn(a: _WholePoint, b: _WholePoint, c: _WholePoint) -> int:
    """Positive if c lies to the left of the line from a to b, and 0 if on it."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
