"""The paper's Table I, and its check against the formulas."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from numpy.polynomial import Polynomial

from hexrepro.crossing import Crossing
from hexrepro.theory.alternating import probabilities
from hexrepro.theory.powers import POWERS

Limit = Literal["0", "infinity"]

_G1, _G2 = math.gamma(1 / 3), math.gamma(2 / 3)
_SMALL_RATIOS = (1 / 110, 1 / 75, 1 / 50, 1 / 35, 1 / 25)  # R, or 1/R for the other limit


@dataclass(frozen=True)
class Asymptote:
    """As R tends to ``limit``, the event's probability behaves like coefficient × R^power."""

    event: Crossing
    limit: Limit
    coefficient: float
    latex_coefficient: str
    typst_coefficient: str

    @property
    def power(self) -> int:
        """The exponent of R."""
        small, large = POWERS[self.event]
        return small if self.limit == "0" else -large

    @property
    def latex(self) -> str:
        """The whole formula, without dollar signs."""
        return self.latex_coefficient + self._factor("{}")

    @property
    def typst(self) -> str:
        """The same in typst."""
        return self.typst_coefficient + self._factor("()")

    def _factor(self, brackets: str) -> str:
        exponent = str(self.power)
        bare = len(exponent) == 1 or (brackets == "()" and self.power > 0)
        return f" R^{exponent if bare else exponent.join(brackets)}" if self.power else ""

    def __call__(self, ratio: float) -> float:
        return self.coefficient * ratio**self.power


class Check(NamedTuple):
    """An entry of Table I beside the coefficient that the formulas give."""

    asymptote: Asymptote
    extrapolated: float

    @property
    def printed(self) -> float:
        """The coefficient in the paper."""
        return self.asymptote.coefficient

    @property
    def relative_error(self) -> float:
        """extrapolated / printed − 1."""
        return self.extrapolated / self.printed - 1


TABLE = (
    Asymptote(Crossing.ISOLATED, "0", 1.0, "1", "1"),
    Asymptote(
        Crossing.AB,
        "0",
        _G1**4 / (3 * _G2**5),
        r"\frac{\Gamma(1/3)^4}{3\,\Gamma(2/3)^5}",
        r"(Gamma(1\/3)^4) / (3 Gamma(2\/3)^5)",
    ),
    Asymptote(
        Crossing.ABC,
        "0",
        2 * _G1**4 / (3 * _G2**5),
        r"\frac{2\,\Gamma(1/3)^4}{3\,\Gamma(2/3)^5}",
        r"(2 Gamma(1\/3)^4) / (3 Gamma(2\/3)^5)",
    ),
    Asymptote(
        Crossing.BC_A,
        "0",
        _G1**22 / (5 * 3**8 * _G2**23),
        r"\frac{\Gamma(1/3)^{22}}{5 \cdot 3^8\,\Gamma(2/3)^{23}}",
        r"(Gamma(1\/3)^22) / (5 dot 3^8 Gamma(2\/3)^23)",
    ),
    Asymptote(
        Crossing.PAIRWISE,
        "0",
        _G1**53 / (50 * 3**18 * _G2**55),
        r"\frac{\Gamma(1/3)^{53}}{50 \cdot 3^{18}\,\Gamma(2/3)^{55}}",
        r"(Gamma(1\/3)^53) / (50 dot 3^18 Gamma(2\/3)^55)",
    ),
    Asymptote(
        Crossing.ISOLATED,
        "infinity",
        2 * _G1**4 / (3 * _G2**5),
        r"\frac{2\,\Gamma(1/3)^4}{3\,\Gamma(2/3)^5}",
        r"(2 Gamma(1\/3)^4) / (3 Gamma(2\/3)^5)",
    ),
    Asymptote(
        Crossing.AB,
        "infinity",
        _G1**4 / (3 * _G2**5),
        r"\frac{\Gamma(1/3)^4}{3\,\Gamma(2/3)^5}",
        r"(Gamma(1\/3)^4) / (3 Gamma(2\/3)^5)",
    ),
    Asymptote(Crossing.ABC, "infinity", 1 / 2, "1/2", r"1\/2"),
    Asymptote(
        Crossing.BC_A,
        "infinity",
        _G1 / _G2**2,
        r"\frac{\Gamma(1/3)}{\Gamma(2/3)^2}",
        r"(Gamma(1\/3)) / (Gamma(2\/3)^2)",
    ),
    Asymptote(Crossing.PAIRWISE, "infinity", 1 / 2, "1/2", r"1\/2"),
)


def check() -> list[Check]:
    """Extrapolate the paper's integrals to both limits, for each entry of `TABLE`.

    The hexagon is then a triangle with its corners cut off, and the natural small quantity is
    the cut over the triangle's side, t = r / (1 + 2r), with r = R or 1/R. Probability over
    t^|power| is extrapolated as a polynomial in t, without using the printed coefficient.
    """
    cuts = [r / (1 + 2 * r) for r in _SMALL_RATIOS]
    values = {
        "0": [probabilities(r) for r in _SMALL_RATIOS],
        "infinity": [probabilities(1 / r) for r in _SMALL_RATIOS],
    }
    checks = []
    for entry in TABLE:
        rows = zip(cuts, values[entry.limit], strict=True)
        scaled = [row[entry.event] / cut ** abs(entry.power) for cut, row in rows]
        checks.append(Check(entry, float(Polynomial.fit(cuts, scaled, len(cuts) - 1)(0))))
    return checks
