"""The job in which theory and simulation meet."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from hexrepro.analysis.comparison import compare
from hexrepro.store.counts import total
from hexrepro.store.listing import Listing, read_results


def comparison_table(
    listing: Listing, merged: Sequence[Path], predictions: Sequence[Mapping[Any, float]]
) -> pd.DataFrame:
    """Put each run's counts beside its prediction. Both come in the order of the listing."""
    counts = [total(shards) for _, shards in read_results(listing, merged)]
    predictions_by_name = dict(zip(listing, predictions, strict=True))
    counts_by_name = dict(zip(listing, counts, strict=True))
    return compare(predictions_by_name, counts_by_name)
