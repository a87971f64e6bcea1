"""The corners, sides and angles of any shape, in lattice spacings."""

import cmath
import math
from itertools import pairwise

from hexrepro.geometry import boundary
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.polygon import Polygon, Shape


def as_polygon(shape: Shape) -> Polygon:
    """The shape as a `Polygon`. A hexagon gets side A from the origin along the x axis."""
    return Polygon.equiangular(*shape.sides) if isinstance(shape, Hexagon) else shape


def corners(shape: Shape) -> list[complex]:
    """The vertices, as x + iy."""
    polygon = as_polygon(shape)
    return [polygon.scale * complex(x, y) for x, y in polygon.vertices]


def sides(shape: Shape) -> list[list[complex]]:
    """The vertices along each stretch between two marks. The first stretch is A."""
    return boundary.cut_at_marks(corners(shape), as_polygon(shape).marks)


def named_sides(shape: Shape) -> dict[str, list[complex]]:
    """The vertices along each lettered side, by its letter and in order along the boundary."""
    return boundary.lettered_sides(corners(shape), as_polygon(shape).marks, shape.events.side_names)


def side_lengths(shape: Shape) -> list[float]:
    """The length of each stretch between two marks."""
    if isinstance(shape, Hexagon):
        return list(shape.sides)
    return [sum(abs(b - a) for a, b in pairwise(side)) for side in sides(shape)]


def angles(shape: Shape) -> list[float]:
    """The interior angle at each vertex, in radians."""
    points = corners(shape)
    direction = math.copysign(1, boundary.signed_area(points))  # 1 is counterclockwise
    steps = [b - a for a, b in boundary.edges(points)]
    turns = [cmath.phase(steps[k] / steps[k - 1]) for k in range(len(steps))]
    return [math.pi - direction * turn for turn in turns]
