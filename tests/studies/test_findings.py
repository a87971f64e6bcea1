"""What the tables, verdict and report say, from sound, faulty and scanty results."""

import re

import numpy as np
import pandas as pd
import pytest
from paper.test_report import PROVENANCE
from pdfs import squeezed, text_of

from hexrepro import Crossing, Hexagon
from hexrepro.analysis.comparison import compare
from hexrepro.analysis.goodness_of_fit import goodness_of_fit
from hexrepro.presentation import numbers, style
from hexrepro.studies.finite_size import figure as finite_size_figure
from hexrepro.studies.finite_size.analysis import LIMIT_COLUMNS, limits, scalings_of
from hexrepro.studies.finite_size.proportions import prototype, shape_name
from hexrepro.studies.finite_size.section import section as finite_size_section
from hexrepro.studies.rare_events.section import section as rare_events_section
from hexrepro.studies.report import write as write_report
from hexrepro.studies.section import verdict_text
from hexrepro.studies.shapes import outlines_figure as shapes_figure
from hexrepro.studies.shapes import residuals_figure
from hexrepro.studies.shapes.analysis import lattice_effects
from hexrepro.studies.shapes.section import section as shapes_section

TRUTH = np.array([0.2, 0.1, 0.1, 0.1, 0.05, 0.05, 0.05, 0.35 - 1e-9, 1e-9])
DRIFT = np.array([-0.1, 0, 0, 0, 0, 0, 0, 0.1, 0])  # divided by the shortest side
SKEW = (5, 2, 7, 3, 4, 5)


def table_of(shape, multiples, samples, predicted=TRUTH, drift=DRIFT):
    random = np.random.default_rng(1)
    hexagons = [Hexagon(*(multiple * side for side in shape)) for multiple in multiples]
    counts = {h: random.multinomial(samples, TRUTH + drift / min(h.sides)) for h in hexagons}
    return compare(
        {h: dict(zip(Crossing, predicted, strict=True)) for h in hexagons},
        {h: dict(zip(Crossing, tally, strict=True)) for h, tally in counts.items()},
    )


def ladder(shape=(3, 1), samples=10**9, **changes):
    return table_of(shape, [2, 3, 4, 6, 8, 12, 16, 32, 64], samples, **changes)


def splitting(shift, error=0.02):
    sides, predicted = np.array([120, 233, 402, 798]), np.array([3e-18, 2e-13, 1e-9, 2e-5])
    measured = predicted * (1 + np.asarray(shift) / sides) ** 18
    columns = {"predicted": predicted, "measured": measured, "stderr": error * measured}
    return pd.DataFrame({"hexagon": [f"{s}x{2048 - s}" for s in sides], "event": ":ABC", **columns})


def test_all_rungs_of_a_shape_share_a_name_and_a_prediction():
    assert shape_name(Hexagon(96, 32)) == shape_name(Hexagon(6, 2)) == "3x1"
    assert prototype(Hexagon(9, 9)) == prototype(Hexagon(256, 256)) == Hexagon(2, 2)
    assert prototype(Hexagon(*(3 * side for side in SKEW))) == Hexagon(10, 4, 14, 6, 8, 10)


@pytest.mark.parametrize(("shape", "events"), [((3, 1), 5), (SKEW, 9)])
def test_a_wrong_prediction_changes_the_verdict_but_not_the_limits(shape, events):
    right, wrong = (scalings_of(ladder(shape, predicted=p)) for p in (TRUTH, TRUTH + DRIFT / 100))
    assert list(limits(right)) == LIMIT_COLUMNS
    assert len(limits(right)) == events
    measured = ["limit", "uncertainty", "spread", "exponent", "bias"]
    assert limits(right)[measured].equals(limits(wrong)[measured])
    assert finite_size_section(right).good
    assert not finite_size_section(wrong).good
    assert "in disagreement" in finite_size_section(wrong).verdict


def test_the_bias_is_the_correction_at_a_side_sum_of_2048():
    row = limits(scalings_of(ladder())).set_index("event").loc["ABC"]
    assert row["bias"] == pytest.approx(0.1 / 512, rel=0.1)
    assert row["exponent"] == pytest.approx(1, abs=0.05)


