"""The stream's version and what it can simulate. Light enough for the Snakefile to import."""

from hexrepro.hexagon import Hexagon

STREAM_VERSION = 1
"""Raise it with any change to the outcome of any sample."""

MAX_SAMPLES = 10**18

MAX_SPAN = 23_000
"""The most that two adjacent sides may add up to: a site's code has 29 bits."""


def check_size(hexagon: Hexagon) -> None:
    """Refuse a hexagon that is too large to simulate."""
    span = max(hexagon.sides[i] + hexagon.sides[i + 1] for i in range(3))
    if span > MAX_SPAN:
        raise ValueError(
            f"{hexagon} is too large to simulate: two adjacent sides add up to {span:,} sites, "
            f"and the limit is {MAX_SPAN:,}"
        )
