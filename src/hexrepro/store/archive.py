"""The shipped counts of the full run: one file for each stream version, seed and hexagon."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from hexrepro.errors import blaming
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.store.counts import Shard, check_shard, read_shards, write_shards
from hexrepro.store.ranges import shard_ranges

ARCHIVE = Path(__file__).parents[1] / "data" / "archive" / f"v{STREAM_VERSION}"


def seed_folder(seed: int) -> Path:
    """Where all that is archived of one seed is."""
    return ARCHIVE / f"seed{seed}"


def not_archived(seed: int, lack: str) -> ValueError:
    """The error for what the archive lacks, which may be the whole seed."""
    if not seed_folder(seed).exists():
        seeds = sorted(folder.name.removeprefix("seed") for folder in ARCHIVE.glob("seed*"))
        lack = f"seed {seed} is not archived (it has {', '.join(seeds) or 'none'})"
    return ValueError(f"counts=archived, but {lack}. Use counts=simulated to simulate it.")


def archive_file(hexagon: Hexagon, seed: int) -> Path:
    """Where a hexagon's counts are, if they are archived."""
    return seed_folder(seed) / f"{hexagon}.csv"


def archived_shards(hexagon: Hexagon, seed: int) -> dict[range, Shard]:
    """All that the archive has of a hexagon and seed, which may be nothing."""
    path = archive_file(hexagon, seed)
    if not path.exists():
        return {}
    with blaming(f"cannot read {path}; reinstall hexrepro"):
        return {shard.samples: shard for shard in read_shards(path)}


def is_archived(hexagon: Hexagon, seed: int, samples: int) -> bool:
    """Whether the archive has every shard of this run."""
    return archived_shards(hexagon, seed).keys() >= set(shard_ranges(hexagon, samples))


def require_archived(hexagon: Hexagon, seed: int, samples: int) -> None:
    """Raise ValueError, with what the archive does have, unless it has this run."""
    if is_archived(hexagon, seed, samples):
        return
    if shards := archived_shards(hexagon, seed):
        counts = ", ".join(f"{stop:,}" for stop in sorted(r.stop for r in shards))
        lack = f"{samples:,} samples of {hexagon} are not archived (it has {counts})"
        raise not_archived(seed, lack)
    raise not_archived(seed, f"the hexagon {hexagon} is not archived")


def restore(hexagon: Hexagon, seed: int, samples: int, kernel: str) -> list[Shard]:
    """The archived shards of a run, checked as simulated ones are."""
    require_archived(hexagon, seed, samples)
    shards = archived_shards(hexagon, seed)
    ranges = shard_ranges(hexagon, samples)
    with blaming(f"cannot use {archive_file(hexagon, seed)}"):
        for wanted in ranges:
            check_shard(shards[wanted], hexagon, seed, wanted, kernel)
    return [shards[wanted] for wanted in ranges]


def compare_with_archive(shards: Iterable[Shard]) -> tuple[int, list[str]]:
    """How many of the shards the archive has too, and which of those differ from it."""
    compared, different = 0, []
    for shard in shards:
        if twin := archived_shards(shard.hexagon, shard.seed).get(shard.samples):
            compared += 1
            if twin.counts != shard.counts:
                different.append(f"{shard.hexagon} {shard.samples.start}-{shard.samples.stop}")
    return compared, different


def add_to_archive(shards: Sequence[Shard]) -> None:
    """Add one hexagon's shards. What is archived already never changes."""
    if different := compare_with_archive(shards)[1]:
        raise ValueError(f"these shards differ from the archive: {', '.join(different)}")
    hexagon, seed = shards[0].hexagon, shards[0].seed
    merged = {shard.samples: shard for shard in shards} | archived_shards(hexagon, seed)
    ranges = sorted(merged, key=lambda samples: (samples.start, samples.stop))
    write_shards(
        archive_file(hexagon, seed),
        [merged[samples] for samples in ranges],
        f"remake: snakemake --cores all --config seed={seed} samples={ranges[-1].stop} "
        f"hexagons={hexagon}",
    )
