"""A first fit of the prevertices, in double precision, by Levenberg–Marquardt iteration.

All n sides are fitted. n − 3 ratios would fix the shape, but could leave a short side far off.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hexrepro.theory import quadrature, side_lengths
from hexrepro.theory.global_state import no_fork
from hexrepro.theory.morph import Morph
from hexrepro.theory.quadrature import Array
from hexrepro.theory.refusals import WIDEN, UnresolvedError

DIGITS = 15
_LOOK_AHEAD = 4  # steps in a row that may be taken to lower the error
_PATIENCE = 20  # trials without progress, after which a fit has stalled
_ROUNDING = 1e-11  # an error that may be noise, if it will not fall
_MOST_NODES = 100_000  # in one trial
_MOST_TRIALS = 1000
_MOST_WORK = 5e8  # nodes times vertices in all trials


class Trial(NamedTuple):
    """A guess at the gaps, and how far the sides that it gives are from those wanted."""

    log_gaps: Array
    misfit: Array  # log(length found / length wanted), less its mean, since size is immaterial
    slopes: Array  # the derivative of each side's misfit (row) in each log_gap (column)

    @property
    def error(self) -> float:
        """The Euclidean norm of the misfit."""
        return float(np.linalg.norm(self.misfit))

    def improved(self, damping: float) -> Array:
        """The log_gaps after one Levenberg–Marquardt step. More damping makes it shorter."""
        # The last singular value is left out. It is 0, because the scale of the gaps is free.
        left, values, right = np.linalg.svd(self.slopes, full_matrices=False)
        gains = values[:-1] / (values[:-1] ** 2 + damping * self.error**2 + 1e-30)
        return np.asarray(self.log_gaps - (self.misfit @ left[:, :-1] * gains) @ right[:-1])


@dataclass
class _Search:
    """The polygon being fitted, and the effort spent so far."""

    angles: Array
    log_sides: Array
    trials: int = 0
    work: int = 0
    oversized: int = 0  # trials that were skipped because they needed too many nodes

    def fit(self, log_gaps: Array, tolerance: float) -> Trial | None:
        """Improve the gaps until the error is within the tolerance or rounding. None if stalled."""
        self.trials += 1
        best, damping = self._trial(log_gaps), 1e-2
        record, deadline = best.error, self.trials + _PATIENCE
        while self.trials < deadline:
            if best.error < tolerance:
                return best
            better = self._better(best, damping)
            if best.error < 1e-15 * len(self.angles) * (1 + np.abs(best.log_gaps).max()):
                return better or best
            if better:
                best = better
                damping /= 4
            else:
                damping *= 8
            if best.error < record * 0.7:
                record, deadline = best.error, self.trials + _PATIENCE
        return best if best.error < _ROUNDING else None

    def _better(self, start: Trial, damping: float) -> Trial | None:
        """A trial with a smaller error than ``start``, within a few steps of it, or None.

        With spikes and necks the error has curved valleys. One step may leave the valley and
        raise the error, while the next few return to it lower down.
        """
        trial = start
        for _ in range(_LOOK_AHEAD):
            with no_fork:
                log_gaps = trial.improved(damping)
            if not self._affords(log_gaps):
                break
            previous, trial = trial, self._trial(log_gaps)
            if trial.error < start.error:
                return trial
            if previous is not start and not trial.error < previous.error:
                break
        return None

    def _affords(self, log_gaps: Array) -> bool:
        """Count a trial's work, and say whether it is cheap enough. Refuse if all is spent."""
        spans = side_lengths.spans(self.angles, log_gaps)
        nodes = sum(quadrature.span_size(DIGITS, span) for span in spans)
        self.trials += 1
        if nodes > _MOST_NODES:
            self.oversized += 1
        else:
            self.work += nodes * len(self.angles)
        if self.oversized > _PATIENCE // 2:
            raise UnresolvedError(
                "a channel is too long for the conformal map to be resolved; shorten or widen it"
            )
        if self.trials > _MOST_TRIALS or self.work > _MOST_WORK:
            raise UnresolvedError(
                f"the outline is too intricate for its conformal map to be found; {WIDEN}"
            )
        return nodes <= _MOST_NODES

    def _trial(self, log_gaps: Array) -> Trial:
        """Integrate the sides that these gaps give, and compare them with those wanted."""
        logs, slopes = side_lengths.in_floats(self.angles, log_gaps, DIGITS)
        misfit = logs - self.log_sides
        return Trial(log_gaps, misfit - misfit.mean(), slopes - slopes.mean(axis=0))


def solve(angles: Array, log_sides: Array) -> Trial:
    """The best fit that rounding allows, starting from the regular polygon's prevertices.

    Aiming straight at the polygon nearly always works. If that stalls, as when a neck closes on
    the way, the fit goes through intermediate shapes of the `Morph`.
    """
    count = len(angles)
    search = _Search(angles, log_sides)
    morph = Morph(angles, log_sides)
    log_gaps = np.log(np.diff(-1 / np.tan(np.pi * np.arange(1, count) / count)))
    done, goal = 0.0, 1.0  # fractions of the morph
    while True:
        search.angles, search.log_sides = morph.at(goal)
        found = search.fit(log_gaps, tolerance=0 if goal == 1 else (1 - goal) / 100)
        if found is None:
            goal -= (goal - done) / 4 if goal == 1 else (goal - done) / 2
        elif goal == 1:
            return found
        else:
            log_gaps = found.log_gaps
            stride = goal - done
            done = goal
            goal = min(1, done + 2 * stride)
