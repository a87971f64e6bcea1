"""How many steps the walkers take at a time. It affects the speed, and never an outcome."""

from typing import NamedTuple

from hexrepro.geometry.domain import Domain


class StrideLengths(NamedTuple):
    """The steps in each kind of stride, which must be even numbers. `kernel` says what they are."""

    blind: int  # or 0, for careful strides only
    careful: int
    short: int = 0
    repeats: int = 0  # how many short strides a stuck walker takes in each round, if any


# The first row that has no more than the domain's cells applies. The optimum is flat to about 10%.
_FOR_HEXAGONS = (
    (20_000_000, StrideLengths(96, 64)),
    (1_000_000, StrideLengths(40, 32)),
    (100_000, StrideLengths(32, 32)),
    (20_000, StrideLengths(20, 32)),
    (1_000, StrideLengths(12, 24)),
    (100, StrideLengths(0, 32)),
    (0, StrideLengths(0, 16)),
)
_FOR_CHARTS = (
    (20_000_000, StrideLengths(96, 24, short=12, repeats=6)),
    (2_000_000, StrideLengths(64, 16, short=8, repeats=6)),
    (300_000, StrideLengths(48, 16, short=8, repeats=6)),
    (50_000, StrideLengths(32, 16, short=8, repeats=4)),
    (10_000, StrideLengths(16, 16, short=8, repeats=2)),
    (300, StrideLengths(8, 24)),
    (100, StrideLengths(8, 16)),
    (0, StrideLengths(0, 16)),
)


def stride_lengths(domain: Domain) -> StrideLengths:
    """The lengths that were measured to be fastest for a domain of this size."""
    table = _FOR_HEXAGONS if domain.is_site_hexagon else _FOR_CHARTS
    return next(lengths for cells, lengths in table if domain.cells >= cells)
