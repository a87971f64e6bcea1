"""A table with a vertex on each line, as people type it or as programs and spreadsheets save it.

Every line must be a vertex, a header, a comment, or words before or after the table. A file in
which that leaves any doubt is refused.
"""

import re
from collections import Counter
from collections.abc import Iterator
from textwrap import shorten
from typing import NamedTuple

from hexrepro.outlines import headers
from hexrepro.outlines.cells import (
    HEADER_SEPARATORS,
    SEPARATORS,
    SPACES,
    Line,
    header_names,
    number_pattern,
    row_cells,
)
from hexrepro.outlines.columns import coordinate_columns, is_count
from hexrepro.outlines.reading import Reading, Vertices, is_number, to_number
from hexrepro.outlines.titles import is_spoilt_row, is_title, without_years

_MOST_HEADER_LINES = 50  # how far above the table its header is looked for
_TOTAL = re.compile(r"(grand )?(totals?|sum|mean|average|centroid)\W*", re.IGNORECASE)
_PANDAS_HEADER = (
    "its first line, 0,1, is read as a vertex, but may be the header that pandas gives to unnamed "
    "columns. If so, change that line to x,y; if not, add a line x,y above it"
)


class _Header(NamedTuple):
    """A line that names x and y."""

    line: Line
    names: list[str]
    axes: headers.Axes
    lines_up: bool  # whether each name stands above its own column


def read_table(lines: list[Line]) -> Reading:
    """Read a table under each separator that it may have. Those that work must agree."""
    tables = _possible_tables(lines)
    if not tables:
        raise ValueError(
            "no line holds a vertex: two numbers, like 2,1.5, or columns headed x and y"
        )
    readings: list[Reading] = []
    errors = []
    for table in tables:
        try:
            readings.append(table.read())
        except ValueError as error:
            errors.append((len(table.usual_rows), error))
            continue
        if table.is_headed:
            return readings[-1]
    if not readings:
        _, likeliest = max(errors, key=lambda pair: pair[0])
        raise likeliest
    if len({str(reading.vertices) for reading in readings}) > 1:
        raise ValueError(
            "its commas may be decimal ones or may part the columns; write decimal points, "
            "or semicolons between the columns"
        )
    return readings[0]


def _possible_tables(lines: list[Line]) -> list["_Table"]:
    """The lines cut by each separator that gives rows with two numbers, each such cut just once."""
    text = "\n".join(line.text for line in lines)
    tables, cuts = [], []
    for separator in SEPARATORS:
        if separator in text or (separator == SPACES and "\t" in text):
            table = _Table(lines, separator)
            cut = [table.cells[line] for line in table.usual_rows]
            if cut and cut not in cuts:
                tables.append(table)
                cuts.append(cut)
    return tables


