"""The Schwarz–Christoffel parameter problem: from the six sides to the prevertices."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from flint import arb, arb_mat

from hexrepro.theory.precision import UnresolvedError, working_digits
from hexrepro.theory.prevertices import Prevertices

_ROUGH_DIGITS = 6
_ITERATIONS = 40
_MOST_CROWDING = 150  # natural logarithm of the largest ratio of two gaps
_REGULAR = (2, 1, 1, 2)  # the gaps of the regular hexagon: m = 1/3, 1/2, 2/3


class ConformalMap(NamedTuple):
    """The map's parameters as floats.

    That is enough even for the tiniest probability, which varies like a modest power of the gaps.
    """

    m2: float
    gaps: tuple[float, ...]  # between 0, m₁, m₂, m₃ and 1

    @property
    def prevertices(self) -> Prevertices:
        """The points with exactly these gaps."""
        return Prevertices(tuple(map(arb, self.gaps)))


def conformal_map(sides: Sequence[float]) -> ConformalMap:
    """The map from the upper half-plane onto the hexagon with these six sides."""
    gaps = tuple(map(float, solve(sides, digits=16).gaps))
    return ConformalMap(gaps[0] + gaps[1], gaps)


def solve(sides: Sequence[float], digits: int) -> Prevertices:
    """The points 0, m₁, m₂, m₃, 1, ∞ that map to the corners, each gap to ``digits`` digits."""
    with working_digits(_ROUGH_DIGITS):
        log_gaps = [arb(gap).log() for gap in _REGULAR]
    # Most steps are spent far from the answer, where a coarse rule does as well.
    for accuracy in (_ROUGH_DIGITS, digits):
        log_gaps = _gauss_newton(sides, log_gaps, accuracy)
    with working_digits(digits):
        gaps = [log_gap.exp() for log_gap in log_gaps]
        return Prevertices(tuple((gap / sum(gaps)).mid() for gap in gaps))


def side_lengths(points: Prevertices, digits: int) -> list[arb]:
    """The six sides of the hexagon with these prevertices, up to a common factor.

    Each is ∫ ∏ |ζ − x|^{−1/3} dζ over a gap (the paper's Eq. 1). The factor spread^{1/15} makes
    that Möbius invariant, so every side can be rotated to the first gap, away from infinity.
    """
    lengths = []
    for turns in range(6):
        turned = points.rotated(turns)
        integral = sum(
            weight / math.prod(distances, start=arb(1)).root(3)
            for weight, distances in turned.samples(0, digits)
        )
        lengths.append(turned.spread().root(15) * integral)
    return lengths


def _gauss_newton(sides: Sequence[float], log_gaps: list[arb], digits: int) -> list[arb]:
    """Fit all six sides. Three ratios would fix the shape, but lose sight of a short side."""
    working = digits + 4
    with working_digits(working):
        jacobian, size = None, arb(1)
        for _ in range(_ITERATIONS):
            misfit = _misfit(sides, log_gaps, working)
            if jacobian is None or size > 1e-3:  # close to the answer it hardly changes
                jacobian = _jacobian(sides, log_gaps, misfit, working)
            normal = jacobian.transpose()
            step = (normal * jacobian).solve(normal * misfit, algorithm="approx").entries()
            size = max(abs(entry.mid()) for entry in step)
            # Far away the linear model overshoots, so a step at most doubles the crowding.
            damping = min(arb(1), ((2 + _crowding(log_gaps)) / size).mid()) if size > 1 else 1
            log_gaps = [
                (y - damping * dy).mid() for y, dy in zip(log_gaps, [*step, 0], strict=True)
            ]
            # The sides close, and so fit, only if the quadrature is as good as it should be.
            if all(abs(entry) * 10**digits < 1 for entry in [*step, *misfit.entries()]):
                return log_gaps
            if not _crowding(log_gaps) < _MOST_CROWDING:
                break
    raise UnresolvedError(
        "the sides differ too much in length for the conformal map to be resolved"
    )


def _crowding(log_gaps: list[arb]) -> float:
    return float(max(log_gaps) - min(log_gaps))


def _misfit(sides: Sequence[float], log_gaps: list[arb], digits: int) -> arb_mat:
    """A column of log(length found / length wanted), less its mean, since size is immaterial."""
    lengths = side_lengths(Prevertices(tuple(y.exp() for y in log_gaps)), digits)
    logs = [(length / side).log() for length, side in zip(lengths, sides, strict=True)]
    return arb_mat([[entry - sum(logs) / 6] for entry in logs])


def _jacobian(sides: Sequence[float], log_gaps: list[arb], misfit: arb_mat, digits: int) -> arb_mat:
    """Forward differences of the misfit in the first three gaps. The last only sets the scale."""
    nudge = arb(10) ** -(digits // 2)
    nudged = [[*log_gaps[:k], log_gaps[k] + nudge, *log_gaps[k + 1 :]] for k in range(3)]
    rows = [(_misfit(sides, y, digits) - misfit).entries() for y in nudged]
    return (arb_mat(rows).transpose() / nudge).mid()