def test_a_wide_gap_between_rungs_does_no_harm():
    table = limits(scalings_of(table_of((3, 1), [2, 3, 2000, 3000, 4000], 10**6)))
    assert len(table) == 5
    assert (table["z"].abs() < 3).all()


def test_lattice_effects_are_gauged_at_the_shortest_side_and_only_within_the_fit():
    scalings = scalings_of(ladder())
    (effect,) = lattice_effects(scalings, side=50, samples=10**6)
    assert effect.event == "isolated"
    assert effect.size == pytest.approx(-0.1 / 50 / np.sqrt(0.2 * 0.8 / 10**6), rel=0.02)
    assert lattice_effects(scalings, side=2, samples=10**6) == []


@pytest.mark.parametrize(
    ("multiple", "samples", "good", "words"),
    [
        (1000, 10**6, True, "errors, below the noise"),
        (10, 10**6, False, "not below the noise"),
        (1, 10**6, False, "No fitted ladder"),
        (1000, 1, False, "Too few samples"),
    ],
)
def test_the_shapes_verdict_follows_the_counts(multiple, samples, good, words):
    table = table_of(SKEW, [multiple], samples)
    section = shapes_section(table, goodness_of_fit(table), scalings_of(ladder()))
    assert section.good == good
    assert words in section.verdict


@pytest.mark.parametrize(
    ("table", "good", "words"),
    [
        (splitting(0), True, "consistent with theory"),
        (splitting(0.7), True, "0.70(11) sites, accounts for it"),
        (splitting(3), False, "too large for a lattice effect"),
        (splitting([0, 0, 0, 10]), False, "does not account for it"),
        (splitting(0, error=0.9), False, "Too few trials"),
        (splitting(0).assign(measured=0.0, stderr=0.0), False, "Too few trials"),
    ],
)
def test_the_rare_events_verdict_follows_the_ratios(table, good, words):
    section = rare_events_section(table, {"replicas": 128})
    assert section.good == good
    assert words in section.verdict


@pytest.mark.parametrize(
    ("studies", "samples"),
    [
        (("shapes", "finite_size", "rare_events"), 10**6),
        (("shapes",), 1),
        (("finite_size",), 1),
        (("rare_events",), 1),
    ],
)
def test_any_choice_of_studies_gives_a_line_each_and_the_same_pdf_twice(studies, samples, tmp_path):
    sections, figures = [], {}
    if "shapes" in studies:
        shapes = table_of(SKEW, [50], samples)
        sections.append(shapes_section(shapes, fit := goodness_of_fit(shapes)))
        figures["shapes"] = shapes_figure.draw(shapes)
        figures["shapes_residuals"] = residuals_figure.draw(shapes, fit)
    if "finite_size" in studies:
        sections.append(finite_size_section(scalings := scalings_of(ladder(samples=samples))))
        figures["finite_size_3x1"] = finite_size_figure.draw(scalings, "3x1")
    if "rare_events" in studies:
        sections.append(rare_events_section(splitting(0), {"replicas": 16}))
        figures["rare_events"] = style.new_figure(height=1)
    for name, figure in figures.items():
        style.save(figure, tmp_path / f"{name}.pdf")
    paths = sorted(tmp_path.iterdir())

    lines = verdict_text(sections).splitlines()
    assert [line.split(".")[0].lower().replace(" ", "_") for line in lines] == list(studies)
    for name in ("first", "second"):
        write_report(sections, PROVENANCE, paths, tmp_path / name)
    assert (tmp_path / "first").read_bytes() == (tmp_path / "second").read_bytes()

    # Each number stands under its own head.
    text = text_of(tmp_path / "first")
    if "rare_events" in studies:
        assert squeezed("hexagon predicted measured measured/predicted") in text
        assert squeezed("798×1250 2.00×10-5 2.000(40)×10-5 1.000(20)") in text
    if len(studies) == 3:
        deviance, expected = fit.iloc[-1][["deviance", "expected_deviance"]]
        assert squeezed(f"deviance is {deviance:,.1f}, where {expected:,.1f} is expected") in text
        row = limits(scalings).iloc[0]
        limit = numbers.with_error(row["limit"], row["uncertainty"])
        assert re.search(rf"{re.escape(limit)}[^W]*?0\.2000000{row['z']:z.1f}", text)
