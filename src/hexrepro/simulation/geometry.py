"""Where a hexagon lies on the lattice.

Coordinates are axial: the site (x, y) is drawn at (x + y/2, y√3/2). Side A runs along y = 0
from the origin, B along x = left, and C along x + y = diagonal.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hexrepro.geometry.hexagon import Hexagon
from hexrepro.simulation.limits import check_size

NEIGHBOURS = ((1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1))  # counterclockwise


class Bounds(NamedTuple):
    """The sites with left ≤ x ≤ right, bottom ≤ y ≤ top and 0 ≤ x + y ≤ diagonal."""

    left: int
    right: int
    top: int
    diagonal: int
    bottom: int = 0


def bounds_of(hexagon: Hexagon) -> Bounds:
    """The hexagon's place on the lattice."""
    check_size(hexagon)
    a, lower_right, c, _, _, lower_left = (side - 1 for side in hexagon.sides)
    return Bounds(left=-lower_left, right=a, top=lower_right + c, diagonal=a + lower_right)


def grid(bounds: Bounds) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.bool_]]:
    """x, y and whether the site is in the hexagon, as arrays indexed [y, x − left]."""
    y, x = np.mgrid[: bounds.top + 1, bounds.left : bounds.right + 1]
    return x, y, (x + y >= 0) & (x + y <= bounds.diagonal)