class _Table:
    """The lines of a file, cut into cells by one separator."""

    def __init__(self, lines: list[Line], separator: str) -> None:
        self.lines, self.separator = lines, separator
        all_cells = {line: row_cells(line.text, separator) for line in lines}
        self.cells = {line: cells for line, cells in all_cells.items() if cells}
        patterns = {line: number_pattern(cells) for line, cells in self.cells.items()}
        tally = Counter(pattern for pattern in patterns.values() if pattern)
        # Which cells are numbers in most rows, and the rows in which they are.
        self.pattern = max(tally, key=tally.__getitem__, default=())
        self.usual_rows = [line for line in patterns if patterns[line] == self.pattern != ()]
        self.is_headed = False

    def read(self) -> Reading:
        """The vertices, or a ValueError that names what stands in the way."""
        header = self._find_header()
        if header and header.lines_up:
            return self._read_by_header(header)
        return self._read_by_content(header)

    def _find_header(self) -> _Header | None:
        """The nearest line above the table that names x and y."""
        above = self.lines[: self.lines.index(self.usual_rows[0])]
        for line in reversed(above[-_MOST_HEADER_LINES:]):
            found = list(self._headers_in(line))
            if found:
                return max(found, key=lambda header: header.lines_up)
        return None

    def _headers_in(self, line: Line) -> Iterator[_Header]:
        """Each way of reading a line as a header, starting with the table's own separator."""
        for separator in self.separator, *HEADER_SEPARATORS:
            for text in line.text, line.typed:  # a # may start a comment, or be part of a name
                names = header_names(text, separator)
                axes = headers.find_axes(names)
                if axes:
                    lines_up = self._lines_up(names, axes, separator)
                    if lines_up or _gives_order(names, axes):
                        yield _Header(line, names, axes, lines_up)

    def _lines_up(self, names: list[str], axes: headers.Axes, separator: str) -> bool:
        """Whether names that were cut apart by ``separator`` match the columns one for one."""
        width = len(self.pattern)
        if separator == self.separator != SPACES:  # the last cells of a row may be empty
            return max(axes.x, axes.y) < width <= len(names)
        if separator == SPACES and self.separator not in (SPACES, "\t"):
            return False  # it is more likely a title
        return width == len(names)

    def _read_by_header(self, header: _Header) -> Reading:
        """Take the columns that the header names. The others may hold anything."""
        x, y, names = header.axes.x, header.axes.y, header.names
        # Spaces hide an empty cell, so then every cell must be there.
        fewest = len(names) if self.separator == SPACES else max(x, y) + 1
        rows = [
            line
            for line, cells in self.cells.items()
            if line.number > header.line.number
            and fewest <= len(cells) <= len(names)
            and is_number(cells[x])
            and is_number(cells[y])
        ]
        self._check_other_lines(rows, (x, y), header)
        self._check_one_polygon(rows, names)
        self.is_headed = True
        vertices = self._vertices(rows, x, y)
        source = f"the columns {names[x]!r} and {names[y]!r}"
        return Reading(vertices, source, header.axes.warnings(vertices))

    def _read_by_content(self, header: _Header | None) -> Reading:
        """Take the only two columns that can be coordinates. A header can still put y first."""
        rows = self.usual_rows
        try:
            x, y = coordinate_columns([self.cells[line] for line in rows])
        except ValueError:
            self._check_no_slip_between(rows)  # a bad line spoils a count, and is the real fault
            raise
        if self._starts_with_pandas_header():
            del self.cells[self._first_line()]
        self._check_other_lines(rows, (x, y), header)

        names = header.names if header else self._names_above(rows[0])
        self._check_count_is_not_x(rows, x, names)
        if header:
            y_is_first = header.axes.y < header.axes.x
        else:
            y_is_first = [name[:1].lower() for name in names[-2:]] == ["y", "x"]
        if y_is_first:
            x, y = y, x

        vertices = self._vertices(rows, x, y)
        warnings = header.axes.warnings(vertices) if header else ()
        if rows[0] == self._first_line() and self.cells[rows[0]] == ["0", "1"] and not header:
            warnings += (_PANDAS_HEADER,)
        return Reading(vertices, f"columns {x + 1} and {y + 1}", warnings)

    def _first_line(self) -> Line:
        return next(iter(self.cells))

    def _starts_with_pandas_header(self) -> bool:
        """Whether the first line is ``,0,1``: pandas' names for an index and unnamed columns."""
        numbered = [str(k) for k in range(len(self.pattern) - 1)]
        has_index = len(self.pattern) > 2 and self.cells[self.usual_rows[0]][0] == "0"
        return has_index and self.cells[self._first_line()] == ["", *numbered]

    def _names_above(self, first_row: Line) -> list[str]:
        """The names in the line above the table, if it has one for each column or just two."""
        above = [line for line in self.cells if line.number < first_row.number]
        names = self.cells[above[-1]] if above else []
        return names if len(names) in (2, len(self.pattern)) else []

    def _check_count_is_not_x(self, rows: list[Line], x: int, names: list[str]) -> None:
        """Refuse ``u,v,height`` over a u that happens to count, which would be taken for no u."""
        if x == 0 or len(names) < 3 or headers.names_count(names[0]):
            return
        first_is_count = is_count([self.cells[line][0] for line in rows])
        last_is_y = x + 2 == len(self.pattern)
        if first_is_count and last_is_y and headers.names_height(names[-1]):
            raise ValueError(
                f"{names[0]!r} may be a count of the rows or a coordinate; head two columns x and y"
            )

    def _check_no_slip_between(self, rows: list[Line]) -> None:
        """Refuse any other line between the first row and the last."""
        taken = set(rows)
        for line in self.cells:
            if line not in taken and rows[0].number < line.number < rows[-1].number:
                raise _not_a_vertex(line)

    def _check_other_lines(
        self, rows: list[Line], columns: tuple[int, int], header: _Header | None
    ) -> None:
        """Refuse any line that is not among the rows, unless it is plainly a title or a note."""
        if not rows:
            raise _not_a_vertex(self.usual_rows[0])
        taken = set(rows)
        numbers = [self.cells[line][k] for line in rows for k in columns]
        for line, cells in self.cells.items():
            if line in taken or (header and line == header.line):
                continue
            above_header = header is not None and line.number < header.line.number
            under_header = header is not None and header.line.number < line.number < rows[0].number
            by_spaces = self.separator == SPACES or (
                self.separator == "\t" and len(self.pattern) == 2
            )
            yearless = row_cells(without_years(line.text, numbers), self.separator)
            if (
                rows[0].number < line.number < rows[-1].number
                or (under_header and any(is_number(cell) for cell in cells))
                or (not above_header and is_spoilt_row(yearless, columns, self.pattern, by_spaces))
                or not is_title(line.text, numbers, above_header)
            ):
                raise _not_a_vertex(line)
        if _TOTAL.fullmatch(self.cells[rows[-1]][0]):
            raise _not_a_vertex(rows[-1])

    def _check_one_polygon(self, rows: list[Line], names: list[str]) -> None:
        """Refuse a table in which a column such as ORIG_FID numbers several polygons."""
        for k, name in enumerate(names):
            if headers.names_part(name) and all(k < len(self.cells[line]) for line in rows):
                sizes = Counter(self.cells[line][k] for line in rows)
                if len(sizes) > 1 and min(sizes.values()) >= 3 and all(map(is_number, sizes)):
                    raise ValueError(
                        f"the column {name!r} numbers {len(sizes)} rings, so there is a hole or "
                        "several polygons; keep the rows of just one"
                    )

    def _vertices(self, rows: list[Line], x: int, y: int) -> Vertices:
        _check_thousands([(line, self.cells[line][k]) for line in rows for k in (x, y)])
        return [[to_number(self.cells[line][x]), to_number(self.cells[line][y])] for line in rows]


