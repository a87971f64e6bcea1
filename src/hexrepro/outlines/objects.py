"""Points as Python libraries hold them: arrays, contours, complex numbers, geometries and paths."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from numbers import Complex, Real
from typing import Any

from hexrepro.outlines.geojson import geojson_outline

_MOVETO, _LINETO, _CLOSEPOLY = 1, 2, 79  # the codes of a matplotlib Path


def coordinate_rows(points: Any, most: int) -> list[Any]:
    """The first ``most`` points of any container, each as a list of coordinates if it can be.

    A height that is the same everywhere is left out. The caller checks that pairs remain.
    """
    rows = [_coordinates(item) for item in islice(_sequence_of(points), most)]
    if any(_is_complex(row) for row in rows):
        return [[row.real, row.imag] if isinstance(row, Complex) else row for row in rows]
    if has_constant_height(rows):
        return [row[:2] for row in rows]
    return rows


def holds_points(points: Any) -> bool:
    """Whether `coordinate_rows` takes this kind of object. A set is no good: it has no order."""
    if hasattr(points, "__geo_interface__") or _is_path(points):
        return True
    return isinstance(points, Iterable) and not isinstance(points, str | bytes | set)


def has_constant_height(rows: Sequence[Any]) -> bool:
    """Whether each row is a list of three coordinates, of which the third never changes."""
    return all(isinstance(row, list) and len(row) == 3 and row[2] == rows[0][2] for row in rows)


def _sequence_of(points: Any) -> Any:
    """What to iterate over, to get one point at a time."""
    if hasattr(points, "__geo_interface__"):  # shapely and geopandas
        return geojson_outline(points.__geo_interface__)
    if isinstance(points, Mapping) and "type" in points:
        return geojson_outline(points)
    if _is_path(points):
        return _path_points(points)
    return points.to_numpy() if hasattr(points, "to_numpy") else points


def _is_path(points: Any) -> bool:
    return hasattr(points, "vertices") and hasattr(points, "codes")


def _path_points(path: Any) -> list[Any]:
    """The corners of a matplotlib Path."""
    if path.codes is None:
        return list(path.vertices)
    codes = list(path.codes)
    if codes.count(_MOVETO) > 1:
        raise ValueError(
            f"the path has {codes.count(_MOVETO)} pieces, so a hole or several polygons; "
            "give one of path.to_polygons()"
        )
    if not set(codes) <= {_MOVETO, _LINETO, _CLOSEPOLY}:
        raise ValueError("the path has curves; give points along them, joined by straight lines")
    # matplotlib ignores the coordinates that go with CLOSEPOLY, and goes back to the start.
    return [path.vertices[0 if code == _CLOSEPOLY else k] for k, code in enumerate(codes)]


def _coordinates(item: Any) -> Any:
    """One point as a list, or unchanged if it is not a sequence."""
    if not _is_sequence(item):
        return item
    row = list(item)
    if len(row) == 1 and _is_sequence(row[0]):  # OpenCV wraps each point once more
        return list(row[0])
    return row


def _is_sequence(item: Any) -> bool:
    return isinstance(item, Iterable) and not isinstance(item, str)


def _is_complex(item: Any) -> bool:
    return isinstance(item, Complex) and not isinstance(item, Real)
