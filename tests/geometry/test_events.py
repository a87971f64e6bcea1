"""The set of events that a shape carries."""

from itertools import combinations

import pytest

from hexrepro import Crossing, Hexagon, Polygon
from hexrepro.geometry.domain import Domain
from hexrepro.geometry.events import EIGHT_MARKS, FOUR_MARKS, SIX_MARKS, Wiring
from hexrepro.geometry.measures import named_sides

PARABOLA = [(x, x * x) for x in range(10)]


def test_the_wirings_are_the_groupings_of_four_sides_that_do_not_cross():
    groupings = {frozenset(map(frozenset, event.split("/"))) for event in Wiring}
    assert len(groupings) == 14  # of 15 in all
    assert frozenset(map(frozenset, ["AC", "BD"])) not in groupings
    for grouping in groupings:
        assert frozenset.union(*grouping) == set("ABCD")
        assert not any(one & other for one, other in combinations(grouping, 2))


def test_a_shape_has_the_events_of_its_number_of_marks():
    assert Hexagon(3, 4).events is Domain(Hexagon(3, 4)).events is SIX_MARKS
    for events in FOUR_MARKS, SIX_MARKS, EIGHT_MARKS:
        assert Domain(Polygon(PARABOLA[: events.marks])).events is events
    with pytest.raises(ValueError, match="four, six or eight marks, not 10"):
        Polygon(PARABOLA, range(10))


def test_eight_marks_letter_every_other_side_in_turn():
    octagon = Polygon(PARABOLA, [3, 4, 5, 6, 7, 8, 9, 1])
    assert named_sides(octagon) == {
        "A": [3 + 9j, 4 + 16j],
        "B": [5 + 25j, 6 + 36j],
        "C": [7 + 49j, 8 + 64j],
        "D": [9 + 81j, 0, 1 + 1j],
    }
    assert ">D</text>" in octagon._repr_svg_()


@pytest.mark.parametrize("events", [FOUR_MARKS, SIX_MARKS, EIGHT_MARKS], ids=["4", "6", "8"])
def test_an_event_is_found_by_its_spelling_or_its_python_name(events):
    for event in events.possible:
        assert events.named(event) is events.named(f" {event.name.lower()}") is event


def test_the_order_of_letters_is_forgiven():
    assert SIX_MARKS.named("ac : b") is Crossing.CA_B
    assert EIGHT_MARKS.named("c/db/a") is Wiring.A_BD_C


@pytest.mark.parametrize(
    ("events", "text", "message"),
    [
        (EIGHT_MARKS, "AB", "AB is an event of .* four or six marks; with eight .* A/B/C/D, AB/"),
        (SIX_MARKS, "AB/CD", "AB/CD is an event of .* eight marks; with six .* isolated, AB, BC"),
        (FOUR_MARKS, "ABCD", "eight marks; with four marks the events are isolated, AB$"),
        (FOUR_MARKS, "BC", "there is no side C"),
        (EIGHT_MARKS, "AC/BD", "unknown event 'AC/BD'; the events are A/B/C/D"),
    ],
)
def test_an_event_that_a_shape_cannot_have_gets_a_list_of_those_it_can(events, text, message):
    with pytest.raises(ValueError, match=message):
        events.named(text)
