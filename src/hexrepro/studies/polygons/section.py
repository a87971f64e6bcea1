"""The study of polygons in words and tables."""

from pathlib import Path

from hexrepro.analysis.extrapolation.scaling import Scalings
from hexrepro.presentation.numbers import counted
from hexrepro.store.listing import Listing
from hexrepro.studies.limits import series_of
from hexrepro.studies.limits_text import section_on
from hexrepro.studies.section import StoredSection

QUESTION = "Are the probabilities conformally invariant: do the predictions hold in any polygon?"
TEMPLATE = Path(__file__).with_name("section.typ")


def section(scalings: Scalings, listing: Listing) -> StoredSection:
    """The verdict on all polygons together, and their tables."""
    series = series_of(scalings, listing)
    tested = counted(len({one.name for one in series if one.scaling.extrapolation}), "shape")
    return section_on(series, "Polygons", QUESTION, tested, TEMPLATE)
