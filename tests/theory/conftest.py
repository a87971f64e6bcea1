import csv
from collections import defaultdict
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def reference():
    """hexagon name -> quantity -> its value to 20 digits, as text."""
    values = defaultdict(dict)
    with (Path(__file__).parents[1] / "data" / "theory.csv").open() as file:
        for row in csv.DictReader(file):
            values[row["hexagon"]][row["quantity"]] = row["value"]
    assert len(values) == 38
    return dict(values)
