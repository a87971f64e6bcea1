"""The one reader of outlines, for `Polygon.read`, the commands and the config."""

import csv
import re
from pathlib import Path

from hexrepro.outlines import formats
from hexrepro.outlines.cells import lines_of
from hexrepro.outlines.reading import Reading, Vertices
from hexrepro.outlines.tables import read_table
from hexrepro.outlines.typed import check_no_decimal_commas, typed_vertices
from hexrepro.support.errors import blaming
from hexrepro.support.text import decode_keeping_tabs

MAX_BYTES = 10_000_000  # 400 for each vertex of the largest polygon

# How some files start that are not text, and what to do with them.
_OTHER_FILES = {
    (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"): "is a workbook or a zip archive; save it as CSV",
    (b"\x00\x00\x27\x0a",): "is a shapefile; export it as GeoJSON",
    (b"\x89PNG", b"\xff\xd8\xff"): "is an image; trace its outline first",
    (b"\x93NUMPY",): "is a NumPy array; save it with numpy.savetxt",
}


def read_outline(path: Path) -> Reading:
    """Read a file in any format and encoding. Errors and warnings start with its name."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    with blaming(path.name):
        for starts, message in _OTHER_FILES.items():
            if data.startswith(starts):
                raise ValueError(message)
        if len(data) > MAX_BYTES:
            raise ValueError(
                f"is too large; the limit is {MAX_BYTES:,} bytes. Simplify the outline"
            )
        reading = _read_text(decode_keeping_tabs(data))
    return reading._replace(warnings=tuple(f"{path.name}: {text}" for text in reading.warnings))


def read_vertices(path: Path) -> Vertices:
    """Just the vertices of `read_outline`."""
    return read_outline(path).vertices


def parse_vertices(text: str) -> Vertices:
    """Read vertices that were typed on a line, like "0,0 2,0 2,1", or pasted as WKT."""
    reading = formats.read_wkt(text) or formats.read_list(text)
    return reading.vertices if reading else typed_vertices(text)


def _read_text(text: str) -> Reading:
    """Try the formats that have a grammar of their own first, and last a table."""
    reading = formats.read_json(text)
    if reading:
        return reading
    lines = lines_of(text)
    content = [line.text for line in lines if line.text.strip()]
    uncommented = "\n".join(content)
    reading = formats.read_wkt(uncommented) or formats.read_list(uncommented)
    if reading:
        return reading
    if re.match(r"\s*<[?a-zA-Z]", uncommented):
        raise ValueError("is XML, such as SVG or KML; export its outline as GeoJSON or CSV")

    if len(content) == 1 and len(re.findall(r"[\d.]+", uncommented)) >= 6:
        check_no_decimal_commas(uncommented)
        vertices = typed_vertices(formats.without_assignment(uncommented))
        return Reading(vertices, "one line of pairs")
    # A list that is no more than a table in brackets, such as MATLAB's, may start with `name =`.
    if lines:
        lines[0] = lines[0]._replace(text=formats.without_assignment(lines[0].text))
    try:
        return read_table(lines)
    except csv.Error as error:
        raise ValueError(f"is not a table of text: {error}") from None
