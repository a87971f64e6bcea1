"""The one file format for counts: a CSV with a row for each shard.

A shard's own file has one row; a hexagon's merged counts and its archive have several.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.store.ranges import shard_ranges
from hexrepro.store.rows import check_kernel, check_run, read_all, read_rows, write_rows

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
    rows = []
    for shard in shards:
        identity = shard.stream, shard.kernel, shard.seed, shard.hexagon
        numbers = shard.samples.start, shard.samples.stop, *map(shard.counts.get, Crossing)
        rows.append((FORMAT_VERSION, *identity, *numbers))
    write_rows(path, COLUMNS, rows, comment)


def _parse(cells: Sequence[str]) -> Shard:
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
    return [_parse(row) for row in read_rows(path, COLUMNS, FORMAT_VERSION, "counts")]


def total(shards: Sequence[Shard]) -> dict[Crossing, int]:
    """The counts of several shards together."""
    return {event: sum(shard.counts[event] for shard in shards) for event in Crossing}


def check_shard(shard: Shard, hexagon: Hexagon, seed: int, samples: range, kernel: str) -> None:
    """Raise ValueError unless this is the shard that was asked for."""
    check_run(
        ("stream version", shard.stream, STREAM_VERSION),
        ("seed", shard.seed, seed),
        ("hexagon", shard.hexagon, hexagon),
    )
    if shard.samples != samples:
        raise ValueError(
            f"it holds samples {shard.samples.start}-{shard.samples.stop}, not "
            f"{samples.start}-{samples.stop}, so it would overlap another shard or leave a gap"
        )
    check_kernel(shard.kernel, kernel, "STREAM_VERSION")


def shard_name(samples: range) -> str:
    """A shard's file name within its hexagon's folder."""
    return f"{samples.start}-{samples.stop}.csv"


def collect(folder: Path, hexagon: Hexagon, seed: int, samples: int, kernel: str) -> list[Shard]:
    """Read and check the shard files that make up a hexagon's run."""

    def read(path: Path, wanted: range) -> Shard:
        shard, *others = read_shards(path)
        if others:
            raise ValueError("it holds more than one shard")
        check_shard(shard, hexagon, seed, wanted, kernel)
        return shard

    return read_all({folder / shard_name(r): r for r in shard_ranges(hexagon, samples)}, read)


def read_run(path: Path) -> list[Shard]:
    """Read merged counts, named ``HEXAGON/SAMPLES.csv``, and check that they are whole."""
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
