"""Outlines in a format with a grammar of its own: JSON, GeoJSON, WKT, or a list in program code."""

import json
import re
from decimal import Decimal
from typing import Any

from hexrepro.outlines.geojson import geojson_outline
from hexrepro.outlines.headers import Axes, find_axes
from hexrepro.outlines.objects import has_constant_height
from hexrepro.outlines.reading import Reading, Vertices, is_number, warn_of_degrees

_JSON_OBJECT = re.compile(r'\s*(\[\s*)?\{\s*"')
_COMMENT_LINE = re.compile(r"^[ \t]*(#|//).*", re.MULTILINE)
_GEOJSON_KEYS = {"coordinates", "geometry", "geometries", "features"}
_WKT = re.compile(
    r"\b((MULTI)?POLYGON|MULTILINESTRING)\s*(Z|M|ZM)?\s*(\(\s*\(|EMPTY\s*$)"
    r"|\b(LINESTRING|LINEARRING)\s*(Z|M|ZM)?\s*\(\s*[-+.\d]",
    re.IGNORECASE,
)
_DEGREES_CRS = re.compile(r"\b(CRS84|4326|4258|4269)\b")  # the usual systems that use degrees
# What may stand around a list in code, as in `outline = np.array([...], dtype=float);`.
_BEFORE_LIST = re.compile(r"\s*([\w. ]+(=|<-)\s*)?([a-zA-Z][\w.]*(?=\(\s*[(\[]))?(?=[(\[{])")
_DTYPE = re.compile(r",\s*dtype\s*=\s*[\w.]+")
_DEEPEST_LIST = 8


def read_json(text: str) -> Reading | None:
    """Read GeoJSON or other JSON with keys. Returns None if the text is neither."""
    text = _COMMENT_LINE.sub("", text)
    if not _JSON_OBJECT.match(text):
        return None
    try:
        content = json.loads(text, parse_float=_number, parse_int=_number, parse_constant=Decimal)
    except json.JSONDecodeError as error:
        if error.msg == "Extra data":
            raise ValueError("holds several JSON objects; give just one polygon") from None
        raise ValueError(f"is not valid JSON: line {error.lineno}: {error.msg}") from None
    except RecursionError:
        raise ValueError("is nested too deeply to be an outline") from None
    return _json_outline(content)


def read_wkt(text: str) -> Reading | None:
    """Read the polygon in well-known text, alone or in a table's cell. None if there is none."""
    starts = [match.start() for match in _WKT.finditer(text)]
    if not starts:
        return None
    if len(starts) > 1:
        raise ValueError(f"there are several polygons ({len(starts)}); give just one")
    import shapely

    wkt = _up_to_closing_bracket(text[starts[0] :])
    try:
        geometry = shapely.from_wkt(wkt, on_invalid="fix")  # this only closes an open ring
        if geometry is None:  # it is past mending, so let the strict reading say why
            geometry = shapely.from_wkt(wkt)
    except shapely.errors.ShapelyError as error:
        raise ValueError(f"is not valid WKT: {str(error).strip()}") from None
    points = geojson_outline(geometry.__geo_interface__)
    # A float's shortest text is the number that was typed, unless that had over 15 digits.
    vertices = [[Decimal(repr(x)), Decimal(repr(y))] for x, y in points]
    srid = re.search(r"SRID=(\d+)", text, re.IGNORECASE)
    in_degrees = srid and _DEGREES_CRS.fullmatch(srid[1])
    return Reading(vertices, "a WKT polygon", warn_of_degrees(vertices) if in_degrees else ())


def read_list(text: str) -> Reading | None:
    """Read pairs in nested brackets, as JSON, Python, NumPy or Mathematica write them.

    Returns None if the text is anything else.
    """
    start = _BEFORE_LIST.match(text)
    if not start:
        return None
    body = _DTYPE.sub("", text[start.end() :]).strip().removesuffix(";")
    nested = _nested_lists(body)
    points = _points_in(nested) if nested else None
    return Reading(points, "a list of pairs") if points else None


def without_assignment(text: str) -> str:
    """A list in code, less the ``name =`` before it."""
    start = _BEFORE_LIST.match(text)
    return text[start.end() :] if start else text


def _number(text: str) -> Decimal:
    if not is_number(text):  # its exponent would take all of the memory
        raise ValueError(f"the number {text[:30]} is out of range")
    return Decimal(text)


