"""The section ``rare_events`` of the config."""

import math

from hexrepro.config import values
from hexrepro.config.document import Value
from hexrepro.config.entries import Scope
from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.simulation.splitting.plan import ARMS, MAX_TRIALS, Target, check_suitable
from hexrepro.store.replicas import ReplicasRun

MIN_REPLICAS = 4  # fewer give no useful error bar
MIN_SCALED_TRIALS = 256  # with fewer, estimates are so skewed that most fall well short


def _suitable(value: Value, side_sum: int) -> tuple[Hexagon, None]:
    """Read a hexagon that splitting can take, as the (key, value) that `values.distinct` needs."""
    hexagon = values.hexagon(value, side_sum)
    check_suitable(hexagon)
    return hexagon, None


def _trials(value: Value) -> int:
    trials = values.whole(value)
    if trials > MAX_TRIALS:
        raise ValueError(f"must be at most {MAX_TRIALS:,}; for more effort, raise replicas")
    return trials


def _group(value: Value, scope: Scope) -> list[ReplicasRun]:
    """Read one event with its hexagons, and return their runs, scaled by ``study_scale``."""
    keys = values.section(
        value,
        {
            "event": lambda event: Crossing(values.choice(event, ARMS, "event")),
            "replicas": lambda replicas: values.whole(replicas, least=MIN_REPLICAS),
            "trials": _trials,
            "hexagons": lambda entries: values.distinct(
                entries, lambda entry: _suitable(entry, scope.side_sum)
            ),
        },
    )
    # Replicas are cut first: with too few trials, a replica dies out before its last level.
    replicas = max(math.ceil(keys["replicas"] * scope.effort), MIN_REPLICAS)
    trials = math.ceil(keys["trials"] * keys["replicas"] * scope.effort / replicas)
    trials = max(trials, min(keys["trials"], MIN_SCALED_TRIALS))
    targets = (Target(hexagon, keys["event"], trials) for hexagon in keys["hexagons"])
    return [ReplicasRun.of(target, scope.seed, replicas) for target in targets]


def read(value: Value, scope: Scope) -> dict[str, ReplicasRun]:
    """Read the section, and return a run for each event and hexagon, by name."""
    runs: dict[str, ReplicasRun] = {}
    for group in values.each(value, lambda group: _group(group, scope)):
        for run in group:
            name = f"{run.target.event} on {run.target.hexagon}"
            if name in runs:
                raise ValueError(f"{name} is repeated")
            runs[name] = run
    return runs
