"""Which lattice points lie inside a polygon, and how far they are from its sides.

Only +, −, ×, ÷ and √ are used, one at a time, so that every machine gets the same bits.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hexrepro.geometry.domain import Domain, Point
from hexrepro.geometry.lattice import Lattice

Bools: TypeAlias = NDArray[np.bool_]
Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Points: TypeAlias = tuple[Floats | float, Floats | float]

TOLERANCE = 1e-9
"""Distances that differ by less are equal."""

_PADDING = 6  # room for the ring and the faces beside it


class Box(NamedTuple):
    """The lattice points around a polygon. Arrays over it are indexed [j − bottom, i − left]."""

    left: int  # even, like the other three, so that a lattice's pattern keeps its phase
    bottom: int
    width: int
    height: int


def box_around(domain: Domain) -> Box:
    """A box that holds the polygon with room to spare."""
    axial = np.array(_axial(domain.lattice, *np.transpose(domain.outline)))
    left, bottom = (2 * int(low // 2) - _PADDING for low in axial.min(axis=1))
    right, top = (2 * int(high // 2) + _PADDING + 2 for high in axial.max(axis=1))
    return Box(left, bottom, right - left, top - bottom)


def position(lattice: Lattice, i: Ints, j: Ints) -> tuple[Floats, Floats]:
    """Where lattice points lie in the plane."""
    return np.asarray(i + j * lattice.slope[0]), np.asarray(j * lattice.slope[1])


def _axial(lattice: Lattice, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """The lattice coordinates (i, j) of points in the plane: the reverse of `position`."""
    j = y / lattice.slope[1]
    return x - j * lattice.slope[0], j


def segments(domain: Domain) -> Iterator[tuple[Point, Point]]:
    """The straight pieces of the boundary. Piece k starts at vertex k."""
    return zip(domain.outline, domain.outline[1:] + domain.outline[:1], strict=True)


def distance(point: Points, start: Points, end: Points) -> Floats:
    """The distance from points to straight segments. The arguments broadcast."""
    x, y = point[0] - start[0], point[1] - start[1]
    dx, dy = end[0] - start[0], end[1] - start[1]
    along = np.clip((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, TOLERANCE**3), 0, 1)
    x, y = x - along * dx, y - along * dy
    return np.asarray(np.sqrt(x * x + y * y))


def points_inside(domain: Domain, box: Box) -> Bools:
    """The lattice points strictly inside the polygon."""
    lattice = domain.lattice
    inside = np.zeros((box.height, box.width), np.bool_)
    rows = np.arange(box.bottom, box.bottom + box.height)
    row_x, row_y = position(lattice, np.full_like(rows, box.left), rows)
    for (x0, y0), (x1, y1) in segments(domain):  # each crossing flips the rest of its row
        (crossed,) = np.nonzero((y0 <= row_y) != (y1 <= row_y))
        x = x0 + (row_y[crossed] - y0) / (y1 - y0) * (x1 - x0)
        inside[crossed, np.ceil(x - row_x[crossed]).astype(np.int64)] ^= True
    np.logical_xor.accumulate(inside, axis=1, out=inside)

    for start, end in segments(domain):
        i, j = _points_near(lattice, start, end)
        on_side = distance(position(lattice, i, j), start, end) < TOLERANCE
        inside[j[on_side] - box.bottom, i[on_side] - box.left] = False
    return inside


def drop_cut_bonds(domain: Domain, box: Box, sites: Bools) -> None:
    """Remove both sites of each bond that meets the boundary, so that no slit can vanish."""
    lattice, doomed = domain.lattice, []
    for start, end in segments(domain):
        near_i, near_j = _points_near(lattice, start, end)
        rows, columns = near_j - box.bottom, near_i - box.left
        for di, dj in lattice.bonds:
            bonded = sites[rows, columns] & sites[rows + dj, columns + di]
            i, j = near_i[bonded], near_j[bonded]
            cut = _meet(position(lattice, i, j), position(lattice, i + di, j + dj), start, end)
            row, column = rows[bonded][cut], columns[bonded][cut]
            doomed += [(row, column), (row + dj, column + di)]
    for index in doomed:
        sites[index] = False


def _points_near(lattice: Lattice, start: Point, end: Point) -> tuple[Ints, Ints]:
    """All lattice points within a spacing of a segment, among others and with repeats."""
    (i0, i1), (j0, j1) = _axial(lattice, *np.transpose([start, end]))
    stations = int(max(abs(i1 - i0), abs(j1 - j0))) + 2
    i, j = (np.rint(np.linspace(*ends, stations)).astype(np.int64) for ends in ((i0, i1), (j0, j1)))
    di, dj = np.mgrid[-2:3, -2:3].reshape(2, -1, 1)
    return (i + di).ravel(), (j + dj).ravel()


def _meet(tail: Points, head: Points, start: Points, end: Points) -> Bools:
    """Whether bonds meet a segment that is clear of their ends, or pass through its start."""

    def turn(point: Points, a: Points, b: Points) -> Floats:
        return np.asarray((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]))

    before, after = turn(start, tail, head), turn(end, tail, head)
    crossing = (before > 0) != (after > 0)
    crossing &= (turn(tail, start, end) > 0) != (turn(head, start, end) > 0)
    crossing &= abs(before - after) > TOLERANCE / 2  # along the bond's line, the signs are noise
    return np.asarray(crossing | (distance(start, tail, head) < TOLERANCE))