def _gives_order(names: list[str], axes: headers.Axes) -> bool:
    """Whether names that do not line up with the columns still say which coordinate is first."""
    may_be_a_place = names[axes.y].lower() in ("north", "n") and len(names) > 2  # North East field
    return abs(axes.x - axes.y) == 1 and not may_be_a_place


def _not_a_vertex(line: Line) -> ValueError:
    shown = shorten(line.text[:1000], 80, placeholder=" …")
    return ValueError(
        f"line {line.number} ({shown}) is not a vertex: "
        "expected two plain numbers, laid out as in the other lines, or # before a note"
    )


def _check_thousands(numbers: list[tuple[Line, str]]) -> None:
    """Refuse 1,500 beside 800, and 1.500 beside 0,5: the sign may well mark thousands."""
    with_comma = [(line, text) for line, text in numbers if "," in text]
    with_point = [(line, text) for line, text in numbers if "." in text]
    if not with_comma or len(with_comma) == len(numbers):
        return
    for doubtful in with_comma, with_point:
        if doubtful and all(re.fullmatch(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", t) for _, t in doubtful):
            line, text = doubtful[0]
            whole = re.sub("[.,]", "", text)
            decimal = text.translate(str.maketrans(".,", ",."))
            raise ValueError(
                f"line {line.number}: write {text} as {whole} or {decimal}, whichever it means"
            )
