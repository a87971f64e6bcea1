"""What Flores, Ziff and Simmons print in arXiv:1407.8163."""

from pathlib import Path

import pandas as pd

from hexrepro.geometry.hexagon import Hexagon

SUMMARY_FILE = Path(__file__).with_name("published_summary.csv")
ERRORS_FILE = SUMMARY_FILE.with_name("published_errors.csv")

SAMPLES = 3_276_800
SIDE_SUM = 2048
ROUNDING = 5e-7  # Table III has six decimals


def summary() -> pd.DataFrame:
    """Table III, indexed by the paper's hexagon number."""
    return pd.read_csv(SUMMARY_FILE, index_col="number")


def errors() -> pd.DataFrame:
    """Table II, with a row for each event and range of hexagons."""
    return pd.read_csv(ERRORS_FILE)


def hexagons() -> list[Hexagon]:
    """The paper's hexagons, in its order."""
    return [Hexagon(side, SIDE_SUM - side) for side in summary()["bottom_side"]]
