"""The paper's Table I, and its check against the formulas."""

import math
from typing import Literal, NamedTuple

from numpy.polynomial import Polynomial

from hexrepro.crossing import Crossing
from hexrepro.theory.alternating import probabilities
from hexrepro.theory.powers import POWERS

_G1, _G2 = math.gamma(1 / 3), math.gamma(2 / 3)
_SMALL_RATIOS = (1 / 110, 1 / 75, 1 / 50, 1 / 35, 1 / 25)  # R, or 1/R for the other limit


class Asymptote(NamedTuple):
    """As R tends to ``limit``, the event's probability behaves like coefficient × R^power.

    The coefficient is above × Γ(1/3)^thirds / (below × 3^threes × Γ(2/3)^two_thirds).
    """

    event: Crossing
    limit: Literal["0", "infinity"]
    above: int = 1
    thirds: int = 0
    below: int = 1
    threes: int = 0
    two_thirds: int = 0

    @property
    def coefficient(self) -> float:
        """As the paper prints it."""
        return (
            self.above * _G1**self.thirds / (self.below * 3.0**self.threes * _G2**self.two_thirds)
        )

    @property
    def power(self) -> int:
        """The exponent of R."""
        small, large = POWERS[self.event]
        return small if self.limit == "0" else -large

    def __call__(self, ratio: float) -> float:
        return self.coefficient * ratio**self.power


TABLE = (
    Asymptote(Crossing.ISOLATED, "0"),
    Asymptote(Crossing.AB, "0", thirds=4, threes=1, two_thirds=5),
    Asymptote(Crossing.ABC, "0", above=2, thirds=4, threes=1, two_thirds=5),
    Asymptote(Crossing.BC_A, "0", thirds=22, below=5, threes=8, two_thirds=23),
    Asymptote(Crossing.PAIRWISE, "0", thirds=53, below=50, threes=18, two_thirds=55),
    Asymptote(Crossing.ISOLATED, "infinity", above=2, thirds=4, threes=1, two_thirds=5),
    Asymptote(Crossing.AB, "infinity", thirds=4, threes=1, two_thirds=5),
    Asymptote(Crossing.ABC, "infinity", below=2),
    Asymptote(Crossing.BC_A, "infinity", thirds=1, two_thirds=2),
    Asymptote(Crossing.PAIRWISE, "infinity", below=2),
)


def extrapolated() -> dict[Asymptote, float]:
    """The coefficient that the paper's integrals give for each entry of `TABLE`.

    The hexagon is then a triangle with its corners cut off, and the natural small quantity is
    the cut over the triangle's side, t = r / (1 + 2r), with r = R or 1/R. Probability over
    t^|power| is extrapolated as a polynomial in t, without using the printed coefficient.
    """
    cuts = [r / (1 + 2 * r) for r in _SMALL_RATIOS]
    values = {
        "0": [probabilities(r) for r in _SMALL_RATIOS],
        "infinity": [probabilities(1 / r) for r in _SMALL_RATIOS],
    }
    found = {}
    for entry in TABLE:
        rows = zip(cuts, values[entry.limit], strict=True)
        scaled = [row[entry.event] / cut ** abs(entry.power) for cut, row in rows]
        found[entry] = float(Polynomial.fit(cuts, scaled, len(cuts) - 1)(0))
    return found
