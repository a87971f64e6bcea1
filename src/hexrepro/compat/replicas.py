"""Replicas and their archive, by target instead of by run."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from hexrepro.simulation.splitting.plan import Target
from hexrepro.store import archive, replicas
from hexrepro.store.replicas import ReplicasRun
from hexrepro.store.run import shard_name

SHARD_FOLDER = f"results/replicas/{ReplicasRun.version}/seed{{seed}}/{{target}}"
Replica, write_replicas = replicas.Replica, ReplicasRun.write


def _folder(target: Target, seed: int) -> Path:
    return Path(SHARD_FOLDER.format(seed=seed, target=target.name))


def _whole(rows: Sequence[replicas.Replica]) -> ReplicasRun:
    return ReplicasRun.of(rows[0].target, rows[0].seed, len(rows))


def shard_files(target: Target, seed: int, size: int) -> list[Path]:
    shards = ReplicasRun.of(target, seed, size).shards
    return [_folder(target, seed) / shard_name(shard) for shard in shards]


def collect(target: Target, seed: int, size: int, kernel: str) -> object:
    return ReplicasRun.of(target, seed, size).collect(_folder(target, seed), kernel)


def archive_file(target: Target, seed: int) -> Path:
    return archive.archive_file(ReplicasRun.of(target, seed, 0))


def is_archived(target: Target, seed: int, size: int) -> bool:
    return archive.is_archived(ReplicasRun.of(target, seed, size))


def require_archived(target: Target, seed: int, size: int) -> None:
    archive.require_archived(ReplicasRun.of(target, seed, size))


def restore(target: Target, seed: int, size: int, kernel: str) -> object:
    return archive.restore(ReplicasRun.of(target, seed, size), kernel)


def compare_with_archive(runs: Iterable[Sequence[replicas.Replica]]) -> tuple[object, ...]:
    return tuple(archive.compare_with_archive((_whole(rows), rows) for rows in runs).values())


def add_to_archive(rows: Sequence[replicas.Replica]) -> None:
    run = _whole(rows)
    files = " ".join(path.as_posix() for path in shard_files(run.target, run.seed, run.size))
    archive.deposit(run, rows, f"snakemake --cores all {files}")
