"""What the conformal map needs to know of a shape: its angles, its sides and its marks."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import arb, fmpq

from hexrepro.geometry.polygon import Polygon, Shape, equiangular_sides, exact_vertices


class Outline(NamedTuple):
    """A polygon, less its position and direction. Side k runs from vertex k to the next."""

    angles: list[arb]  # interior, over π
    log_sides: list[arb]
    marks: list[int]


def outline(shape: Shape) -> Outline:
    """The outline at the working precision, without unmarked vertices on straight sides."""
    if not isinstance(shape, Polygon) or equiangular_sides(shape):
        log_sides = [_real(side).log() for side in equiangular_sides(shape)]
        return Outline([arb(2) / 3] * 6, log_sides, [*range(6)])

    given = exact_vertices(shape)
    kept = [k for k, (cross, _) in enumerate(_turns(given)) if cross or k in shape.marks]
    points = [given[k] for k in kept]
    edges = [*zip(points, [*points[1:], points[0]], strict=True)]
    direction = 1 if sum(x * v - y * u for (x, y), (u, v) in edges) > 0 else -1
    angles = [
        arb.atan2(_real(direction * cross), _real(-dot)) / arb.pi() + 2 * (direction * cross < 0)
        for cross, dot in _turns(points)
    ]
    log_sides = [_real((u - x) ** 2 + (v - y) ** 2).log() / 2 for (x, y), (u, v) in edges]
    return Outline(angles, log_sides, [*map(kept.index, shape.marks)])


def _turns(points: Sequence[tuple[Fraction, Fraction]]) -> list[tuple[Fraction, Fraction]]:
    """The cross and dot products of the two sides at each vertex."""
    turns = []
    for k, (x, y) in enumerate(points):
        before, after = points[k - 1], points[(k + 1) % len(points)]
        a, b, c, d = x - before[0], y - before[1], after[0] - x, after[1] - y
        turns.append((a * d - b * c, a * c + b * d))
    return turns


def _real(value: Fraction) -> arb:
    return arb(fmpq(value.numerator, value.denominator))
