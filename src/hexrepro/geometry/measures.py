"""The lengths and angles of a shape, in lattice spacings."""

import cmath
import math
from itertools import pairwise

from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.polygon import Polygon, Shape


def as_polygon(shape: Shape) -> Polygon:
    """A hexagon has side A from the origin along the x axis."""
    return Polygon.equiangular(*shape.sides) if isinstance(shape, Hexagon) else shape


def corners(shape: Shape) -> list[complex]:
    """The vertices, as x + iy."""
    polygon = as_polygon(shape)
    return [polygon.scale * complex(*vertex) for vertex in polygon.vertices]


def sides(shape: Shape) -> list[list[complex]]:
    """The vertices along each stretch between two marks. The first stretch is A."""
    points, marks = corners(shape), as_polygon(shape).marks
    return [
        [points[(start + step) % len(points)] for step in range((end - start) % len(points) + 1)]
        for start, end in pairwise([*marks, marks[0]])
    ]


def named_sides(shape: Shape) -> dict[str, list[complex]]:
    """The stretches A and B, and C if there are six marks."""
    stretches = sides(shape)[::2]
    return dict(zip("ACB" if len(stretches) == 3 else "AB", stretches, strict=True))


def side_lengths(shape: Shape) -> list[float]:
    """The length of each stretch between two marks."""
    if isinstance(shape, Hexagon):
        return list(shape.sides)
    return [sum(abs(b - a) for a, b in pairwise(side)) for side in sides(shape)]


def side_ratio(shape: Shape) -> float:
    """The total length of A, B and C over that of the rest: the paper's R."""
    lengths = side_lengths(shape)
    return sum(lengths[::2]) / sum(lengths[1::2])


def signed_area(shape: Shape) -> float:
    """The area, negative if the vertices run clockwise."""
    points = corners(shape)
    return sum((a.conjugate() * b).imag for a, b in pairwise([*points, points[0]])) / 2


def angles(shape: Shape) -> list[float]:
    """The interior angle at each vertex."""
    points, sense = corners(shape), math.copysign(1, signed_area(shape))
    edges = [b - a for a, b in pairwise([points[-1], *points, points[0]])]
    return [math.pi - sense * cmath.phase(out / into) for into, out in pairwise(edges)]
