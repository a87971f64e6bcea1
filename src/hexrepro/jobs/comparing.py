"""The job in which theory and simulation meet."""

from collections.abc import Sequence
from pathlib import Path

from hexrepro.analysis.comparison import Frame, compare
from hexrepro.store.counts import total
from hexrepro.store.listing import Listing, read_results
from hexrepro.theory.shapes import Probabilities


def table(listing: Listing, merged: Sequence[Path], theory: Sequence[Probabilities]) -> Frame:
    """Put each run's counts beside its prediction. Both come in the order of the listing."""
    counts = [total(shards) for _, shards in read_results(listing, merged)]
    return compare(dict(zip(listing, theory, strict=True)), dict(zip(listing, counts, strict=True)))
