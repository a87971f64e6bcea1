"""The counts that ship with the package."""

from pathlib import Path

from hexrepro import Hexagon, simulate
from hexrepro.config.settings import load_settings
from hexrepro.simulation.sampling import fingerprint
from hexrepro.store import archive, replica_archive
from hexrepro.store.counts import total

SHIPPED = load_settings([Path(__file__).parents[2] / "config.yaml"], {})


def test_an_archived_shard_of_the_papers_run_is_recomputed_exactly():
    hexagon = Hexagon(120, 1928)
    *_, shard = archive.restore(hexagon, SHIPPED.seed, SHIPPED.hexagons[hexagon], fingerprint())
    assert simulate(hexagon, len(shard.samples), shard.seed, shard.samples.start) == shard.counts


def test_all_of_the_shipped_config_is_archived():
    kernel = fingerprint()
    for hexagon, samples in (*SHIPPED.hexagons.items(), *SHIPPED.studies.runs):
        shards = archive.restore(hexagon, SHIPPED.seed, samples, kernel)
        assert sum(total(shards).values()) == samples
    for target, replicas in SHIPPED.studies.targets.items():
        assert replica_archive.is_archived(target, SHIPPED.seed, replicas)
