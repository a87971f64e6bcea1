"""Shards of replicas, their archive, and the config that asks for them."""

from dataclasses import replace
from pathlib import Path

import pytest

from hexrepro import Crossing, Hexagon
from hexrepro.config.loading import load_settings
from hexrepro.simulation.splitting.plan import Target
from hexrepro.store import archive
from hexrepro.store.replicas import Replica, ReplicasRun
from hexrepro.store.run import shard_name
from hexrepro.studies.registry import study_readers

TARGET, SEED, KERNEL = Target(Hexagon(3, 4), Crossing.PAIRWISE, 100), 7, "abc"
WHOLE = ((9, 100), (11, 100), (8, 100), (2, 200))
RUN = [
    Replica(KERNEL, SEED, TARGET, i, WHOLE if i % 2 else ((9, 100), (0, 100))) for i in range(12)
]


def of(size, seed=SEED, **changes):
    return ReplicasRun.of(replace(TARGET, **changes), seed, size)


def collect():
    return of(12).collect(Path(), KERNEL)


@pytest.fixture
def last_shard(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for numbers in of(12).shards:
        ReplicasRun.write(path := Path(shard_name(numbers)), [RUN[number] for number in numbers])
    return path


def test_shards_read_back_and_a_dead_replica_counts_as_zero(last_shard):
    assert collect() == RUN
    assert [float(replica.estimate) for replica in RUN[:2]] == [0, 7.92e-6]


def test_a_shard_cut_at_any_byte_is_refused_by_name(last_shard):
    whole = last_shard.read_bytes().rstrip()
    for length in range(len(whole)):
        last_shard.write_bytes(whole[:length])
        with pytest.raises(ValueError, match=r"8-12\.csv: it is truncated.*\n.*delete its file"):
            collect()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\n1,1,1,", "\n2,1,1,", "format 2, which needs a newer"),
        ("\n1,1,1,", "\n1,2,1,", "stream version is 2"),
        ("\n1,1,1,", "\n1,1,2,", "method version is 2"),
        ("abc", "def", "outcomes have changed"),
        (",7,", ",8,", "seed is 8, not 7"),
        (":ABC", "BC:A", "target is BC:A on 3x4"),
        (",100,8,", ",100,7,", r"holds replicas 7-8, 9-10, 10-11, 11-12, not 8-12"),
        ("2/200", "201/200", "altered"),
    ],
)
def test_a_foreign_shard_is_refused(last_shard, old, new, message):
    last_shard.write_text(last_shard.read_text().replace(old, new))
    with pytest.raises(ValueError, match=message):
        collect()


def test_a_missing_shard_is_named(last_shard):
    last_shard.unlink()
    with pytest.raises(ValueError, match=r"8-12\.csv: it is missing"):
        collect()


def test_the_archive_returns_what_it_was_given_and_names_what_it_lacks(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "ARCHIVE", tmp_path)
    archive.deposit(of(8), RUN[:8], "one command")
    archive.deposit(of(12), RUN, "another")
    assert archive.archive_file(of(1)).read_text().startswith("# remake: one command\n# remake: an")
    assert archive.restore(of(12), KERNEL) == RUN
    assert archive.restore(of(5), KERNEL) == RUN[:5]
    for run, kernel, lack in [
        (of(13), KERNEL, r"13 replicas .* not archived \(it has 1, 2, \.\.\., 12\)"),
        (of(4, trials=50), KERNEL, r"3x4-pairwise-50 is not archived \(it has 3x4-pairwise-100\)"),
        (of(4, seed=8), KERNEL, r"seed 8 is not archived \(it has 7\)"),
        (of(4), "def", "outcomes have changed"),
    ]:
        with pytest.raises(ValueError, match=lack):
            archive.restore(run, kernel)

    rows = [replace(RUN[0], outcome=WHOLE), RUN[1], replace(RUN[1], number=12)]
    agreement = archive.compare_with_archive([(of(12), rows)])
    assert agreement == {"compared": 2, "different": ["3x4-pairwise-100 0-1"]}
    with pytest.raises(ValueError, match="differ from the archive"):
        archive.deposit(of(12), rows, "a command")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"hexagons": ["1024"]}, "does not suit 1024x1024: A, B and C are not shorter"),
        ({"hexagons": ["5x20x7x18x7x20"]}, "does not suit .*: its sides do not alternate"),
        ({"hexagons": ["2x40"]}, "does not suit 2x40: two distinct clusters cannot"),
        ({"event": "ABC"}, "unknown event 'ABC'"),
        ({"trials": "1e9"}, "trials: must be at most 100,000"),
        ({"replicas": "1e9"}, "125,000,000 simulation jobs, and the limit is 50,000"),
    ],
)
def test_the_config_refuses_what_splitting_cannot_do(change, message):
    group = {"event": ":ABC", "hexagons": ["120"], "replicas": "8", "trials": "100"} | change
    with pytest.raises(ValueError, match=message):
        load_settings([], {"hexagons": "8", "studies": {"rare_events": [group]}}, study_readers())