def _json_outline(content: Any) -> Reading:
    """The outline in parsed JSON, by the way in which that is laid out."""
    if isinstance(content, list):
        if all(isinstance(item, dict) for item in content):
            return _json_records(content)
        points = _points_in(content)
        if points is None:
            raise ValueError("expected a list of pairs, like [[0, 0], [2, 0], [2, 1], [0, 1]]")
        return Reading(points, "a list of pairs")
    if isinstance(content.get("type"), str) and content.keys() & _GEOJSON_KEYS:
        return _geojson(content)

    collections = {key: part for key, part in content.items() if isinstance(part, list | dict)}
    axes = find_axes(list(collections))
    if axes:
        return _json_columns(collections, axes)
    if len(collections) == 1:  # as in {"name": "lake", "vertices": [...]}
        return _json_outline(*collections.values())
    raise ValueError(
        f"cannot tell which of the keys ({', '.join(content)[:80]}) holds the outline; "
        "keep just the list of pairs, or write GeoJSON"
    )


def _geojson(content: dict[str, Any]) -> Reading:
    vertices = _checked(geojson_outline(content))
    # GeoJSON is in degrees, unless it has the older key that names another system.
    in_degrees = not content.get("crs") or _DEGREES_CRS.search(str(content["crs"]))
    return Reading(vertices, "a GeoJSON polygon", warn_of_degrees(vertices) if in_degrees else ())


def _json_records(records: list[dict[str, Any]]) -> Reading:
    """Read [{"x": 0, "y": 0}, ...], or a list of objects that each hold a polygon."""
    keys = list(records[0]) if records else []
    axes = find_axes(keys)
    if axes:
        columns = {key: [record.get(key) for record in records] for key in keys}
        return _json_columns(columns, axes)
    if len(records) == 1:
        return _json_outline(records[0])
    raise ValueError("expected one polygon, or points with the keys x and y")


def _json_columns(columns: dict[str, Any], axes: Axes) -> Reading:
    """Read {"x": [...], "y": [...]}. pandas writes each column as an object, keyed by row."""
    keys = list(columns)
    xs, ys = columns[keys[axes.x]], columns[keys[axes.y]]
    if len(xs) != len(ys):
        raise ValueError(f"there are {len(xs)} values of x, but {len(ys)} of y")
    if isinstance(xs, dict) and isinstance(ys, dict):
        pairs = [[xs[row], ys.get(row)] for row in xs]
    else:
        pairs = [[x, y] for x, y in zip(xs, ys, strict=True)]
    vertices = _checked(pairs)
    source = f"the keys {keys[axes.x]!r} and {keys[axes.y]!r}"
    return Reading(vertices, source, axes.warnings(vertices))


def _checked(pairs: list[list[Any]]) -> Vertices:
    for index, (x, y) in enumerate(pairs):
        if not (_is_coordinate(x) and _is_coordinate(y)):
            raise ValueError(
                f"vertex {index} is not two numbers; write it like [2, 1.5], with no quotes"
            )
    return pairs


def _is_coordinate(value: Any) -> bool:
    return isinstance(value, Decimal)


def _points_in(nested: list[Any]) -> Vertices | None:
    """The pairs in nested lists of numbers, or None if they do not hold pairs."""
    if not nested or not all(isinstance(item, list) and item for item in nested):
        return None
    if all(_is_coordinate(value) for item in nested for value in item):
        if all(len(item) == 2 for item in nested):
            return nested
        return [item[:2] for item in nested] if has_constant_height(nested) else None
    parts = [_points_in(item) for item in nested]
    found = [part for part in parts if part is not None]
    if len(found) < len(parts):
        return None
    if len(found) == 1:
        return found[0]
    if all(len(part) == 1 for part in found):  # OpenCV wraps each point once more
        return [part[0] for part in found]
    raise ValueError(f"it lists {len(found)} rings, so a hole or several polygons; give just one")


def _nested_lists(text: str) -> list[Any] | None:
    """Parse numbers in brackets of any kind. None if there is more, or they are not balanced."""
    open_lists: list[list[Any]] = [[]]
    for token in re.findall(r"[][(){}]|[^][(){},\s]+", text):
        if token in "[({" and len(open_lists) <= _DEEPEST_LIST:
            open_lists.append([])
        elif token in "])}" and len(open_lists) > 1:
            closed = open_lists.pop()
            open_lists[-1].append(closed)
        elif is_number(token) and len(open_lists) > 1:
            open_lists[-1].append(Decimal(token))
        else:
            return None
    return open_lists[0] if len(open_lists) == 1 else None


def _up_to_closing_bracket(text: str) -> str:
    """The text up to the bracket that closes its first one, or all of it."""
    depth = 0
    for bracket in re.finditer("[()]", text):
        depth += 1 if bracket[0] == "(" else -1
        if depth == 0:
            return text[: bracket.end()]
    return text
