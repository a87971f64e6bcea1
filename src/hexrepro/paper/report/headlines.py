"""Writing the verdict, as text and as LaTeX macros."""

from pathlib import Path

import pandas as pd

from hexrepro.analysis.verdict import judge
from hexrepro.paper.report.verdict_text import verdict_text
from hexrepro.paper.tables.macros import macros
from hexrepro.store.listing import Listing
from hexrepro.support.files import write_text


def write(
    comparison: pd.DataFrame,
    fit: pd.DataFrame,
    audit: pd.DataFrame,
    listing: Listing,
    text: Path,
    tex: Path,
) -> None:
    """Write ``verdict.txt`` and ``macros.tex``."""
    verdict = judge(comparison, fit, listing)
    write_text(text, verdict_text(verdict, audit))
    write_text(tex, macros(verdict, audit))
