"""What goes into ``report.pdf``. The wording and layout are in ``templates/report*.typ``."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from hexrepro.analysis.goodness_of_fit import DRAWS
from hexrepro.analysis.verdict import DOUBT_BELOW, REJECT_BELOW, Outcome, Verdict, judge
from hexrepro.paper import published
from hexrepro.paper.report import audit_section as audit_tables
from hexrepro.paper.report import verdict_text
from hexrepro.paper.tables import asymptotes as asymptotes_table
from hexrepro.paper.tables import errors as errors_table
from hexrepro.paper.tables import summary as summary_table
from hexrepro.presentation import numbers
from hexrepro.presentation.document import compile_pdf
from hexrepro.presentation.origin import origin


def write_report(
    tables: Mapping[str, pd.DataFrame],
    provenance: Mapping[str, Any],
    figures: Iterable[str | Path],
    output: str | Path,
) -> None:
    """Set the report from the tables comparison, fit, errors, asymptotes and audit."""
    comparison, fit, audit = tables["comparison"], tables["fit"], tables["audit"]
    verdict = judge(comparison, fit)
    data = {
        "verdict": {
            "good": verdict.outcome in (Outcome.REPRODUCED, Outcome.CONSISTENT),
            "headline": verdict_text.HEADLINES[verdict.outcome],
            "run": verdict_text.on_the_run(verdict),
            "paper": verdict_text.on_the_paper(audit),
        },
        "paper": {"hexagons": len(published.hexagons()), "samples": f"{published.SAMPLES:,}"},
        "fit": _fit(verdict, fit),
        "summary": summary_table.printed(comparison, fit),
        "errors": errors_table.printed(tables["errors"]),
        "asymptotes": asymptotes_table.printed(tables["asymptotes"]),
        "audit": audit_tables.findings(audit),
        "origin": origin(provenance),
        "provenance": _provenance(provenance),
    }
    compile_pdf(Path(__file__).with_name("report.typ"), data, figures, output)


def _fit(verdict: Verdict, fit: pd.DataFrame) -> dict[str, str]:
    overall = fit.iloc[-1]
    return {
        "deviance": f"{overall['deviance']:,.1f}",
        "expected": f"{overall['expected_deviance']:,.1f}",
        "p": numbers.p_statement(verdict.p_value),
        "z": f"{abs(verdict.worst_z):.1f}",
        "outlier_p": numbers.p_statement(verdict.outlier_p_value),
        "draws": f"{DRAWS:,}",
        "reject": str(REJECT_BELOW),
        "doubt": str(DOUBT_BELOW),
    }


def _provenance(provenance: Mapping[str, Any]) -> dict[str, object]:
    samples = list(provenance["samples"].values())
    each = " to ".join(f"{n:,}" for n in sorted({min(samples), max(samples)}))
    libraries = sorted(provenance["libraries"].items())
    return {
        **{key: str(provenance[key]) for key in ("package", "stream", "kernel", "seed", "counts")},
        "samples": f"{sum(samples):,} in all, {each} for each hexagon",
        "libraries": ", ".join(f"{name}\N{NO-BREAK SPACE}{version}" for name, version in libraries),
        "different": provenance["archive"]["different"],
    }
