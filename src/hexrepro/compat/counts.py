"""Version 1.0's functions for counts, their archive and their provenance.

They take a hexagon, a seed and a number of samples, where today's take one `CountsRun`.
"""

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

total = counts.total
write_shards = CountsRun.write
shard_name = _run.shard_name
versions = _provenance.versions


class Shard(counts.Shard):
    """A shard that also gives its domain as a `Hexagon`."""

    @property
    def hexagon(self) -> Hexagon:
        return Hexagon.parse(self.domain)


def _run_of(hexagon: Hexagon, seed: int, samples: int = 0) -> CountsRun:
    return CountsRun(seed, samples, Domain(hexagon))


def _run_made_of(shards: Sequence[Shard]) -> CountsRun:
    """The run that these shards make up. They must be in order, from sample 0."""
    return _run_of(shards[0].hexagon, shards[0].seed, shards[-1].span.stop)


def shard_ranges(hexagon: Hexagon, samples: int) -> list[range]:
    """The range of samples in each shard. It does not depend on the seed."""
    return _run_of(hexagon, 0, samples).shards


def collect(folder: Path, hexagon: Hexagon, seed: int, samples: int, kernel: str) -> object:
    """Read and check a run's shards from their folder."""
    return _run_of(hexagon, seed, samples).collect(folder, kernel)


def read_run(path: Path) -> list[Shard]:
    """Read a file of merged counts, whose path ends in ``seedSEED/HEXAGON/SAMPLES.csv``."""
    with blaming(f"cannot use {path}"):
        seed = int(path.parents[1].name.removeprefix("seed"))
        run = _run_of(Hexagon.parse(path.parent.name), seed, int(path.stem))
    return [Shard(**vars(shard)) for shard in run.read_merged(path)]


def archive_file(hexagon: Hexagon, seed: int) -> Path:
    """The path of a hexagon's counts in the package's archive."""
    return archive.archive_file(_run_of(hexagon, seed))


def is_archived(hexagon: Hexagon, seed: int, samples: int) -> bool:
    """Whether the archive holds all of these samples."""
    return archive.is_archived(_run_of(hexagon, seed, samples))


def require_archived(hexagon: Hexagon, seed: int, samples: int) -> None:
    """Raise ValueError unless the archive holds all of these samples."""
    archive.require_archived(_run_of(hexagon, seed, samples))


def restore(hexagon: Hexagon, seed: int, samples: int, kernel: str) -> object:
    """Read a run's shards from the archive."""
    return archive.restore(_run_of(hexagon, seed, samples), kernel)


def add_to_archive(shards: Sequence[Shard]) -> None:
    """Store a run's shards in the archive, with the command that remakes them."""
    run = _run_made_of(shards)
    config = f"seed={run.seed} samples={run.size} hexagons={run.name}"
    archive.deposit(run, [*shards], f"snakemake --cores all --config {config}")


def provenance(runs: Iterable[Sequence[Shard]], counts: str) -> dict[str, Any]:
    """The content of ``provenance.json``. ``counts`` is ``simulated`` or ``archived``."""
    runs_with_shards = [(_run_made_of(shards), shards) for shards in runs]
    return _provenance.provenance(runs_with_shards, counts)
