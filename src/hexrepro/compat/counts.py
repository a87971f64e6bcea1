"""Counts, their archive and provenance, by hexagon instead of by run."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from hexrepro.geometry.domain import Domain
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.store import archive, counts
from hexrepro.store import provenance as _provenance
from hexrepro.store import run as _run
from hexrepro.store.counts import CountsRun
from hexrepro.support.errors import blaming

total, write_shards = counts.total, CountsRun.write
shard_name, versions = _run.shard_name, _provenance.versions


class Shard(counts.Shard):
    @property
    def hexagon(self) -> Hexagon:
        return Hexagon.parse(self.domain)


def _run_of(hexagon: Hexagon, seed: int, samples: int = 0) -> CountsRun:
    return CountsRun(seed, samples, Domain(hexagon))


def _whole(shards: Sequence[Shard]) -> CountsRun:
    return _run_of(shards[0].hexagon, shards[0].seed, shards[-1].span.stop)


def shard_ranges(hexagon: Hexagon, samples: int) -> list[range]:
    return _run_of(hexagon, 0, samples).shards


def collect(folder: Path, hexagon: Hexagon, seed: int, samples: int, kernel: str) -> object:
    return _run_of(hexagon, seed, samples).collect(folder, kernel)


def read_run(path: Path) -> list[Shard]:
    with blaming(f"cannot use {path}"):
        seed = int(path.parents[1].name.removeprefix("seed"))
        run = _run_of(Hexagon.parse(path.parent.name), seed, int(path.stem))
    return [Shard(**vars(shard)) for shard in run.read_merged(path)]


def archive_file(hexagon: Hexagon, seed: int) -> Path:
    return archive.archive_file(_run_of(hexagon, seed))


def is_archived(hexagon: Hexagon, seed: int, samples: int) -> bool:
    return archive.is_archived(_run_of(hexagon, seed, samples))


def require_archived(hexagon: Hexagon, seed: int, samples: int) -> None:
    archive.require_archived(_run_of(hexagon, seed, samples))


def restore(hexagon: Hexagon, seed: int, samples: int, kernel: str) -> object:
    return archive.restore(_run_of(hexagon, seed, samples), kernel)


def add_to_archive(shards: Sequence[Shard]) -> None:
    run = _whole(shards)
    config = f"seed={run.seed} samples={run.size} hexagons={run.name}"
    archive.deposit(run, [*shards], f"snakemake --cores all --config {config}")


def provenance(runs: Iterable[Sequence[Shard]], counts: str) -> dict[str, Any]:
    return _provenance.provenance([(_whole(shards), shards) for shards in runs], counts)
