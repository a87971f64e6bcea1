"""Outlines as other Python libraries hold them."""

from decimal import Decimal

import numpy as np
import pytest
import shapely
from matplotlib.path import Path

from hexrepro import Polygon

ELL = [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]
HOLE = [(0.2, 0.2), (0.4, 0.2), (0.4, 0.4)]


@pytest.mark.parametrize(
    "vertices",
    [
        np.array(ELL, np.int32).reshape(-1, 1, 2),
        np.array(ELL) @ [1, 1j],
        (np.array(ELL) @ [1, 1j]).astype(np.complex64),
        [0, 2, 2 + 1j, 1 + 1j, 1 + 2j, 2j],
        [(x, y, 7.5) for x, y in ELL],
        shapely.Polygon(ELL),
        shapely.Polygon(ELL).exterior,
        shapely.Polygon(ELL).exterior.coords,
        shapely.MultiPolygon([shapely.Polygon(ELL)]),
        shapely.geometry.mapping(shapely.Polygon(ELL)),
        Path(ELL),
        Path([*ELL, (9, 9)], closed=True),  # the coordinates that close a path mean nothing
    ],
    ids=lambda vertices: type(vertices).__name__,
)
def test_each_librarys_object_gives_the_same_polygon(vertices):
    assert Polygon(vertices) == Polygon(ELL)


@pytest.mark.parametrize(
    ("vertices", "message"),
    [
        (shapely.Polygon(ELL, [HOLE]), "has a hole"),
        (shapely.MultiPolygon([shapely.box(0, 0, 1, 1), shapely.box(2, 0, 3, 1)]), "several"),
        (Path.make_compound_path(Path(ELL), Path(HOLE)), "a hole or several polygons"),
        (Path.unit_circle(), "has curves"),
        ([(x, y, Decimal(x)) for x, y in ELL], r"not \(0, 0, 0\); a third number must be the same"),
        (np.transpose(ELL), "not a list of 6 values"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_what_is_not_one_flat_polygon_is_refused(vertices, message):
    with pytest.raises(ValueError, match=message):
        Polygon(vertices)
