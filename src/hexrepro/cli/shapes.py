"""A shape as it is typed on the command line."""

import re
from collections.abc import Sequence
from pathlib import Path

from hexrepro.config import values
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.polygon import Polygon, Shape
from hexrepro.outlines.vertices import parse_vertices, read_vertices
from hexrepro.support.errors import blaming

FORMS = 'sides like 120x1928 or 1.5x1, vertices like "0,0 2,0 2,1 0,1", or a file of vertices'


def _sides(text: str) -> list[str] | None:
    """The side lengths in a text, or None if it holds vertices."""
    if re.search("[xX×]", text):
        return [side.strip() for side in re.split("[xX×]", text)]
    parts = values.parts(text)
    return (
        None if len(parts) > 2 and (len(parts) > 6 or re.search("[,(]", "".join(parts))) else parts
    )


def read_shape(words: Sequence[str], marks: list[int] | None, scale: float | None) -> Shape:
    """Whole sides with no scale are a Hexagon, and all else is a Polygon."""
    text = " ".join(words).strip()
    is_name = re.search(r"[^\d\W_xXeE]", text) and not re.match(r"[\d.]+ ?[xX×][^.]*$", text)
    if len(text) < 250 and (Path(text).is_file() or Path(text).is_fifo()):
        return Polygon(read_vertices(Path(text)), marks, scale or 1)
    if is_name and not re.search(r"\d\s*,", text):
        raise ValueError(f"there is no file {text!r}; give {FORMS}")
    if (sides := _sides(text)) is None:
        return Polygon(parse_vertices(text), marks, scale or 1)
    if len(sides) not in (2, 6):
        raise ValueError(f"a hexagon takes two or six sides, not {len(sides)}; give {FORMS}")
    if marks is not None:
        raise ValueError("--marks goes with vertices; a hexagon's marks are its corners")
    with blaming("a side"):
        lengths = [values.positive(side) for side in sides]
    if scale is None and all(side == int(side) >= 2 for side in lengths):
        return Hexagon(*map(int, lengths))
    return Polygon.equiangular(*lengths, scale=scale or 1)
