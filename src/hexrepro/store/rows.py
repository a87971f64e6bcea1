"""What files of counts and of replicas share: versioned CSV rows, and checks on their origin."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from hexrepro.files import write_text

T = TypeVar("T")


def write_rows(
    path: Path, columns: Sequence[str], rows: Iterable[Iterable[object]], comment: str
) -> None:
    """Write a file, whole or not at all."""
    lines = [f"# {comment}"] * bool(comment) + [",".join(map(str, row)) for row in (columns, *rows)]
    write_text(path, "\n".join(lines) + "\n")


def read_rows(
    path: Path, columns: Sequence[str], format_version: int, kind: str
) -> list[list[str]]:
    """The cells of each row, or ValueError with what is wrong with the file."""
    try:
        lines = path.read_text("utf-8-sig", errors="replace").splitlines()
    except FileNotFoundError:
        raise ValueError("it is missing") from None
    rows = [line.strip().split(",") for line in lines if line.strip() and line[0] != "#"]
    for version, *_ in rows[1:]:
        if version.isdecimal() and rows[0][0] == "format" and int(version) != format_version:
            raise ValueError(f"it has format {version}, which needs a newer hexrepro")
    if len(rows) < 2 or rows[0] != list(columns):
        raise ValueError(f"it is truncated, or is not a {kind} file")
    if any(len(cells) != len(columns) or not all(cells) for cells in rows):
        raise ValueError("it is truncated")
    return rows[1:]


def check_run(*fields: tuple[str, object, object]) -> None:
    """Raise ValueError unless the two values agree in each (name, found, wanted)."""
    for name, found, wanted in fields:
        if found != wanted:
            raise ValueError(f"it belongs to another run: its {name} is {found}, not {wanted}")


def check_kernel(found: str, wanted: str, version_name: str) -> None:
    """Raise ValueError unless two fingerprints agree."""
    if found != wanted:
        raise ValueError(
            f"it was made by kernel {found}, and today's is {wanted}: the outcomes have "
            f"changed. Undo the change to the simulation, or raise {version_name} if it was meant"
        )


def read_all(files: Mapping[Path, range], read: Callable[[Path, range], T]) -> list[T]:
    """Read the shard files of some ranges, or raise one ValueError that names each faulty one."""
    shards, faults = [], []
    for path, wanted in files.items():
        try:
            shards.append(read(path, wanted))
        except ValueError as error:
            faults.append(f"cannot merge {path}: {error}.")
    if faults:
        remedy = "To simulate such a shard afresh, delete its file and run snakemake again."
        raise ValueError("\n".join([*faults, remedy]))
    return shards
