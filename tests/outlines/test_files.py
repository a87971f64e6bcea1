"""Outlines as real programs save them, read through `Polygon.read`."""

import json
from decimal import Decimal
from pathlib import Path

import pandas as pd
import pytest

from hexrepro import Polygon, predict
from hexrepro.geometry.polygon import exact_vertices

FILES = Path(__file__).parents[1] / "data" / "outlines"
ELL = [(10, 10), (40, 10), (40, 20), (20, 20), (20, 30), (10, 30)]
BOX = [(0, 0), (3, 0), (3, 1), (0, 1)]
FAR = [[450_000 + x, 5_400_000.1 + y] for x, y in BOX]
RING = [*FAR, FAR[0]]
FRAME = pd.DataFrame(FAR, columns=["x", "y"])
WKT_RING = f"({', '.join(f'{x} {y}' for x, y in RING)})"
POLYGON = {"type": "Polygon", "coordinates": [RING]}


def feature(geometry):
    return {"type": "Feature", "properties": {"area": [1, 2]}, "geometry": geometry}


def collection(*geometries):
    return {"type": "FeatureCollection", "features": [feature(part) for part in geometries]}


@pytest.fixture
def read(tmp_path):
    def read(content):
        text = content if isinstance(content, str) else json.dumps(content, indent=1)
        (tmp_path / "outline").write_text(text, "utf-8")
        return Polygon.read(tmp_path / "outline")

    return read


@pytest.mark.parametrize(
    ("name", "vertices"),
    [
        *[(name, ELL) for name in ("ell.wkt", "ell.json", "one_line.txt", "arcgis.csv")],
        *[(name, ELL) for name in ("constant_z.txt", "savetxt.txt")],
        ("survey.csv", [(0, 0), (30, 2), (28, 12), (1, 10)]),
        ("units_in_header.csv", [(0, 0), (1, 2), (2, 3), (3, 1)]),
        ("repeated_vertex.csv", BOX),
    ],
)
def test_a_file_gives_its_polygon(name, vertices):
    assert Polygon.read(str(FILES / name), scale=3) == Polygon(vertices, scale=3)


@pytest.mark.parametrize(
    ("name", "marks", "crossing"),
    [
        ("python_list.txt", [0, 1, 2, 3], 0.76383445),
        ("repeated_vertex.csv", [0, 1, 3, 4], 0.93836190),
        ("traced_circle.txt", [0, 12, 24, 36], 0.53114032),
    ],
)
def test_marks_count_the_lines_of_the_file(name, marks, crossing):
    polygon = Polygon.read(FILES / name, marks)
    assert predict(polygon)["AB"] == pytest.approx(crossing, abs=5e-9)
    assert Polygon(polygon.vertices, polygon.marks, polygon.scale) == polygon


@pytest.mark.parametrize(
    "content",
    [
        POLYGON,
        collection({"type": "Point", "coordinates": [0, 0]}, POLYGON, None),
        feature({"type": "MultiPolygon", "coordinates": [[RING]]}),
        {"type": "Polygon", "coordinates": [[[*point, k] for k, point in enumerate(RING)]]},
        {"name": "lake", "vertices": FAR},
        f"// the lake\n{json.dumps(POLYGON)}",
        *[FRAME.to_json(orient=orient, double_precision=3) for orient in ("columns", "records")],
        f"polygon({WKT_RING})",
        f'WKT,name\n"MULTIPOLYGON (({WKT_RING}))",lake (north)\n',
        "P = [" + "; ".join(f"{x} {y}" for x, y in FAR) + "];",
    ],
    ids=lambda content: str(content)[:25],
)
def test_every_format_gives_the_exact_decimals(read, content):
    assert exact_vertices(read(content)) == tuple((x, Decimal(str(y))) for x, y in FAR)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"type": "Polygon", "coordinates": [RING, RING]}, "has a hole"),
        (f"POLYGON ({WKT_RING}, {WKT_RING})", "has a hole"),
        ([RING, RING], "2 rings, so a hole or several polygons"),
        (collection(POLYGON, POLYGON), r"several polygons \(2\)"),
        (f"MULTIPOLYGON (({WKT_RING}), ({WKT_RING}))", r"several polygons \(2\)"),
        (f"POLYGON ({WKT_RING})\nPOLYGON ({WKT_RING})", r"several polygons \(2\)"),
        (collection(), "has no polygon"),
        ({"type": "Polygon", "coordinates": RING}, "not valid GeoJSON"),
        (json.dumps(POLYGON)[:-3], "not valid JSON: line 1"),
        (f"POLYGON ({WKT_RING[:-9]}", "not valid WKT"),
        ({"vertices": FAR, "marks": [0, 1, 2, 3]}, "which of the keys"),
        ('{"x": [1e999999999], "y": [1]}', "out of range"),
    ],
    ids=lambda value: str(value)[:25],
)
def test_holes_several_polygons_and_damage_are_refused_by_name(read, content, message):
    with pytest.raises(ValueError, match=f"^outline: .*{message}"):
        read(content)


@pytest.mark.parametrize(
    "content",
    [
        "lon,lat\n10,60\n13,60\n13,61\n10,61",
        "Latitude (°N);Longitude (°E)\n60;10\n60;13\n61;13\n61;10",
        "lat/lon\n60,10\n60,13\n61,13\n61,10",
        "x (deg),y (deg)\n10,60\n13,60\n13,61\n10,61",
        "SRID=4326;POLYGON ((10 60, 13 60, 13 61, 10 61, 10 60))",
        {"type": "Polygon", "coordinates": [[[10, 60], [13, 60], [13, 61], [10, 61], [10, 60]]]},
    ],
    ids=lambda content: str(content)[:12],
)
def test_degrees_are_read_with_a_warning_that_gives_the_stretch(read, content):
    with pytest.warns(UserWarning, match=r"latitude 60\.5 .* factor of 2\.03\. .* project"):
        assert read(content) == Polygon([(10 + x, 60 + y) for x, y in BOX])


def test_geojson_is_parsed_wherever_its_lines_break_and_its_crs_is_believed(read):
    with pytest.warns(UserWarning, match="longitudes"):
        assert Polygon.read(FILES / "wrapped.geojson") == Polygon(BOX)
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}}
    assert read({"type": "Polygon", "crs": crs, "coordinates": [BOX]}) == Polygon(BOX)


def test_other_doubts_are_read_with_a_warning(read):
    with pytest.warns(UserWarning, match="header that pandas gives"):
        assert Polygon.read(FILES / "pandas_unnamed.csv", [0, 1, 2, 5]).vertices[0] == (0, 1)
    with pytest.warns(UserWarning, match="x is in mm and y in cm"):
        read("x (mm),y (cm)\n0,0\n3,0\n3,1\n0,1")
