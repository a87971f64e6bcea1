"""The shipped replicas of the full study: one file for each seed and target."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from hexrepro.errors import blaming
from hexrepro.simulation.splitting.plan import METHOD_VERSION, Target
from hexrepro.store.archive import not_archived, seed_folder
from hexrepro.store.replicas import (
    Replica,
    check_replica,
    read_replicas,
    shard_files,
    write_replicas,
)


def archive_file(target: Target, seed: int) -> Path:
    """Where a target's replicas are, if they are archived."""
    return seed_folder(seed) / f"splitting{METHOD_VERSION}" / f"{target.name}.csv"


def archived_replicas(target: Target, seed: int) -> dict[int, Replica]:
    """All that the archive has of a target and seed, by number. It may be nothing."""
    path = archive_file(target, seed)
    if not path.exists():
        return {}
    with blaming(f"cannot read {path}; reinstall hexrepro"):
        return {replica.number: replica for replica in read_replicas(path)}


def is_archived(target: Target, seed: int, replicas: int) -> bool:
    """Whether the archive has every replica of this run."""
    return archived_replicas(target, seed).keys() >= set(range(replicas))


def require_archived(target: Target, seed: int, replicas: int) -> None:
    """Raise ValueError, with what the archive does have, unless it has this run."""
    if is_archived(target, seed, replicas):
        return
    files = sorted(archive_file(target, seed).parent.glob(f"{target.hexagon}-*.csv"))
    held = [Target.parse(path.stem) for path in files]
    efforts = [
        f"{len(archived_replicas(other, seed))} with {other.trials} trials"
        for other in held
        if other.event == target.event
    ]
    lack = f"{replicas} replicas of {target} are not archived"
    raise not_archived(seed, f"{lack} (it has {', '.join(efforts) or 'none'})")


def restore(target: Target, seed: int, replicas: int, kernel: str) -> list[Replica]:
    """The archived replicas of a run, checked as simulated ones are."""
    require_archived(target, seed, replicas)
    archived = archived_replicas(target, seed)
    with blaming(f"cannot use {archive_file(target, seed)}"):
        for number in range(replicas):
            check_replica(archived[number], target, seed, kernel)
    return [archived[number] for number in range(replicas)]


def compare_with_archive(runs: Iterable[Sequence[Replica]]) -> tuple[int, list[str]]:
    """How many of these targets' replicas the archive has too, and which of those differ."""
    compared, different = 0, []
    for run in runs:
        archived = archived_replicas(run[0].target, run[0].seed)
        for replica in run:
            if twin := archived.get(replica.number):
                compared += 1
                if twin.stages != replica.stages:
                    different.append(f"{replica.target.name} {replica.number}")
    return compared, different


def add_to_archive(run: Sequence[Replica]) -> None:
    """Add one target's replicas. What is archived already never changes."""
    if different := compare_with_archive([run])[1]:
        raise ValueError(f"these replicas differ from the archive: {', '.join(different)}")
    target, seed = run[0].target, run[0].seed
    merged = {replica.number: replica for replica in run} | archived_replicas(target, seed)
    shards = " ".join(path.as_posix() for path in shard_files(target, seed, len(merged)))
    write_replicas(
        archive_file(target, seed),
        [merged[number] for number in sorted(merged)],
        f"remake: snakemake --cores all {shards}",
    )
