import pytest

from hexrepro.config import document
from hexrepro.config.document import read_document


@pytest.fixture
def read(tmp_path):
    def read(text):
        path = tmp_path / "config.yaml"
        path.write_text(text, "utf-8")
        return read_document(path)

    return read


def test_keys_are_read_in_any_case_at_every_depth_and_values_keep_theirs(read):
    expected = {"samples": "5", "hexagons": [{"sides": "8X8", "name": "Ell"}]}
    assert read("Samples: 5\nHEXAGONS: [{Sides: 8X8, NAME: Ell}]") == expected
    overrides = {"Samples": 5, "HEXAGONS": [{"Sides": "8X8", "NAME": "Ell"}]}
    assert document.read_overrides(overrides) == expected


def test_a_key_in_two_cases_is_repeated(read):
    with pytest.raises(ValueError, match="line 3: the key 'shapes' is repeated"):
        read("studies:\n  shapes: 1\n  Shapes: 2")
    with pytest.raises(ValueError, match="the key 'seed' is repeated"):
        document.read_overrides({"seed": 1, "Seed": 2})


def test_round_brackets_in_a_list_hold_their_numbers_together(read):
    expected = ["(3, 4)", "5", "(6)", "(7, 8, 9)", "(1"]
    assert read("a: [(3, 4), 5, (6), (7,8,9), (1]") == {"a": expected}
    assert document.read_overrides({"a": ["(3", "4)", 5, "(6)", "(7", 8, "9)", "(1"]}) == {
        "a": expected
    }


def aliases(levels, uses, first="1"):
    lines = [f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * uses)}]" for i in range(1, levels + 1)]
    return "\n".join([f"a0: &a0 {first}", *lines])


TOO_MUCH = {
    "brackets": ("a: " + "[" * 50_000 + "]" * 50_000, "limit is 20 levels"),
    "dashes": ("a:\n" + "- " * 50_000, "limit is 20 levels"),
    "chain of aliases": (aliases(30, 1), "limit is 20 levels"),
    "tree of aliases": (aliases(12, 9), "limit is 50,000 values"),
    "aliases of long text": (aliases(1, 2000, "x" * 1000), "1,000,000 characters"),
    "list": ("hexagons:\n" + "- 8\n" * 200_000, "limit is 5,000 entries"),
    "file": ("#" * 1_000_001, "limit is 1,000,000 bytes"),
    "circle": ("a: &a [*a]", "contains itself"),
}


@pytest.mark.parametrize(("text", "message"), TOO_MUCH.values(), ids=TOO_MUCH)
def test_a_file_past_a_limit_is_refused(read, text, message):
    with pytest.raises(ValueError, match=message):
        read(text)


def test_an_override_past_a_limit_is_refused():
    circle, tree = [], ["1"]
    circle.append(circle)
    for _ in range(12):
        tree = [tree] * 9
    for value, message in [
        (circle, "20 levels"),
        (tree, "50,000 values"),
        (["8"] * 5001, "5,000 entries"),
        (dict.fromkeys(range(5001)), "5,000 entries"),
    ]:
        with pytest.raises(ValueError, match=message):
            document.read_overrides({"a": value})


def test_what_is_at_a_limit_is_read(read):
    assert read("a:\n" + "- 8\n" * 5000) == {"a": ["8"] * 5000}
    assert str(read("a: " + "[" * 20 + "]" * 20)["a"]) == "[" * 20 + "]" * 20
    assert read(aliases(2, 2))["a2"] == [["1", "1"], ["1", "1"]]


def test_the_user_section_keeps_its_types_and_case_and_may_use_an_outer_anchor(read):
    text = "seed: &seed 7\nUser: {N: *seed, n: 0.5, Pairs: [(1, 2)], hexagons: {P: yes}}"
    user = {"N": 7, "n": 0.5, "Pairs": ["(1", "2)"], "hexagons": {"P": True}}
    assert read(text) == {"seed": "7", "user": user}
    assert document.read_overrides({"USER": user}) == {"user": user}


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("&loop [*loop]", "nested too deeply"),
        ("!!python/name:os.getcwd", "user: line 1: could not"),
    ],
)
def test_a_user_section_that_is_not_plain_data_is_refused(read, section, message):
    with pytest.raises(ValueError, match=message):
        read(f"user: {section}")
