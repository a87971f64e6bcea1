import pytest

from hexrepro.presentation import latex, numbers
from hexrepro.presentation.table import Name, Table


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [
        (0.140853, 0.000187, "0.14085(19)"),
        (0.5, 0.0996, "0.50(10)"),  # the error rounds up into the next place
        (0.99999, 0.0012, "1.0000(12)"),
        (-0.0123, 0.0045, "-0.0123(45)"),
        (-1e-7, 1e-3, "0.0000(10)"),
        (1.23e-5, 4e-7, "1.230(40)e-5"),
        (12.34, 4.5, "12.3(45)"),
        (1234, 250, "1.23(25)e3"),
    ],
)
def test_value_is_rounded_to_two_digits_of_its_error(value, error, text):
    assert numbers.with_error(value, error) == text


@pytest.mark.parametrize("error", [0, -1, float("nan"), float("inf")])
def test_a_meaningless_error_is_refused(error):
    with pytest.raises(ValueError, match="positive and finite"):
        numbers.with_error(1, error)


@pytest.mark.parametrize(
    ("count", "samples", "orientations", "text"),
    [
        (5000, 10_000, 1, "0.5000(50)"),
        (5000, 10_000, 3, "0.1667(17)"),
        (0, 3_276_800, 1, "<5.6e-7"),  # 1.84 / N
        (3, 10**6, 1, "3.0(+2.9,-1.6)e-6"),  # the Poisson interval is 1.37 to 5.92
        (1, 1, 1, "1.00(+0.00,-0.84)"),
    ],
)
def test_few_counts_get_their_exact_interval(count, samples, orientations, text):
    assert numbers.frequency(count, samples, orientations) == text


def test_a_tiny_probability_is_not_printed_as_zero():
    assert numbers.probability(3.388e-18) == "3.39e-18"
    assert numbers.probability(0.14085527) == "0.140855"


def test_p_value_claims_no_more_than_a_simulation_gives():
    texts = [numbers.p_statement(p) for p in (0.4237, 0.0042, 5e-5, 0)]
    assert texts == ["p = 0.42", "p = 0.004", "p < 0.0001", "p < 0.0001"]


def test_numbers_are_typeset_for_latex():
    assert latex.number("3.0(+2.9,-1.6)e-6") == r"3.0^{+2.9}_{-1.6}{\times}10^{-6}"
    assert latex.number("120x1928") == r"120{\times}1928"
    assert latex.number("4,096") == "4{,}096"


def test_no_character_of_a_name_reaches_latex_unless_pdflatex_knows_it():
    letters = map(chr, [*range(0x250), *range(0x1E00, 0x2200)])
    table = Table("l", [""], [[Name("".join(letters))]])
    raw = {char for char in latex.latex([table]) if not " " <= char <= "~"} - {"\n"}
    assert {"é", "Å", "ł"} <= raw
    assert all(char.isalpha() and ord(char) < 0x180 for char in raw)
