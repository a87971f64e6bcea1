"""Whether a closed chain of points bounds a polygon, decided in exact arithmetic."""

import math
from collections.abc import Sequence
from typing import TypeAlias

from hexrepro.geometry.exact import ExactPoint

_Point: TypeAlias = tuple[int, int]


def check_simple(exact: Sequence[ExactPoint]) -> None:
    """Refuse a boundary that crosses or touches itself, and name the vertices at fault."""
    if (count := len(exact)) < 3:
        raise ValueError(f"a polygon needs at least four vertices, not {count}")
    unit = math.lcm(*(value.denominator for point in exact for value in point))
    points = [(int(x * unit), int(y * unit)) for x, y in exact]
    seen: dict[_Point, int] = {}
    for k, point in enumerate(points):
        if (first := seen.setdefault(point, k)) != k:
            raise ValueError(f"vertex {k} repeats vertex {first}")

    edges = list(zip(points, [*points[1:], points[0]], strict=True))
    boxes = [(*sorted((a[0], b[0])), *sorted((a[1], b[1]))) for a, b in edges]

    def side(k: int) -> str:
        return f"the side from vertex {k} to {(k + 1) % count}"

    for i, (left, right, low, high) in enumerate(boxes):
        for j, box in enumerate(boxes):
            if i == j or box[0] > right or box[1] < left or box[2] > high or box[3] < low:
                continue
            (a, b), (c, d) = edges[i], edges[j]
            if c != b and left <= c[0] <= right and low <= c[1] <= high and not _turn(a, b, c):
                raise ValueError(f"vertex {j} lies on {side(i)}, so the boundary touches itself")
            if _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0:
                raise ValueError(f"{side(i)} crosses {side(j)}; list the vertices in order")


def _turn(a: _Point, b: _Point, c: _Point) -> int:
    """Positive if c lies to the left of the line from a to b."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
