"""Cutting a hexagon's samples into shards, each of which is one job.

The boundaries are frozen with the stream: stored shards are found by their range.
"""

from collections.abc import Mapping

from hexrepro.hexagon import Hexagon

MAX_SHARDS = 50_000  # Snakemake takes minutes to plan more


def shard_size(hexagon: Hexagon) -> int:
    """Samples in a whole shard: a fifth of the paper's at its size, and a like time at others."""
    doublings = 7 * (22 - hexagon.sites.bit_length()) // 10
    return 655_360 << doublings if doublings >= 0 else 655_360 >> -doublings


def shard_ranges(hexagon: Hexagon, samples: int) -> list[range]:
    """Whole shards from sample 0 on, then what is left; so more samples reuse the whole ones."""
    size = shard_size(hexagon)
    return [range(start, min(start + size, samples)) for start in range(0, samples, size)]


def check_job_count(hexagons: Mapping[Hexagon, int]) -> None:
    """Refuse a run of too many shards."""
    shards = {hexagon: -(-samples // shard_size(hexagon)) for hexagon, samples in hexagons.items()}
    if sum(shards.values()) > MAX_SHARDS:
        worst = max(shards, key=shards.__getitem__)
        raise ValueError(
            f"the run needs {sum(shards.values()):,} simulation jobs, and the limit is "
            f"{MAX_SHARDS:,}; lower the samples ({hexagons[worst]:,} of {worst} alone "
            f"take {shards[worst]:,} jobs)"
        )
