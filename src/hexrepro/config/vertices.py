"""Vertices as people type them on a line, or save them from a spreadsheet."""

import csv
import re
from decimal import Decimal
from pathlib import Path
from typing import TypeAlias

from hexrepro.config.document import MAX_BYTES, decode
from hexrepro.errors import blaming

Vertices: TypeAlias = list[list[Decimal]]

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?|[+-]?(nan|inf)", re.IGNORECASE)
_BRACKETS = str.maketrans("()[]{}", "      ")
_SEPARATORS = ";", ",", " ", "|"


def _is_pair(cells: list[str]) -> bool:
    return len(cells) == 2 and all(map(_NUMBER.fullmatch, cells))


def _pair(cells: list[str]) -> list[Decimal]:
    return [Decimal(cell.replace(",", ".")) for cell in cells]


def parse_vertices(text: str) -> Vertices:
    """Read "0,0 2,0 2,1", or the same with brackets, semicolons or further spaces."""
    groupings = [
        re.findall(r"[(\[]([^()\[\]]*)[)\]]", text),
        re.split("[;\n]", text),
        re.sub(r"\s*,\s*", ",", text).split(),
        re.split(r",\s+", text),
        text.split(","),
    ]
    readings = [
        [re.split(r"[\s,;]+", group.strip(" ,;()[]")) for group in groups if group.strip()]
        for groups in groupings
    ]
    best = max(readings, key=lambda rows: (sum(map(_is_pair, rows)), len(rows)))
    for index, cells in enumerate(best):
        if not _is_pair(cells):
            raise ValueError(f"vertex {index} ({','.join(cells)}) is not two numbers, like 2,1.5")
    return [_pair(cells) for cells in best]


def _cells(line: str, separator: str) -> list[str]:
    line = line.translate(_BRACKETS).strip()
    [row] = csv.reader([line], delimiter=separator, skipinitialspace=True)
    cells = [cell.strip(" '\",;") for cell in row]
    while cells and not cells[-1]:  # a spreadsheet pads every row to the longest
        cells.pop()
    return cells


def _unlabelled(rows: dict[int, list[str]]) -> dict[int, list[str]]:
    """Drop empty columns on the left, and a first column that only numbers or names the rows."""
    data = [cells for cells in rows.values() if len(cells) > 2 and _is_pair(cells[-2:])]
    if len(data) < 3 or len({len(cells) for cells in data}) > 1:
        return rows
    labels = ["".join(cells[:-2]) for cells in data]
    counted = any(labels == [str(k + first) for k in range(len(data))] for first in (0, 1))
    if counted or not any(map(_NUMBER.fullmatch, labels)):
        return {line: cells[len(data[0]) - 2 :] for line, cells in rows.items()}
    return rows


def _is_prose(cells: list[str]) -> bool:
    """Whether a line is a title, a header or a note, and not a vertex with a slip in it."""
    if any(map(_NUMBER.fullmatch, cells)) or cells[0][:1].isdecimal():
        return bool(re.search(r"(?<![#/\w])[^\W\d_]{3}", " ".join(cells)))
    return True


def _read(text: str) -> Vertices:
    lines = {
        k: re.sub(r"(^|\s)#(\s.*|$)|^#.*", "", line) for k, line in enumerate(text.splitlines(), 1)
    }
    readings = [
        _unlabelled({k: cells for k, line in lines.items() if (cells := _cells(line, separator))})
        for separator in _SEPARATORS
    ]
    rows = max(readings, key=lambda rows: sum(map(_is_pair, rows.values())))
    found = [k for k, cells in rows.items() if _is_pair(cells)]
    if not found:
        raise ValueError("no line holds a vertex: two numbers, like 2,1.5")
    for k, cells in rows.items():
        if k not in found and cells and (found[0] < k < found[-1] or not _is_prose(cells)):
            raise ValueError(f"line {k} ({lines[k].strip()}) is not a vertex: expected two numbers")
    swapped = any([cell[:1].lower() for cell in cells] == ["y", "x"] for cells in rows.values())
    return [_pair(rows[k][:: -1 if swapped else 1]) for k in found]


def read_vertices(path: Path) -> Vertices:
    """Read a file with a vertex on each line, in any encoding and with any heading."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    with blaming(path.name):
        if len(data) > MAX_BYTES:
            raise ValueError(f"is too large; the limit is {MAX_BYTES:,} bytes")
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise ValueError("is a workbook; save it as CSV")
        try:
            return _read(decode(data))
        except csv.Error as error:
            raise ValueError(f"is not a table of text: {error}") from None
