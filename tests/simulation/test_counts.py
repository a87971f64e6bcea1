from dataclasses import replace

import pytest

from hexrepro import Crossing, Hexagon
from hexrepro.store import archive
from hexrepro.store.counts import Shard, collect, read_run, shard_name, total, write_shards
from hexrepro.store.ranges import shard_ranges

HEXAGON, SEED, SAMPLES, KERNEL = Hexagon(1024, 1024), 7, 1_400_000, "abc"


def shard(samples):
    counts = dict.fromkeys(Crossing, 1000) | {Crossing.ISOLATED: len(samples) - 8000}
    return Shard(1, KERNEL, SEED, HEXAGON, samples, counts)


SHARDS = [shard(samples) for samples in shard_ranges(HEXAGON, SAMPLES)]


@pytest.fixture
def middle(tmp_path):
    for each in SHARDS:
        write_shards(tmp_path / shard_name(each.samples), [each])
    return tmp_path / "655360-1310720.csv"


def merge(path):
    return collect(path.parent, HEXAGON, SEED, SAMPLES, KERNEL)


def test_whole_shards_merge_even_with_windows_line_ends(middle):
    middle.write_bytes(middle.read_bytes().replace(b"\n", b"\r\n"))
    assert merge(middle) == SHARDS
    assert sum(total(SHARDS).values()) == SAMPLES


def test_a_shard_cut_anywhere_is_refused(middle):
    whole = middle.read_bytes()
    for length in range(len(whole) - 1):
        middle.write_bytes(whole[:length])
        with pytest.raises(ValueError, match=r"655360-1310720.csv: it is truncated(.|\n)*delete"):
            merge(middle)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"seed": 8}, "seed is 8, not 7"),
        ({"stream": 2}, "stream version is 2"),
        ({"hexagon": Hexagon(1024, 1023)}, "hexagon is 1024x1023"),
        ({"samples": range(655_359, 1_310_719)}, "overlap"),
        ({"kernel": "def"}, "outcomes have changed"),
    ],
)
def test_a_foreign_shard_is_refused(middle, change, cause):
    write_shards(middle, [replace(SHARDS[1], **change)])
    with pytest.raises(ValueError, match=f"655360-1310720.csv: .*{cause}"):
        merge(middle)


def test_a_missing_or_newer_shard_is_refused(middle):
    middle.write_text(middle.read_text().replace("\n1,", "\n2,"))
    with pytest.raises(ValueError, match="format 2"):
        merge(middle)
    middle.unlink()
    with pytest.raises(ValueError, match="it is missing"):
        merge(middle)


def test_merged_counts_that_lost_a_row_are_refused(tmp_path):
    path = tmp_path / HEXAGON.name / f"{SAMPLES}.csv"
    write_shards(path, SHARDS)
    assert read_run(path) == SHARDS
    write_shards(path, SHARDS[:-1])
    with pytest.raises(ValueError, match="2 shards, not 3"):
        read_run(path)


def test_a_full_disk_leaves_the_old_file_and_nothing_else(middle, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    before = {path: path.read_bytes() for path in middle.parent.iterdir()}
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match="No space"):
        write_shards(middle, SHARDS)
    assert {path: path.read_bytes() for path in middle.parent.iterdir()} == before


def test_the_archive_returns_what_it_was_given_and_names_what_it_lacks(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "ARCHIVE", tmp_path)
    archive.add_to_archive(SHARDS)
    assert archive.restore(HEXAGON, SEED, SAMPLES, KERNEL) == SHARDS
    assert archive.restore(HEXAGON, SEED, 655_360, KERNEL) == SHARDS[:1]
    for request, lack in [
        ((Hexagon(5, 5), SEED, SAMPLES, KERNEL), "5x5 is not archived"),
        ((HEXAGON, 8, SAMPLES, KERNEL), r"seed 8 is not archived \(it has 7\)"),
        ((HEXAGON, SEED, 4096, KERNEL), "4,096 samples .* not archived .*1,400,000"),
        ((HEXAGON, SEED, SAMPLES, "def"), "outcomes have changed"),
    ]:
        with pytest.raises(ValueError, match=lack):
            archive.restore(*request)

    altered = replace(SHARDS[0], counts=SHARDS[0].counts | {"AB": 999, "BC": 1001})
    run = [altered, SHARDS[1], shard(range(10_000))]
    assert archive.compare_with_archive(run) == (2, ["1024x1024 0-655360"])
    with pytest.raises(ValueError, match="differ from the archive"):
        archive.add_to_archive(run)
