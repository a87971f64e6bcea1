from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from hexrepro import Crossing, Hexagon, Polygon, simulate
from hexrepro.geometry.domain import Domain
from hexrepro.geometry.events import Wiring
from hexrepro.geometry.polygon import disc_angles
from hexrepro.store import archive
from hexrepro.store.counts import CountsRun, Shard, total
from hexrepro.store.listing import read_listing, to_json
from hexrepro.store.run import shard_name
from hexrepro.store.run_names import run_of
from hexrepro.support.files import write_json

SEED, SAMPLES, KERNEL = 7, 1_400_000, "abc"
RUN = run_of("1024x1024", SEED, SAMPLES)
write_shards = CountsRun.write


def shard(samples):
    counts = dict.fromkeys(Crossing, 1000) | {Crossing.ISOLATED: len(samples) - 8000}
    return Shard(1, KERNEL, SEED, RUN.name, samples, counts)


SHARDS = [shard(samples) for samples in RUN.shards]


@pytest.fixture
def middle(tmp_path):
    for each in SHARDS:
        write_shards(tmp_path / shard_name(each.span), [each])
    return tmp_path / "655360-1310720.csv"


def merge(path):
    return RUN.collect(path.parent, KERNEL)


def test_shard_boundaries_are_frozen():
    sizes = {"120x1928": 655_360, "1024x1024": 655_360, "64x64": 20_971_520}
    sizes |= {"2x2": 5_368_709_120, "256x256": 2_621_440, "10240x10240": 20_480}
    sizes |= {"1024x1024-kagome-site": 163_840, "64x64-square-bond": 5_242_880}
    assert {name: run_of(name, 0, 1).shard_size for name in sizes} == sizes
    assert run_of("120x1928", 0, 700_000).shards == [range(655_360), range(655_360, 700_000)]


def test_a_format_1_file_reads_and_is_written_as_it_was(tmp_path):
    path = Path(__file__).parents[1] / "data" / "shard_format_1.csv"
    [old] = CountsRun.read(path)
    assert old.outcome == simulate(Hexagon.parse(old.domain), 1000, old.seed, old.span.start)
    write_shards(tmp_path / "copy.csv", [old])
    assert (tmp_path / "copy.csv").read_text() == path.read_text()


def test_eight_marks_have_format_2_and_a_fingerprint_of_their_own(tmp_path):
    run = CountsRun(SEED, 105, Domain(Polygon.disc(range(0, 360, 45), scale=9)))
    counts = dict(zip(Wiring, range(1, 15), strict=True))
    whole = Shard(1, KERNEL, SEED, run.name, range(105), dict(reversed(counts.items())))
    write_shards(path := tmp_path / "0-105.csv", [whole])
    assert path.read_text().splitlines() == [
        "format,stream,kernel,seed,hexagon,start,stop,A/B/C/D,AB/C/D,A/BC/D,A/B/CD,AD/B/C,AC/B/D,"
        "A/BD/C,AB/CD,AD/BC,ABC/D,ABD/C,ACD/B,A/BCD,ABCD",
        f"2,1,abc,7,{run.name},0,105,1,2,3,4,5,6,7,8,9,10,11,12,13,14",
    ]
    assert total(run.collect(tmp_path, KERNEL)) == counts
    assert (run.kernel_kind, RUN.kernel_kind) == ("eight_marks", "hexagons")

    path.write_text(path.read_text().replace("\n2,", "\n1,"))
    with pytest.raises(ValueError, match="not a counts file"):
        run.collect(tmp_path, KERNEL)
    write_shards(path, [replace(whole, outcome=dict.fromkeys(Crossing, 0) | {"AB": 105})])
    with pytest.raises(ValueError, match="number of events is 9, not 14"):
        run.collect(tmp_path, KERNEL)


def test_a_disc_comes_back_from_a_listing_as_a_disc(tmp_path):
    disc = Polygon.disc([0, Fraction(100, 3), 90.1, 200], scale=30)
    run = CountsRun(SEED, 10, Domain(disc, "square-bond"))
    write_json(to_json({"round": run}), tmp_path / "listing.json")
    listing = read_listing(tmp_path / "listing.json")
    assert listing == {"round": run}
    assert disc_angles(listing.domain("round").shape) == disc_angles(disc)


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
        ({"domain": "1024x1023"}, "hexagon is 1024x1023"),
        ({"domain": "1024x1024-kagome-site"}, "is 1024x1024-kagome-site, not 1024x1024"),
        ({"span": range(655_359, 1_310_719)}, "overlap"),
        ({"kernel": "def"}, "outcomes have changed"),
    ],
)
def test_a_foreign_shard_is_refused(middle, change, cause):
    write_shards(middle, [replace(SHARDS[1], **change)])
    with pytest.raises(ValueError, match=f"655360-1310720.csv: .*{cause}"):
        merge(middle)


def test_a_missing_or_newer_shard_is_refused(middle):
    middle.write_text(middle.read_text().replace("\n1,", "\n3,"))
    with pytest.raises(ValueError, match="format 3, which needs a newer"):
        merge(middle)
    middle.unlink()
    with pytest.raises(ValueError, match="it is missing"):
        merge(middle)


def test_merged_counts_that_lost_a_row_are_refused(tmp_path):
    path = tmp_path / "merged.csv"
    write_shards(path, SHARDS)
    assert RUN.read_merged(path) == SHARDS
    write_shards(path, SHARDS[:-1])
    with pytest.raises(ValueError, match="655360-1310720, not 0-1400000"):
        RUN.read_merged(path)


def test_a_full_disk_leaves_the_old_file_and_nothing_else(middle, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    before = {path: path.read_bytes() for path in middle.parent.iterdir()}
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match=r"No space.*655360-1310720\.csv"):
        write_shards(middle, SHARDS)
    assert {path: path.read_bytes() for path in middle.parent.iterdir()} == before


def test_the_archive_returns_what_it_was_given_and_names_what_it_lacks(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "ARCHIVE", tmp_path)
    archive.deposit(RUN, SHARDS, "a command")
    assert archive.restore(RUN, KERNEL) == SHARDS
    assert archive.restore(replace(RUN, size=655_360), KERNEL) == SHARDS[:1]
    for run, kernel, lack in [
        (replace(RUN, domain=Domain(Hexagon(5, 5))), KERNEL, "5x5 is not archived"),
        (replace(RUN, seed=8), KERNEL, r"seed 8 is not archived \(it has 7\)"),
        (replace(RUN, size=4096), KERNEL, "4,096 samples .* not archived .*1,400,000"),
        (RUN, "def", "outcomes have changed"),
    ]:
        with pytest.raises(ValueError, match=lack):
            archive.restore(run, kernel)

    altered = replace(SHARDS[0], outcome=SHARDS[0].outcome | {"AB": 999, "BC": 1001})
    rows = [altered, SHARDS[1], shard(range(10_000))]
    agreement = archive.compare_with_archive([(RUN, rows)])
    assert agreement == {"compared": 2, "different": ["1024x1024 0-655360"]}
    with pytest.raises(ValueError, match="differ from the archive"):
        archive.deposit(RUN, rows, "a command")
