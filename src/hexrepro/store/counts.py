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
    """A run of direct sampling: ``size`` samples of one domain, counted by event."""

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
        """The samples in a whole shard, chosen so that every shard takes about the same time.

        The paper's hexagons, with some 2²² sites, get 655,360: a fifth of their samples. This rule
        must never change, because stored shards are found by their ranges.
        """
        halvings_of_sites = 22 - self.domain.sites.bit_length()
        doublings = 7 * halvings_of_sites // 10
        if not self.domain.is_site_hexagon:
            doublings -= 2  # a sample of any other domain takes longer
        if doublings >= 0:
            return 655_360 << doublings
        return max(655_360 >> -doublings, 1)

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
    """The shard in one row of a file. Its counts must add up to its number of samples."""
    _, stream, kernel, seed, domain, *numbers = cells
    start, stop, *counts = map(int, numbers)
    if min(counts) < 0 or sum(counts) != stop - start:
        raise ValueError(f"it is truncated or altered: its counts do not add up to {stop - start}")
    by_event = dict(zip(Crossing, counts, strict=True))
    return Shard(int(stream), kernel, int(seed), domain, range(start, stop), by_event)


def total(shards: Sequence[Shard]) -> dict[Crossing, int]:
    """The count of each event, summed over the shards."""
    return {event: sum(shard.outcome[event] for shard in shards) for event in Crossing}
