"""A path from the regular polygon to any other, along which no neck closes.

Both are cut into triangles along the same diagonals, and each triangle's angles change linearly.
Triangles glued edge to edge always bound a polygon with a conformal map, though it may overlap.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from hexrepro.theory.precision import UnresolvedError
from hexrepro.theory.quadrature import Array

Points = NDArray[np.complex128]
_FLAT = 1e-13  # radians


class Morph:
    """The path to the polygon with these angles over π and these logarithms of sides."""

    def __init__(self, angles: Array, log_sides: Array) -> None:
        self.angles, self.log_sides = angles, log_sides

    def at(self, fraction: float) -> tuple[Array, Array]:
        """The angles and logarithms of sides this far along, from 0 to 1."""
        if fraction == 1:
            return self.angles, self.log_sides
        count = len(self.angles)
        angles, logs = np.zeros(count), {(0, count - 1): 0.0}
        for (i, k, j), final in self._triangles:
            corners = (1 - fraction) * np.array([j - k, count - j + i, k - i]) / count
            corners += fraction * final
            angles[[i, k, j]] += corners
            at_i, at_k, at_j = np.log(np.sin(np.pi * corners))
            logs[i, k], logs[k, j] = logs[i, j] + at_j - at_k, logs[i, j] + at_i - at_k
        return angles, np.array([logs[k, k + 1] for k in range(count - 1)] + [0])

    @cached_property
    def _triangles(self) -> list[tuple[tuple[int, int, int], Array]]:
        headings = np.pi * np.cumsum(1 - self.angles)
        sides = np.exp(self.log_sides - self.log_sides.max() + 1j * headings)
        points = np.cumsum(sides) - sides
        triangles = []
        for corners in _delaunay(points, 0, len(points) - 1):
            z = points[[*corners]]
            triangles.append((corners, np.abs(_turn(z, np.roll(z, -1), np.roll(z, 1))) / np.pi))
        return triangles


def _delaunay(points: Points, i: int, j: int) -> Iterator[tuple[int, int, int]]:
    """The constrained Delaunay triangles of vertices i to j, each before those beyond it."""
    if j - i < 2:
        return
    chain = points[i : j + 1]
    apexes = _turn(chain[1:-1], chain[-1], chain[0])
    for index in np.argsort(-apexes):
        if apexes[index] > 0 and _is_clear(chain, index + 1):
            k = i + 1 + int(index)
            yield i, k, j
            yield from _delaunay(points, i, k)
            yield from _delaunay(points, k, j)
            return
    raise UnresolvedError("a detail is too small for the conformal map to be resolved")


def _is_clear(chain: Points, apex: int) -> bool:
    """Whether the chain stays out of the triangle between its ends and this vertex."""
    z = chain[[0, apex, -1]]
    starts, ends = z[:, None], np.roll(z, -1)[:, None]
    sides = _side(starts, ends, chain)
    astride = _side(chain[:-1], chain[1:], starts) * _side(chain[:-1], chain[1:], ends) < 0
    crossed = astride & (sides[:, :-1] * sides[:, 1:] < 0)
    return not crossed.any() and not (sides > 0).all(axis=0).any()


def _turn(origin: Points, first: Points, second: Points) -> Array:
    """The angle at ``origin`` from the first point to the second, counterclockwise."""
    return np.asarray(np.angle((second - origin) * np.conj(first - origin)))


def _side(start: Points, end: Points, point: Points) -> Array:
    """1 if the point is left of the line, −1 if it is right, and 0 if it is on it."""
    sine = np.sin(_turn(start, end, point))
    return np.asarray(np.sign(sine) * (np.abs(sine) > _FLAT))
