import pytest

from hexrepro import Hexagon
from hexrepro.config import entries
from hexrepro.config.document import read_document


@pytest.fixture
def hexagons(tmp_path):
    def hexagons(text, side_sum=2048):
        path = tmp_path / "config.yaml"
        path.write_text(f"hexagons: {text}", "utf-8")
        scope = entries.Scope(0, side_sum, tmp_path)
        runs = entries.listing(read_document(path)["hexagons"], scope, 1)
        return [run.domain.shape for run in runs.values()]

    return hexagons


@pytest.mark.parametrize(
    "typed",
    [
        *("300, 700", "(300, 700)", "300,700", "( 300 , 700 )", "300 700", "300\t700", "300; 700"),
        *("300*700", "(300x700)", "[300 700]", "[300x700]", "'[300, 700]'", "300, 700,"),
        *("300,700,300,700,300,700", "sides: 300, 700", "[(300, 700)]"),
    ],
)
def test_sides_however_they_are_set_apart(hexagons, typed):
    assert hexagons(f"\n- {typed}") == [Hexagon(300, 700)]


def test_pairs_as_python_writes_them(hexagons):
    assert hexagons("[(300, 700), 120, (8,8)]") == [
        Hexagon(300, 700),
        Hexagon(120, 1928),
        Hexagon(8, 8),
    ]


@pytest.mark.parametrize(
    ("typed", "side_sum", "sides"),
    [
        ("1,024", 2048, (1024, 1024)),
        ("1 024", 2048, (1024, 1024)),
        ("12,500", 20_000, (12_500, 7500)),
        ("12, 500", 20_000, (12, 500)),
        ("120,928", 2048, (120, 928)),
        ("120,1928", 4096, (120, 1928)),
        ("120, 1,928", 4096, (120, 1928)),
        ("1,024 1,024", 4096, (1024, 1024)),
    ],
)
def test_a_comma_groups_digits_wherever_that_could_give_a_side(hexagons, typed, side_sum, sides):
    assert hexagons(f"\n- {typed}", side_sum) == [Hexagon(*sides)]


def test_a_lone_grouped_number_is_a_list_of_one(hexagons):
    assert hexagons("1,024") == [Hexagon(1024, 1024)]


@pytest.mark.parametrize(
    ("text", "side_sum", "message"),
    [
        ("\n- 2,500", 2048, r"side_sum − 2500 .* like \[300, 700\]"),
        ("\n- 30,050", 2048, "side_sum − 30050"),
        ("\n- 120,928", 200_000, "too large"),
        ("\n- 120, 176, 233", 2048, "two or six sides, not 3"),
        ("\n- [120]", 2048, "two or six sides, not 1"),
        ("\n- 300, seven", 2048, "a side: 'seven' is not a number"),
        ("120, 176", 2048, "several hexagons or the sides of one"),
        ("120,176", 2048, "several hexagons or the sides of one"),
        ("[{sides: (300, 700)}]", 2048, "square brackets around sides"),
    ],
)
def test_what_is_in_doubt_is_refused(hexagons, text, side_sum, message):
    with pytest.raises(ValueError, match=message):
        hexagons(text, side_sum)
