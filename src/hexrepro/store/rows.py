"""Reading and writing the CSV files of counts and replicas, whose first column is a version."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from hexrepro.support.files import write_text


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text("utf-8-sig", errors="replace").splitlines()
    except FileNotFoundError:
        raise ValueError("it is missing") from None


def write_rows(
    path: Path, columns: Sequence[str], rows: Iterable[Iterable[object]], comments: Iterable[str]
) -> None:
    """Write the comments, the header and the rows. A crash leaves the whole file or none of it."""
    lines = [f"# {comment}" for comment in comments]
    lines += [",".join(map(str, row)) for row in (columns, *rows)]
    write_text(path, "\n".join(lines) + "\n")


def read_comments(path: Path) -> list[str]:
    """The text of each line that starts with #."""
    return [line[1:].strip() for line in _lines(path) if line.startswith("#")]


def read_rows(path: Path, formats: Mapping[int, Sequence[str]], kind: str) -> list[list[str]]:
    """The cells of each row below the header. Raise ValueError if the file is not as expected.

    ``formats`` has the columns of each version that can be read, and ``kind`` is what the message
    calls such a file.
    """
    rows = [line.strip().split(",") for line in _lines(path) if line.strip() and line[0] != "#"]
    if len(rows) < 2 or rows[0][0] != "format":
        raise ValueError(f"it is truncated, or is not a {kind} file")
    header, *body = rows
    for cells in body:
        version = int(cells[0]) if cells[0].isdecimal() else 0
        if version > max(formats):
            raise ValueError(f"it has format {version}, which needs a newer hexrepro")
        if version not in formats or header != list(formats[version]):
            raise ValueError(f"it is truncated, or is not a {kind} file")
        if len(cells) != len(header) or not all(cells):
            raise ValueError("it is truncated")
    return body
