"""The one file format for counts: a CSV with a row for each shard.

A shard's own file has one row; a hexagon's merged counts and its archive have several.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from hexrepro.crossing import Crossing
from hexrepro.files import write_text
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.simulation.shards import shard_ranges

FORMAT_VERSION = 1
COLUMNS = ("format", "stream", "kernel", "seed", "hexagon", "start", "stop", *Crossing)


@dataclass(frozen=True)
class Shard:
    """The counts of a range of samples, with all that determines them."""

    stream: int
    kernel: str  # the fingerprint of the kernel that made it
    seed: int
    hexagon: Hexagon
    samples: range
    counts: dict[Crossing, int]


def write_shards(path: Path, shards: Iterable[Shard], comment: str = "") -> None:
    """Write a counts file, whole or not at all."""
    lines = [f"# {comment}"] * bool(comment) + [",".join(COLUMNS)]
    for shard in shards:
        identity = shard.stream, shard.kernel, shard.seed, shard.hexagon
        numbers = shard.samples.start, shard.samples.stop, *map(shard.counts.get, Crossing)
        lines.append(",".join(map(str, (FORMAT_VERSION, *identity, *numbers))))
    write_text(path, "\n".join(lines) + "\n")


def _parse(cells: Sequence[str]) -> Shard:
    if len(cells) != len(COLUMNS) or not all(cells):
        raise ValueError("it is truncated")
    _, stream, kernel, seed, hexagon, *numbers = cells
    start, stop, *counts = map(int, numbers)
    if min(counts) < 0 or sum(counts) != stop - start:
        raise ValueError(f"it is truncated or altered: its counts do not add up to {stop - start}")
    by_event = dict(zip(Crossing, counts, strict=True))
    return Shard(
        int(stream), kernel, int(seed), Hexagon.parse(hexagon), range(start, stop), by_event
    )


def read_shards(path: Path) -> list[Shard]:
    """Read a counts file, or raise ValueError with what is wrong with it."""
    try:
        lines = path.read_text("utf-8-sig", errors="replace").splitlines()
    except FileNotFoundError:
        raise ValueError("it is missing") from None
    rows = [line.strip().split(",") for line in lines if line.strip() and line[0] != "#"]
    for version, *_ in rows[1:]:
        if version.isdecimal() and rows[0][0] == "format" and int(version) != FORMAT_VERSION:
            raise ValueError(f"it has format {version}, which needs a newer hexrepro")
    if len(rows) < 2 or tuple(rows[0]) != COLUMNS:
        raise ValueError("it is truncated, or is not a counts file")
    return [_parse(row) for row in rows[1:]]


def total(shards: Sequence[Shard]) -> dict[Crossing, int]:
    """The counts of several shards together."""
    return {event: sum(shard.counts[event] for shard in shards) for event in Crossing}


def check_shard(shard: Shard, hexagon: Hexagon, seed: int, samples: range, kernel: str) -> None:
    """Raise ValueError unless this is the shard that was asked for."""
    for name, found, wanted in (
        ("stream version", shard.stream, STREAM_VERSION),
        ("seed", shard.seed, seed),
        ("hexagon", shard.hexagon, hexagon),
    ):
        if found != wanted:
            raise ValueError(f"it belongs to another run: its {name} is {found}, not {wanted}")
    if shard.samples != samples:
        raise ValueError(
            f"it holds samples {shard.samples.start}-{shard.samples.stop}, not "
            f"{samples.start}-{samples.stop}, so it would overlap another shard or leave a gap"
        )
    if shard.kernel != kernel:
        raise ValueError(
            f"it was made by kernel {shard.kernel}, and today's is {kernel}: the outcomes have "
            "changed. Undo the change to the simulation, or raise STREAM_VERSION if it was meant"
        )


def shard_name(samples: range) -> str:
    """A shard's file name within its hexagon's folder."""
    return f"{samples.start}-{samples.stop}.csv"


def collect(folder: Path, hexagon: Hexagon, seed: int, samples: int, kernel: str) -> list[Shard]:
    """Read and check the shard files that make up a hexagon's run."""
    shards, faults = [], []
    for wanted in shard_ranges(hexagon, samples):
        path = folder / shard_name(wanted)
        try:
            shard, *others = read_shards(path)
            if others:
                raise ValueError("it holds more than one shard")
            check_shard(shard, hexagon, seed, wanted, kernel)
            shards.append(shard)
        except ValueError as error:
            faults.append(f"cannot merge {path}: {error}.")
    if faults:
        remedy = "To simulate such a shard afresh, delete its file and run snakemake again."
        raise ValueError("\n".join([*faults, remedy]))
    return shards


def read_run(path: Path) -> list[Shard]:
    """Read merged counts, which are named ``HEXAGON/SAMPLES.csv``, and check that they are whole."""
    try:
        shards = read_shards(path)
        hexagon, samples = Hexagon.parse(path.parent.name), int(path.stem)
        ranges = shard_ranges(hexagon, samples)
        if len(shards) != len(ranges):
            raise ValueError(f"it has {len(shards)} shards, not {len(ranges)}")
        for shard, wanted in zip(shards, ranges, strict=True):
            check_shard(shard, hexagon, shards[0].seed, wanted, shards[0].kernel)
    except ValueError as error:
        raise ValueError(
            f"cannot use {path}: {error}. Delete it and run snakemake again."
        ) from None
    return shards
