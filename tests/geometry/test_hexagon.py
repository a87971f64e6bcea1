import csv
from importlib.resources import files

import numpy as np
import pytest

from hexrepro import Crossing, Hexagon


def test_six_alternating_sides_are_the_same_hexagon_as_two():
    assert Hexagon(3, 4, 3, 4, 3, 4) == Hexagon(np.int64(3), 4) == Hexagon.parse("3 × 4")
    assert Hexagon(3, 4, 3, 4, 3, 4).name == "3x4"
    assert Hexagon(5, 2, 7, 3, 4, 5).name == "5x2x7x3x4x5"


def test_site_counts_are_the_papers():
    table = files("hexrepro") / "paper" / "published_summary.csv"
    rows = list(csv.DictReader(table.read_text().splitlines()))
    bottoms = [int(row["bottom_side"]) for row in rows]
    assert [Hexagon(b, 2048 - b).sites for b in bottoms] == [int(row["sites"]) for row in rows]
    assert len(rows) == 33


@pytest.mark.parametrize(
    ("sides", "cause"),
    [
        ((1, 5), "at least 2"),
        ((3, 4, 5), "two or six"),
        ((2, 3, 4, 5, 6, 7), "do not close"),
        ((3, 3, 3, 3, 3, 4), "do not close"),
        ((2.5, 3), "whole numbers"),
    ],
)
def test_bad_sides_are_refused(sides, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        Hexagon(*sides)


def test_events_have_one_spelling():
    assert " ".join(Crossing) == "isolated AB BC CA BC:A CA:B AB:C ABC :ABC"
