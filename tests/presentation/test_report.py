import re

import pandas as pd
import pytest
from analysis.synthetic import PAPER, REGULAR, THEORY, UNEVEN, run

from hexrepro.analysis.comparison import read_table, write_table
from hexrepro.analysis.goodness_of_fit import goodness_of_fit
from hexrepro.analysis.verdict import judge
from hexrepro.paper.audit import audit as auditing
from hexrepro.paper.report.content import write_report
from hexrepro.paper.report.verdict_text import verdict_text
from hexrepro.paper.tables.macros import macros
from hexrepro.paper.tables.relative_errors import relative_errors
from hexrepro.presentation import style
from hexrepro.presentation.document import TEMPLATES, compile_pdf
from hexrepro.presentation.origin import origin
from hexrepro.theory import asymptotes

PROVENANCE = {
    "package": "1.0.0",
    "stream": 1,
    "kernel": "0f",
    "seed": 7,
    "counts": "simulated",
    "samples": {"4x4": 10},
    "libraries": {"numpy": "2"},
    "archive": {"compared": 2, "different": ["a shard"]},
}


@pytest.fixture
def tables_of(tmp_path, monkeypatch):
    """The report's tables for a run, as read back from their files."""
    monkeypatch.setattr(auditing, "predict", THEORY.get)

    def tables(comparison):
        limits = [
            (entry.coefficient, entry.coefficient, "consistent") for entry in asymptotes.TABLE
        ]
        made = {
            "comparison": comparison,
            "fit": goodness_of_fit(comparison, 999),
            "errors": relative_errors(comparison),
            "audit": auditing.audit(comparison),
            "asymptotes": pd.DataFrame(limits, columns=["coefficient", "extrapolated", "verdict"]),
        }
        for name, table in made.items():
            write_table(table, tmp_path / f"{name}.csv")
        return {name: read_table(tmp_path / f"{name}.csv") for name in made}

    return tables


@pytest.fixture(scope="module")
def figures(tmp_path_factory):
    """A blank for each figure that the templates ask for."""
    text = "".join(path.read_text("utf-8") for path in TEMPLATES.glob("report*.typ"))
    folder = tmp_path_factory.mktemp("figures")
    paths = [folder / f"{name}.pdf" for name in re.findall(r'#plot\("(\w+)"', text)]
    style.save(style.new_figure(height=2), *paths)
    return paths


@pytest.mark.parametrize(
    ("hexagons", "samples"), [(PAPER, 4096), ([REGULAR], 1), ([UNEVEN], 50), (THEORY, 10**7)]
)
def test_any_run_gives_the_same_report_twice(tables_of, figures, tmp_path, hexagons, samples):
    tables = tables_of(run(hexagons, samples))
    for name in "ab":
        write_report(tables, PROVENANCE, figures, tmp_path / f"{name}.pdf")
    pdf = (tmp_path / "a.pdf").read_bytes()
    assert pdf.startswith(b"%PDF")
    assert pdf == (tmp_path / "b.pdf").read_bytes()
    assert b"CreationDate" not in pdf


def test_data_is_never_taken_for_markup(tmp_path):
    template = tmp_path / "page.typ"
    template.write_text('#import "page.typ": *\n#assert.eq(shown(data.words).text, data.words)')
    compile_pdf(template, {"words": '#panic("run") *bold* $x'}, [], tmp_path / "out.pdf")
    assert (tmp_path / "out.pdf").exists()


@pytest.mark.parametrize(
    ("counts", "compared", "different", "words"),
    [
        ("archived", 0, [], "were archived"),
        ("simulated", 0, [], "None of its shards"),
        ("simulated", 5, [], "identical to the archive in the 5 shards"),
        ("simulated", 5, ["x"], "DIFFER from the archive in 1 of the 5 shards"),
    ],
)
def test_report_says_where_the_counts_came_from(counts, compared, different, words):
    archive = {"compared": compared, "different": different}
    assert words in origin({"counts": counts, "archive": archive})


def test_verdict_and_macros_carry_the_numbers_of_the_run(tables_of):
    tables = tables_of(run(PAPER[:3], 1000))
    verdict = judge(tables["comparison"], tables["fit"])
    run_line, paper_line = verdict_text(verdict, tables["audit"]).splitlines()
    assert f"p = {verdict.p_value:.2f} on 3 hexagons with 1,000 samples each" in run_line
    assert "2 misprinted formulas" in paper_line
    defined = dict(
        re.findall(r"\\newcommand{\\([A-Za-z]+)}{(.*)}", macros(verdict, tables["audit"]))
    )
    assert defined["hexTotalSamples"] == r"\ensuremath{3{,}000}"
    assert defined["hexConsistentMeasurements"] == r"\ensuremath{15}"
    assert defined["hexLargestPredictionError"] == r"\ensuremath{3.6{\times}10^{-5}}"
