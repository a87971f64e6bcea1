"""Vertices as people type them on a line, or save them from a spreadsheet."""

import csv
import re
from decimal import Decimal
from pathlib import Path
from statistics import mode
from textwrap import shorten
from typing import TypeAlias

from hexrepro.support.errors import blaming
from hexrepro.support.text import MAX_BYTES, decode

Vertices: TypeAlias = list[list[Decimal]]

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?|[+-]?(nan|inf)", re.IGNORECASE)
_BRACKETS = str.maketrans("()[]{}", "      ")
_SEPARATORS = ";", ",", " ", "|"
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_MISSING = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+|(?i:null|none|missing|error)\b")


def _is_pair(cells: list[str]) -> bool:
    return len(cells) == 2 and all(map(_NUMBER.fullmatch, cells))


def _pair(cells: list[str]) -> list[Decimal]:
    return [Decimal(cell.replace(",", ".")) for cell in cells]


def parse_vertices(text: str) -> Vertices:
    """Read "0,0 2,0 2,1", or the same with brackets, semicolons or further spaces."""
    groupings = [
        re.split(r"[()\[\]]", text),
        re.split("[;\n]", text),
        re.sub(r"\s*,\s*", ",", text).split(),
        re.split(r",\s+", text),
        text.split(","),
    ]
    readings = [
        [re.split(r"[\s,;]+", bare) for group in groups if (bare := group.strip(" \t\r\n,;()[]"))]
        for groups in groupings
    ]
    best = max(readings, key=lambda rows: (sum(map(_is_pair, rows)), -len(rows)))
    for index, cells in enumerate(best):
        if not _is_pair(cells):
            raise ValueError(f"vertex {index} ({','.join(cells)}) is not two numbers, like 2,1.5")
    return [_pair(cells) for cells in best]


def _cells(line: str, separator: str) -> list[str]:
    if not re.search(rf"\([^\s{separator}()]*\d\s*\)", line):  # an accountant's (2) is −2, not 2
        line = line.translate(_BRACKETS)
    [row] = csv.reader([line.strip()], delimiter=separator, skipinitialspace=True)
    cells = [cell.strip(" '\",;") for cell in row]
    while cells and not cells[-1]:  # a spreadsheet pads every row to the longest
        cells.pop()
    return cells


def _unlabelled(rows: dict[int, list[str]]) -> dict[int, list[str]]:
    """Drop empty columns on the left, and a first column that only numbers or names the rows."""
    data = [cells for cells in rows.values() if len(cells) > 2 and _is_pair(cells[-2:])]
    if len(data) < 3:
        return rows
    width = mode(map(len, data))
    labels = ["".join(cells[:-2]) for cells in data if len(cells) == width]
    if labels[:2] == ["", "0"] and data[0][-2:] == ["0", "1"]:  # pandas numbers unnamed columns
        return _unlabelled({line: cells for line, cells in rows.items() if cells is not data[0]})
    numbers = [int(label) for label in labels if label.isdecimal() and len(label) < 5]
    # A slip in one line leaves a hole in the count, and is reported there.
    counted = (
        len(numbers) == len(labels)
        and numbers == sorted(set(numbers))
        and numbers[-1] <= min(len(rows), len(numbers) + 1)
    )
    if counted or not any(map(_NUMBER.fullmatch, labels)):
        return {line: cells[width - 2 :] or cells for line, cells in rows.items()}
    return rows


def _by_header(rows: dict[int, list[str]], separator: str) -> dict[int, list[str]]:
    """The columns headed x and y, if there are others; otherwise nothing."""
    heads = {k: [cell.lower().partition(" ")[0] for cell in cells] for k, cells in rows.items()}
    headers = [k for k, head in heads.items() if head.count("x") == head.count("y") == 1]
    if not headers or len(heads[headers[0]]) == 2:
        return {}
    start, names = headers[0], heads[headers[0]]
    x, y = names.index("x"), names.index("y")
    least = len(names) if separator == " " else max(x, y) + 1  # spaces hide an empty cell

    def chosen(cells: list[str]) -> list[str]:
        fits = least <= len(cells) <= len(names) and _is_pair([cells[x], cells[y]])
        return [cells[x], cells[y]] if fits else [*cells, ""]

    return {k: chosen(cells) if k > start else cells for k, cells in rows.items() if k != start}


def _is_prose(cells: list[str], separator: str) -> bool:
    """Whether a line is a title, a header or a note, and not a vertex with a slip in it."""
    text = " ".join(cells).strip()
    words = re.split(r"[\s;|]+|,\s", text)
    numeric = [bool(_NUMBER.fullmatch(word)) for word in words]
    if not any(numeric) and not text[:1].isdecimal():
        return not _MISSING.match(text)
    like_a_vertex = (
        numeric[:2] == [True, True]
        or (len(words) <= 3 and numeric[-2:] == [True, True])
        or (len(words) == len([*filter(None, cells)]) == 2 and separator != " ")
        or (numeric[0] and not cells[-1])  # see _by_header
        or (numeric[0] and "," in words[0])
        or any(map(_MISSING.match, words[:2]))
    )
    return not like_a_vertex and bool(re.search(r"(?<![#/\w])[^\W\d_]{3}", text))


def _check_commas(vertices: dict[int, list[str]]) -> None:
    """Refuse 1,500 beside 800, where the comma may well mark thousands."""
    cells = [(line, cell) for line, pair in vertices.items() for cell in pair]
    commas = [(line, cell) for line, cell in cells if "," in cell]
    if 0 < len(commas) < len(cells) and all(_THOUSANDS.fullmatch(cell) for _, cell in commas):
        line, cell = commas[0]
        raise ValueError(
            f"line {line}: write {cell} as {cell.replace(',', '')} or {cell.replace(',', '.')}, "
            "whichever it means"
        )


def _uncommented(line: str) -> str:
    """The line up to any #, unless that starts a spreadsheet's error, like #N/A."""
    return line if _MISSING.match(line.strip()) else re.sub(r"\s#(\s.*|$)|^\s*#.*", "", line)


def _read(text: str) -> Vertices:
    lines = dict(enumerate(map(_uncommented, text.splitlines()), 1))
    readings = []
    for separator in _SEPARATORS:
        table = {k: cells for k, line in lines.items() if (cells := _cells(line, separator))}
        readings += [(separator, _by_header(table, separator)), (separator, _unlabelled(table))]
    separator, rows = max(readings, key=lambda reading: sum(map(_is_pair, reading[1].values())))
    found = {k: cells for k, cells in rows.items() if _is_pair(cells)}
    if not found:
        raise ValueError(
            "no line holds a vertex: two numbers, like 2,1.5, or columns headed x and y"
        )
    first, last = min(found), max(found)
    for k, cells in rows.items():
        if k not in found and (first < k < last or not _is_prose(cells, separator)):
            raise ValueError(
                f"line {k} ({shorten(lines[k], 80, placeholder=' …')}) is not a vertex: "
                "expected two numbers, or # before a note"
            )
    _check_commas(found)
    swapped = any([cell[:1].lower() for cell in cells] == ["y", "x"] for cells in rows.values())
    return [_pair(cells[:: -1 if swapped else 1]) for cells in found.values()]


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
