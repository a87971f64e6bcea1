"""Counts, format 1: a CSV with a row for each shard.

A shard's own file has one row; merged counts and the archive have several.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from hexrepro.geometry.crossing import Crossing
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.store.rows import read_rows, write_rows
from hexrepro.store.run import Run, check_same

FORMAT_VERSION = 1
COLUMNS = ("format", "stream", "kernel", "seed", "hexagon", "start", "stop", *Crossing)


@dataclass(frozen=True)
class Shard:
    """The counts of a range of samples, with all that determines them."""

    stream: int
    kernel: str
    seed: int
    domain: str  # its name, which includes the lattice
    span: range
    outcome: dict[Crossing, int]


@dataclass(frozen=True)
class CountsRun(Run[Shard]):
    """Direct sampling of one domain."""

    unit = "samples"
    version = f"v{STREAM_VERSION}"
    version_name = "STREAM_VERSION"
    archive_folder = ""

    @property
    def name(self) -> str:
        return self.domain.name

    @property
    def text(self) -> str:
        return self.domain.text

    @property
    def kernel_kind(self) -> str:
        return "hexagons" if self.domain.is_site_hexagon else "domains"

    @property
    def shard_size(self) -> int:
        """A fifth of the paper's samples at its size, and a like time for any other domain."""
        doublings = 7 * (22 - self.domain.sites.bit_length()) // 10 - 2 * (
            not self.domain.is_site_hexagon
        )
        return 655_360 << doublings if doublings >= 0 else max(655_360 >> -doublings, 1)

    def spans(self, shard: range) -> list[range]:
        return [shard]

    @staticmethod
    def read(path: Path) -> list[Shard]:
        return [_parse(row) for row in read_rows(path, COLUMNS, FORMAT_VERSION, "counts")]

    @staticmethod
    def write(path: Path, records: Iterable[Shard], comments: Iterable[str] = ()) -> None:
        rows = []
        for shard in records:
            identity = shard.stream, shard.kernel, shard.seed, shard.domain
            numbers = shard.span.start, shard.span.stop, *map(shard.outcome.get, Crossing)
            rows.append((FORMAT_VERSION, *identity, *numbers))
        write_rows(path, COLUMNS, rows, comments)

    def check_record(self, record: Shard) -> None:
        check_same(
            ("stream version", record.stream, STREAM_VERSION),
            ("seed", record.seed, self.seed),
            ("hexagon", record.domain, self.name),
        )


def _parse(cells: Sequence[str]) -> Shard:
    _, stream, kernel, seed, domain, *numbers = cells
    start, stop, *counts = map(int, numbers)
    if min(counts) < 0 or sum(counts) != stop - start:
        raise ValueError(f"it is truncated or altered: its counts do not add up to {stop - start}")
    by_event = dict(zip(Crossing, counts, strict=True))
    return Shard(int(stream), kernel, int(seed), domain, range(start, stop), by_event)


def total(shards: Sequence[Shard]) -> dict[Crossing, int]:
    """The counts of several shards together."""
    return {event: sum(shard.outcome[event] for shard in shards) for event in Crossing}
