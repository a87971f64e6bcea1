"""The record of what made a run's results."""

from collections.abc import Sequence
from importlib.metadata import version

from hexrepro.store.archive import compare_with_archive
from hexrepro.store.counts import Shard

LIBRARIES = (
    "matplotlib", "mpmath", "numba", "numpy", "pandas", "python-flint", "scipy", "snakemake",
    "typst",
)  # fmt: skip


def versions() -> dict[str, str]:
    """The installed version of this package and of each library that shapes its results."""
    return {name: version(name) for name in ("hexrepro", *LIBRARIES)}


def provenance(runs: Sequence[Sequence[Shard]], counts: str) -> dict[str, object]:
    """Describe a run from the shards of each of its hexagons."""
    shards = [shard for run in runs for shard in run]
    compared, different = compare_with_archive(shards if counts == "simulated" else [])
    libraries = versions()
    return {
        "package": libraries.pop("hexrepro"),
        "stream": shards[0].stream,
        "kernel": shards[0].kernel,
        "seed": shards[0].seed,
        "counts": counts,
        "samples": {run[0].hexagon.name: run[-1].samples.stop for run in runs},
        "libraries": libraries,
        "archive": {"compared": compared, "different": different},
    }
