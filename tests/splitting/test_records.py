"""Shards of replicas, their archive, and the config that asks for them."""

from dataclasses import replace
from decimal import Decimal

import pytest

from hexrepro import Crossing, Hexagon
from hexrepro.config.studies import read_studies
from hexrepro.simulation.splitting.plan import Target
from hexrepro.store import archive as counts_archive
from hexrepro.store import replica_archive as archive
from hexrepro.store.replicas import Replica, collect, shard_files, write_replicas

TARGET, SEED, KERNEL = Target(Hexagon(3, 4), Crossing.PAIRWISE, 100), 7, "abc"
WHOLE = ((9, 100), (11, 100), (8, 100), (2, 200))
RUN = [
    Replica(KERNEL, SEED, TARGET, i, WHOLE if i % 2 else ((9, 100), (0, 100))) for i in range(12)
]


@pytest.fixture
def last_shard(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for path, numbers in shard_files(TARGET, SEED, len(RUN)).items():
        write_replicas(path, [RUN[number] for number in numbers])
    return path


def test_shards_read_back_and_a_dead_replica_counts_as_zero(last_shard):
    assert collect(TARGET, SEED, 12, KERNEL) == RUN
    assert [float(replica.estimate) for replica in RUN[:2]] == [0, 7.92e-6]


def test_a_shard_cut_at_any_byte_is_refused_by_name(last_shard):
    whole = last_shard.read_bytes().rstrip()
    for length in range(len(whole)):
        last_shard.write_bytes(whole[:length])
        with pytest.raises(ValueError, match=r"8-12\.csv: it is truncated.*\n.*delete its file"):
            collect(TARGET, SEED, 12, KERNEL)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\n1,1,1,", "\n2,1,1,", "format 2, which needs a newer"),
        ("\n1,1,1,", "\n1,2,1,", "stream version is 2"),
        ("\n1,1,1,", "\n1,1,2,", "method version is 2"),
        ("abc", "def", "outcomes have changed"),
        (",7,", ",8,", "seed is 8, not 7"),
        (":ABC", "BC:A", "target is BC:A on 3x4"),
        (",100,8,", ",100,7,", r"holds the replicas \[7, 9, 10, 11\], not 8 to 11"),
        ("2/200", "201/200", "altered"),
    ],
)
def test_a_foreign_shard_is_refused(last_shard, old, new, message):
    last_shard.write_text(last_shard.read_text().replace(old, new))
    with pytest.raises(ValueError, match=message):
        collect(TARGET, SEED, 12, KERNEL)


def test_a_missing_shard_is_named(last_shard):
    last_shard.unlink()
    with pytest.raises(ValueError, match=r"8-12\.csv: it is missing"):
        collect(TARGET, SEED, 12, KERNEL)


def test_the_archive_returns_what_it_was_given_and_names_what_it_lacks(tmp_path, monkeypatch):
    monkeypatch.setattr(counts_archive, "ARCHIVE", tmp_path)
    archive.add_to_archive(RUN[:8])
    archive.add_to_archive(RUN)
    assert archive.restore(TARGET, SEED, 12, KERNEL) == RUN
    assert archive.restore(TARGET, SEED, 5, KERNEL) == RUN[:5]
    for request, lack in [
        ((TARGET, SEED, 13, KERNEL), r"13 replicas .* not archived \(it has 12 with 100 trials\)"),
        ((replace(TARGET, trials=50), SEED, 4, KERNEL), "with 50 trials are not archived"),
        ((replace(TARGET, event=Crossing.BC_A), SEED, 4, KERNEL), r"\(it has none\)"),
        ((TARGET, 8, 4, KERNEL), r"seed 8 is not archived \(it has 7\)"),
        ((TARGET, SEED, 4, "def"), "outcomes have changed"),
    ]:
        with pytest.raises(ValueError, match=lack):
            archive.restore(*request)

    run = [replace(RUN[0], stages=WHOLE), RUN[1], replace(RUN[1], number=12)]
    assert archive.compare_with_archive([run]) == (2, ["3x4-pairwise-100 0"])
    with pytest.raises(ValueError, match="differ from the archive"):
        archive.add_to_archive(run)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"hexagons": ["1024"]}, "does not suit 1024x1024: A, B and C are not shorter"),
        ({"hexagons": ["5x20x7x18x7x20"]}, "does not suit .*: its sides do not alternate"),
        ({"hexagons": ["2x40"]}, "does not suit 2x40: two distinct clusters cannot"),
        ({"event": "ABC"}, "unknown event 'ABC'"),
        ({"trials": "1e9"}, "trials: must be at most 100,000"),
        ({"replicas": "1e9"}, "125,000,000 jobs, and the limit is 50,000"),
    ],
)
def test_the_config_refuses_what_splitting_cannot_do(change, message):
    group = {"event": ":ABC", "hexagons": ["120"], "replicas": "8", "trials": "100"} | change
    with pytest.raises(ValueError, match=message):
        read_studies({"rare_events": [group]}, side_sum=2048, scale=Decimal(1))
