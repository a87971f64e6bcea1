"""The conformal map from the upper half-plane onto a shape, by the Schwarz–Christoffel formula.

A *prevertex* is the point of the real line that the map takes to a vertex. The unknowns are the
logarithms of the gaps between the prevertices, and they must give each side its length.
"""

import math
import sys
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from flint import arb

from hexrepro.geometry.polygon import Shape, disc_angles
from hexrepro.theory import disc, quadrature, rough_map, side_lengths
from hexrepro.theory.global_state import no_fork
from hexrepro.theory.outline import Outline, outline
from hexrepro.theory.precision import working_digits
from hexrepro.theory.prevertices import Prevertices
from hexrepro.theory.refusals import WIDEN, TooManyDigitsError, UnresolvedError
from hexrepro.theory.shapes import check_predictable
from hexrepro.theory.side_lengths import floats

_FLOAT_DIGITS = 16
_SHARPEST_ANGLE = 1e-12  # in units of π
_MOST_DIGITS_LOST = 11  # beyond this, derivatives in floats say nothing of the error
_MOST_PASSES = 30
_MOST_WORK = 2e8  # nodes times vertices times digits in one pass


class ConformalMap(NamedTuple):
    """A map, given by the gaps between the marks' prevertices 0, …, 1. The last is at infinity.

    Floats are enough even for the tiniest probability, which varies like a modest power of the
    gaps. A gap below the range of floats is kept as text.
    """

    gaps: tuple[float | str, ...]

    @property
    def m2(self) -> float:
        """The third prevertex. A hexagon's are the paper's 0, m₁, m₂, m₃, 1, ∞."""
        return float(self.gaps[0]) + float(self.gaps[1])

    @property
    def prevertices(self) -> Prevertices:
        """The same gaps, as numbers of any precision."""
        with working_digits(_FLOAT_DIGITS):
            return Prevertices(tuple(arb(gap).mid() for gap in self.gaps))


def conformal_map(shape: Shape) -> ConformalMap:
    """The map from the upper half-plane onto the shape."""
    gaps = solve(shape, _FLOAT_DIGITS).gaps
    return ConformalMap(tuple(_float_or_text(gap) for gap in gaps))


def _float_or_text(gap: arb) -> float | str:
    """The gap as a float or, if it is too small for one, as decimal text."""
    return float(gap) if gap > sys.float_info.min else str(gap.str(17, radius=False))


def solve(shape: Shape, digits: int) -> Prevertices:
    """The points 0, …, 1, ∞ that map to the marks, each gap verified to ``digits`` digits."""
    if degrees := disc_angles(shape):
        with working_digits(digits + 4):
            return _from_0_to_1(disc.prevertices(degrees))
    check_predictable(shape)
    with working_digits(digits + 3 * _MOST_DIGITS_LOST + 2 * _MOST_PASSES):
        angles, log_sides, marks = _bluntest_last(outline(shape))
        relative_sides = floats([side - log_sides[0] for side in log_sides])  # size costs digits
    if min(floats(angles)) < _SHARPEST_ANGLE:
        raise UnresolvedError(
            f"a corner is too sharp for the conformal map to be resolved; {WIDEN}"
        )
    with np.errstate(under="ignore"):  # whatever the caller has set: tiny terms may round to 0
        rough = rough_map.solve(floats(angles), relative_sides)
        log_gaps = _polish(angles, log_sides, rough, digits)
    with working_digits(digits + 4):
        points = Prevertices(tuple(log_gap.exp() for log_gap in log_gaps))
        return _from_0_to_1(_marks_alone(points, marks))


def _from_0_to_1(points: Prevertices) -> Prevertices:
    """Scale the gaps so that they add up to 1."""
    total = sum(points.gaps)
    return Prevertices(tuple((gap / total).mid() for gap in points.gaps))


def _bluntest_last(given: Outline) -> Outline:
    """Renumber the vertices so that the one with the largest angle is last.

    The last prevertex is at infinity, where a sharp corner would cost digits.
    """
    angles, log_sides, marks = given
    bluntest = max(range(len(angles)), key=lambda k: (float(angles[k]), k))
    first = bluntest + 1
    return Outline(
        angles[first:] + angles[:first],
        log_sides[first:] + log_sides[:first],
        [(mark - first) % len(angles) for mark in marks],
    )


def _marks_alone(points: Prevertices, marks: list[int]) -> Prevertices:
    """The marks' prevertices alone, after a Möbius map that takes the last mark to infinity."""
    infinity = len(points.gaps) + 1  # the number of the point that is there now
    kept = sorted({*marks, infinity})
    turns = (kept.index(marks[-1]) + 1) % len(kept)
    turned = _subset(points, kept[:-1]).rotated(turns)
    return _subset(turned, [(kept.index(mark) - turns) % len(kept) for mark in marks[:-1]])


def _subset(points: Prevertices, finite: list[int]) -> Prevertices:
    """The finite points with these numbers, and the point at infinity."""
    return Prevertices(tuple(points.distance(*pair) for pair in pairwise(finite)))


def _polish(
    angles: list[arb], log_sides: list[arb], rough: rough_map.Trial, digits: int
) -> list[arb]:
    """Newton's iteration with the rough map's derivatives, each pass on a finer rule.

    It ends when gaps that were fitted on one rule give every side on the next, so closely that
    the worst-determined combination of their logarithms is within 10^−digits.
    """
    start, _, slopes = rough
    with no_fork:
        left, values, right = np.linalg.svd(slopes, full_matrices=False)
    if not values[-2] > 10.0**-_MOST_DIGITS_LOST:  # the last is zero: the scale of the gaps is free
        raise UnresolvedError(f"a spike or neck is too narrow for the conformal map; {WIDEN}")
    inverse = (left[:, :-1] / values[:-1] @ right[:-1]).T
    lost = math.ceil(-math.log10(values[-2]))
    goal, fitted = digits + max(0, lost), digits + max(4, lost + 2)
    spans = side_lengths.spans(floats(angles), start)
    nodes = sum(quadrature.span_size(goal, span) for span in spans)
    if nodes * (len(angles) + 8) * goal > _MOST_WORK:  # making a node costs like 8 vertices
        raise TooManyDigitsError("the conformal map would take too long; simplify the outline")
    # At a sharp corner, α − 1 has fewer digits of α.
    spare = math.ceil(-math.log10(min(floats(angles))))
    log_gaps, accuracy, known = [*map(arb, start.tolist())], 0, rough_map.DIGITS
    for _ in range(_MOST_PASSES):
        checking = accuracy >= fitted
        accuracy = max(accuracy + 2, min(fitted, known + rough_map.DIGITS))
        with working_digits(accuracy + spare):
            found = side_lengths.precisely(angles, log_gaps, accuracy)
            excess = [length - side for length, side in zip(found, log_sides, strict=True)]
            mean = sum(excess, arb(0)) / len(excess)
            misfit = [entry - mean for entry in excess]
            size = math.hypot(*(float(entry.abs_upper()) for entry in misfit))
            if checking and size < 10.0**-goal:
                return log_gaps
            if not size < 1e-6:
                break
            step = (inverse @ floats(misfit)).tolist()
            log_gaps = [(y - dy).mid() for y, dy in zip(log_gaps, step, strict=True)]
        known = min(accuracy, rough_map.DIGITS - math.ceil(math.log10(size)))
    raise UnresolvedError(f"the conformal map did not settle; {WIDEN}")
