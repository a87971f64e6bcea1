"""The ``studies`` section of config.yaml."""

import math
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from hexrepro.config import values
from hexrepro.config.document import Value
from hexrepro.crossing import Crossing
from hexrepro.errors import blaming
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import check_size
from hexrepro.simulation.splitting.plan import (
    ARMS,
    MAX_TRIALS,
    Target,
    check_job_count,
    check_suitable,
)

MIN_REPLICAS = 4  # fewer give no useful error bar
MIN_SCALED_TRIALS = 256  # with fewer, estimates are so skewed that most fall well short


@dataclass(frozen=True)
class Splitting:
    """The effort spent on one rare event of one hexagon."""

    replicas: int
    trials: int  # at a strip's last level, in each replica


@dataclass(frozen=True)
class Studies:
    """The studies, already scaled. One that the config leaves out is empty."""

    shapes: dict[Hexagon, int] = field(default_factory=dict)
    finite_size: list[dict[Hexagon, int]] = field(default_factory=list)  # ladders, smallest first
    rare_events: dict[tuple[Hexagon, Crossing], Splitting] = field(default_factory=dict)

    @property
    def runs(self) -> list[tuple[Hexagon, int]]:
        """Each hexagon that is sampled directly, with its number of samples."""
        return [run for study in (self.shapes, *self.finite_size) for run in study.items()]

    @property
    def targets(self) -> dict[Target, int]:
        """Each probability that splitting measures, with its number of replicas."""
        efforts = self.rare_events.items()
        return {Target(*key, effort.trials): effort.replicas for key, effort in efforts}


def read_scale(value: Value) -> Decimal:
    """The factor on every study's effort."""
    if (scale := values.number(value)) <= 0:
        raise ValueError(f"must be above 0, not {value}")
    return scale


def _scaled(samples: dict[Hexagon, int], scale: Decimal) -> dict[Hexagon, int]:
    return {hexagon: math.ceil(number * scale) for hexagon, number in samples.items()}


def _shapes(value: Value, side_sum: int, scale: Decimal) -> dict[Hexagon, int]:
    keys = values.section(value, {"samples": values.whole, "hexagons": lambda entries: entries})
    with blaming("hexagons"):
        return _scaled(values.sampled_hexagons(keys["hexagons"], side_sum, keys["samples"]), scale)


def _proportions(value: Value) -> list[int]:
    sides = value if isinstance(value, list) else values.shown(value).split("x")
    return [values.whole(side) for side in sides]


def _ladder(value: Value, scale: Decimal) -> dict[Hexagon, int]:
    keys = values.section(value, {"shape": _proportions, "rungs": lambda rungs: rungs})
    if not isinstance(keys["rungs"], dict) or not keys["rungs"]:
        raise ValueError("rungs: expected 'multiple of the shape: samples', like {8: 1e6, 16: 1e6}")
    ladder = {}
    for multiple, samples in keys["rungs"].items():
        with blaming(f"rungs: {multiple}"):
            hexagon = Hexagon(*(values.whole(multiple) * side for side in keys["shape"]))
            check_size(hexagon)
            if hexagon in ladder:
                raise ValueError(f"{hexagon} is repeated")
            ladder[hexagon] = values.whole(samples)
    return _scaled(dict(sorted(ladder.items(), key=lambda rung: rung[0].sites)), scale)


def _suitable(value: Value, side_sum: int) -> tuple[Hexagon, None]:
    check_suitable(hexagon := values.hexagon(value, side_sum))
    return hexagon, None


def _trials(value: Value) -> int:
    if (trials := values.whole(value)) > MAX_TRIALS:
        raise ValueError(f"must be at most {MAX_TRIALS:,}; for more effort, raise replicas")
    return trials


def _rare_events(
    value: Value, side_sum: int, scale: Decimal
) -> dict[tuple[Hexagon, Crossing], Splitting]:
    keys = values.section(
        value,
        {
            "event": lambda event: Crossing(values.choice(event, ARMS, "event")),
            "replicas": lambda replicas: values.whole(replicas, least=MIN_REPLICAS),
            "trials": _trials,
            "hexagons": lambda entries: values.by_hexagon(
                entries, lambda entry: _suitable(entry, side_sum)
            ),
        },
    )
    # Replicas are cut first: with too few trials, a replica dies out before its last level.
    replicas = max(math.ceil(keys["replicas"] * scale), MIN_REPLICAS)
    trials = math.ceil(keys["trials"] * keys["replicas"] * scale / replicas)
    effort = Splitting(replicas, max(trials, min(keys["trials"], MIN_SCALED_TRIALS)))
    return {(hexagon, keys["event"]): effort for hexagon in keys["hexagons"]}


def read_studies(value: Value, side_sum: int, scale: Decimal) -> Studies:
    """Read and scale the section."""

    def rare_events(groups: Value) -> dict[tuple[Hexagon, Crossing], Splitting]:
        targets: dict[tuple[Hexagon, Crossing], Splitting] = {}
        for group in values.each(groups, lambda group: _rare_events(group, side_sum, scale)):
            for hexagon, event in targets.keys() & group.keys():
                raise ValueError(f"{event} on {hexagon} is repeated")
            targets |= group
        return targets

    readers: dict[str, Any] = {
        "shapes": lambda shapes: _shapes(shapes, side_sum, scale),
        "finite_size": lambda ladders: values.each(ladders, lambda ladder: _ladder(ladder, scale)),
        "rare_events": rare_events,
    }
    studies = Studies(**values.section(value or {}, readers, optional=readers))
    check_job_count(studies.targets)
    return studies
