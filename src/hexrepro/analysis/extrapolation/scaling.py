"""A ladder with its extrapolation and its prediction, and the JSON file that stores them."""

import dataclasses
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy import special

from hexrepro.analysis.binomial import Floats
from hexrepro.analysis.extrapolation.correction_fit import Fit, Form
from hexrepro.analysis.extrapolation.ladder import Ladder
from hexrepro.analysis.extrapolation.limit import Extrapolation, NoExtrapolation, extrapolate
from hexrepro.analysis.verdict import Outcome, outcome_of
from hexrepro.support.errors import remakeable
from hexrepro.support.files import write_text


@dataclass(frozen=True)
class Scaling:
    """One ladder, its extrapolation if it has one, and the predictions to compare that with."""

    ladder: Ladder
    predicted: Floats  # for one orientation of each event
    extrapolation: Extrapolation | None
    obstacle: str = ""  # why there is no extrapolation

    @property
    def stderr(self) -> Floats:
        """The predicted standard error of `Ladder.measured`."""
        summed = self.predicted * self.ladder.orientations
        variance = summed * (1 - summed) / self.ladder.samples[:, None]
        return np.asarray(np.sqrt(variance) / self.ladder.orientations)

    @property
    def scores(self) -> Floats:
        """(limit − predicted) / uncertainty for each event, or nothing if there is no limit."""
        if self.extrapolation is None:
            return np.empty(0)
        limit = self.extrapolation.limit()
        return np.asarray((limit.value - self.predicted) / limit.error)

    @property
    def outcome(self) -> Outcome:
        """What the limits say of the theory."""
        if self.extrapolation is None:
            return Outcome.TOO_FEW_SAMPLES
        return outcome_of(farthest_p_value(self.scores))


def farthest_p_value(scores: Floats) -> float:
    """A bound on the chance that any limit lies as far out as the farthest does (Bonferroni)."""
    return min(1.0, 2 * len(scores) * float(special.ndtr(-np.abs(scores).max())))


def scaling_of(
    ladder: Ladder, predicted: Floats, forms: Sequence[Form], margin: int = 1
) -> Scaling:
    """Extrapolate a ladder, if it allows that. The prediction plays no part."""
    try:
        return Scaling(ladder, predicted, extrapolate(ladder, forms, margin))
    except NoExtrapolation as obstacle:
        return Scaling(ladder, predicted, None, str(obstacle))


_CLASSES: dict[str, type] = {k.__name__: k for k in (Scaling, Extrapolation, Fit, Form, Ladder)}


def _encoded(value: Any) -> dict[str, Any]:
    """A dataclass or an array as a dict that JSON can hold."""
    if not isinstance(value, np.ndarray):
        return {"kind": type(value).__name__, **vars(value)}
    # The order of the axes in memory decides the order of sums, and so the last bit.
    order = np.argsort(np.negative(value.strides), kind="stable")
    return {"array": value.transpose(order).tolist(), "axes": np.argsort(order).tolist()}


def _decoded(fields: dict[str, Any]) -> Any:
    """The dataclass or array that `_encoded` turned into this dict."""
    if "array" in fields:
        return np.array(fields["array"]).transpose(fields["axes"])
    kind = _CLASSES[fields.pop("kind")]
    # Ask for every field by name, so that a missing one is an error and never takes its default.
    values = [fields[field.name] for field in dataclasses.fields(kind)]
    return kind(*(tuple(value) if isinstance(value, list) else value for value in values))


def write_scalings(scalings: Sequence[Scaling], path: Path) -> None:
    """Write the file of fits, from which `read_scalings` gets every number back exactly."""
    write_text(path, json.dumps(scalings, default=_encoded))


def read_scalings(path: Path) -> list[Scaling]:
    """Read a file of fits. Raise ValueError if it holds anything else."""
    with remakeable(path):
        try:
            scalings = json.loads(path.read_bytes(), object_hook=_decoded)
        except (KeyError, TypeError):
            scalings = None
        if not isinstance(scalings, list) or not all(isinstance(one, Scaling) for one in scalings):
            raise ValueError("it is not a complete file of fits")
        return scalings
