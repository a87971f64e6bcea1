"""A ladder's limit beside its prediction, and the file in which the fits are kept."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Any, TypeAlias

import numpy as np
from scipy import special

from hexrepro.analysis.binomial import Floats
from hexrepro.analysis.extrapolation.correction_fit import Fit, Form
from hexrepro.analysis.extrapolation.ladder import Ladder
from hexrepro.analysis.extrapolation.limit import Extrapolation, NoExtrapolation, extrapolate
from hexrepro.analysis.verdict import Outcome, outcome_of
from hexrepro.files import Stored, read_json, write_json


@dataclass(frozen=True)
class Scaling:
    """The study of one ladder."""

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


def _to_json(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        # The order of the axes in memory decides the order of sums, and so the last bit.
        order = np.argsort(np.negative(value.strides), kind="stable")
        return {"array": value.transpose(order).tolist(), "axes": np.argsort(order).tolist()}
    if isinstance(value, dict):
        return {key: _to_json(item) for key, item in value.items()}
    return [_to_json(item) for item in value] if isinstance(value, list | tuple) else value


def _from_json(value: Any) -> Any:
    if isinstance(value, dict):
        if "array" in value:
            return np.array(value["array"]).transpose(value["axes"])
        return {key: _from_json(item) for key, item in value.items()}
    return tuple(map(_from_json, value)) if isinstance(value, list) else value


def _write(scalings: Sequence[Scaling], path: Path) -> None:
    write_json(_to_json([asdict(scaling) for scaling in scalings]), path)


def _read(path: Path) -> list[Scaling]:
    def fit(fields: dict[str, Any]) -> Fit:
        fields.update(form=Form(*fields["form"]), ladder=Ladder(**fields["ladder"]))
        return Fit(**fields)

    scalings = []
    for fields in _from_json(read_json(path)):
        result = fields["extrapolation"] and Extrapolation(
            [*map(fit, fields["extrapolation"]["fits"])]
        )
        ladder = Ladder(**fields["ladder"])
        scalings.append(Scaling(ladder, fields["predicted"], result, fields["obstacle"]))
    return scalings


Scalings: TypeAlias = Annotated[Sequence[Scaling], Stored(_read, _write)]
