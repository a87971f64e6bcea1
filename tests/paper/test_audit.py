"""The audit's checks, and each claim that docs/errata.md makes about the paper's tables."""

import numpy as np
import pytest
from analysis.synthetic import PAPER, REGULAR, THEORY, run

from hexrepro import Crossing
from hexrepro.analysis.comparison import with_statistics
from hexrepro.paper import published
from hexrepro.paper.audit import table_two
from hexrepro.paper.audit.audit import our_predictions
from hexrepro.paper.audit.entry import Entry, Grade, Part, select
from hexrepro.paper.audit.scatter import largest_excess, scatter
from hexrepro.paper.audit.table_three import audit_table_three
from hexrepro.paper.audit.table_two import Bounded, graded, printed_errors, statistics


def errors_of(event):
    return printed_errors(event, np.array([THEORY[hexagon][event] for hexagon in PAPER]))


def grades_of_measurements(comparison):
    entries = audit_table_three(THEORY, comparison)
    return {(e.hexagon, e.event): e.verdict for e in entries if e.quantity == "measured"}


def test_every_published_number_is_audited_once(audited):
    assert not audited.duplicated(["source", "hexagon", "event", "quantity"]).any()
    for source, table in [("Table III", published.summary()), ("Table II", published.errors())]:
        printed = table.select_dtypes("number").to_numpy().ravel()
        assert sorted(audited.loc[audited["source"] == source, "published"]) == sorted(printed)


def test_sides_sites_and_ratios_are_right_though_ratios_are_padded(audited):
    assert set(select(audited, Part.GEOMETRY)["verdict"]) == {Grade.EXACT}
    assert "padded" in audited.query("hexagon == '1927x121' and quantity == 'ratio'")["note"].item()


def test_wrong_predictions_are_two_columns_of_the_last_five_rows(audited):
    wrong = select(audited, Part.PREDICTIONS, Grade.WRONG)
    expected = {(hexagon.name, event) for hexagon in PAPER[28:] for event in ("ABC", ":ABC")}
    assert set(zip(wrong["hexagon"], wrong["event"], strict=True)) == expected
    error = wrong["published"] - wrong["ours"]
    assert error.abs().max() == pytest.approx(3.6e-5, abs=1e-7)
    assert error.groupby(wrong["hexagon"]).sum().abs().max() < 1e-6  # equal and opposite
    assert len(select(audited, Part.PREDICTIONS, Grade.LAST_DIGIT)) == 34


def test_both_formulas_fail_as_printed(audited):
    assert list(select(audited, Part.FORMULAS, Grade.WRONG)["quantity"]) == ["G", "H_b"]


def test_a_sound_run_agrees_with_the_measurements_and_a_biased_one_does_not(full_run):
    assert set(grades_of_measurements(full_run).values()) == {Grade.CONSISTENT}
    assert set(grades_of_measurements(run(PAPER, 1)).values()) == {Grade.CONSISTENT}
    biased = full_run.copy()
    rows = biased["hexagon"] == REGULAR.name
    biased.loc[rows & (biased["event"] == "isolated"), "count"] -= 10_000  # 0.003, or 9 σ
    biased.loc[rows & (biased["event"] == "ABC"), "count"] += 10_000
    grades = grades_of_measurements(with_statistics(biased))
    failed = {key for key, grade in grades.items() if grade == Grade.INCONSISTENT}
    assert failed == {(REGULAR.name, "isolated"), (REGULAR.name, "ABC")}


def test_a_hexagon_that_was_not_run_still_has_its_predictions_checked():
    comparison = run([hexagon for hexagon in PAPER if hexagon != REGULAR], 10)
    grades = grades_of_measurements(comparison)
    assert {name for (name, _), grade in grades.items() if grade == Grade.NOT_RUN} == {REGULAR.name}
    assert our_predictions(comparison)[REGULAR] == pytest.approx(THEORY[REGULAR], rel=1e-8)


@pytest.mark.parametrize("event", [Crossing.AB, Crossing.BC_A])
def test_measured_columns_scatter_like_one_orientation(audited, event):
    rows, as_one, as_mean = scatter(audited, event)
    sigma = (2 * rows) ** 0.5
    assert abs(as_one - rows) < 2 * sigma
    assert as_mean - rows > 9 * sigma
    assert largest_excess() == pytest.approx(0.00117)


def test_table_two_is_wrong_only_where_it_divides_by_33(audited):
    wrong = select(audited, Part.ERRORS, Grade.WRONG)
    assert len(wrong) == 7
    assert set(wrong["note"]) == {"fits a divisor of 33"}
    suspects = audited.query("hexagon == '13-33' and quantity != 'max'")
    assert suspects["note"].str.endswith("a divisor of 33").all()


def test_table_two_has_the_signed_maximum_of_predicted_less_measured():
    errors, printed = errors_of(Crossing.ISOLATED), published.errors().loc[0, "max"]
    assert errors.low.max() <= printed <= errors.high.max()
    assert -errors.high.min() > printed + 0.001  # the largest in size, and of the other sign


def test_table_two_divides_the_variance_by_n():
    row = published.errors().query("event == 'AB' and hexagons == 'all'")
    entry = Entry(table_two.SOURCE, "all", "AB", "std", row["std"].item())
    by_n = statistics(errors_of(Crossing.AB), 33)["std"]
    by_one_less = Bounded(*(value * (33 / 32) ** 0.5 for value in by_n))
    assert graded(entry, by_n).verdict == Grade.CONSISTENT
    assert graded(entry, by_one_less).verdict == Grade.WRONG


@pytest.mark.parametrize("event", [Crossing.AB, Crossing.PAIRWISE])
@pytest.mark.parametrize("divisor", [21, 33])
def test_rounding_bounds_hold_for_any_unrounded_values(event, divisor):
    errors = Bounded(*(column[12:] for column in errors_of(event)))
    bounds = statistics(errors, divisor)
    random = np.random.default_rng(0)
    for _ in range(200):
        values = np.where(random.random(21) < 0.5, errors.low, errors.high)
        mean = values.sum() / divisor
        std = (((values - mean) ** 2).sum() / divisor) ** 0.5
        for name, value in {"mean": mean, "max": values.max(), "std": std}.items():
            assert bounds[name].low <= value <= bounds[name].high
