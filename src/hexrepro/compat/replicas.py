"""Version 1.0's functions for the replicas of rare events, and their archive.

They take a target, a seed and a number of replicas (``size``), where today's take a `ReplicasRun`.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path

from hexrepro.simulation.splitting.plan import Target
from hexrepro.store import archive, replicas
from hexrepro.store.replicas import ReplicasRun
from hexrepro.store.run import shard_name

SHARD_FOLDER = f"results/replicas/{ReplicasRun.version}/seed{{seed}}/{{target}}"
Replica = replicas.Replica
write_replicas = ReplicasRun.write


def _folder(target: Target, seed: int) -> Path:
    return Path(SHARD_FOLDER.format(seed=seed, target=target.name))


def _run_made_of(rows: Sequence[replicas.Replica]) -> ReplicasRun:
    """The run that these replicas make up."""
    return ReplicasRun.of(rows[0].target, rows[0].seed, len(rows))


def shard_files(target: Target, seed: int, size: int) -> list[Path]:
    """The path of each shard of a run."""
    shards = ReplicasRun.of(target, seed, size).shards
    return [_folder(target, seed) / shard_name(shard) for shard in shards]


def collect(target: Target, seed: int, size: int, kernel: str) -> object:
    """Read and check a run's replicas from its shards."""
    return ReplicasRun.of(target, seed, size).collect(_folder(target, seed), kernel)


def archive_file(target: Target, seed: int) -> Path:
    """The path of a target's replicas in the package's archive."""
    return archive.archive_file(ReplicasRun.of(target, seed, 0))


def is_archived(target: Target, seed: int, size: int) -> bool:
    """Whether the archive holds all of these replicas."""
    return archive.is_archived(ReplicasRun.of(target, seed, size))


def require_archived(target: Target, seed: int, size: int) -> None:
    """Raise ValueError unless the archive holds all of these replicas."""
    archive.require_archived(ReplicasRun.of(target, seed, size))


def restore(target: Target, seed: int, size: int, kernel: str) -> object:
    """Read a run's replicas from the archive."""
    return archive.restore(ReplicasRun.of(target, seed, size), kernel)


def compare_with_archive(runs: Iterable[Sequence[replicas.Replica]]) -> tuple[object, ...]:
    """How many of these replicas the archive also has, and the names of those that differ."""
    result = archive.compare_with_archive((_run_made_of(rows), rows) for rows in runs)
    return result["compared"], result["different"]


def add_to_archive(rows: Sequence[replicas.Replica]) -> None:
    """Store a run's replicas in the archive, with the command that remakes them."""
    run = _run_made_of(rows)
    files = " ".join(path.as_posix() for path in shard_files(run.target, run.seed, run.size))
    archive.deposit(run, rows, f"snakemake --cores all {files}")
