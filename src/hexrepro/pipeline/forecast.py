"""A rough time for the work ahead, from a short trial of the kernel on this machine."""

import time
from collections.abc import Sequence

from hexrepro.hexagon import Hexagon

SECONDS_PER_JOB = 1.0  # start-up, and the whole of most jobs that are not simulations
_TRIAL, _TRIAL_SAMPLES = Hexagon(256, 256), 16_384


def _work(hexagon: Hexagon, samples: int) -> float:
    # A hull has dimension 7/4 (Saleur and Duplantier 1987); small lattices cost more a step.
    return float(samples * (hexagon.sites ** (7 / 8) + 15 * hexagon.sites**0.5 + 100))


def _seconds_per_work() -> float:
    """This also compiles the kernel, once, before many jobs would each do so."""
    from hexrepro.simulation.sampling import simulate

    simulate(_TRIAL, 1, seed=0)
    start = time.process_time()
    simulate(_TRIAL, _TRIAL_SAMPLES, seed=0)
    return (time.process_time() - start) / _work(_TRIAL, _TRIAL_SAMPLES)


def duration(seconds: float) -> str:
    """A time to one figure or two, in the unit that suits it."""
    for unit, length in (("days", 86_400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 1.5 * length:
            return f"{seconds / length:.0f} {unit}"
    return f"{max(10, round(seconds, -1)):.0f} seconds"


def forecast(jobs: int, shards: Sequence[tuple[Hexagon, int]], cores: int) -> str:
    """One sentence on ``jobs`` jobs, which include shards of these hexagons and lengths."""
    rate = _seconds_per_work() if shards else 0
    times = [rate * _work(*shard) for shard in shards]
    seconds = max([(sum(times) + jobs * SECONDS_PER_JOB) / cores, *times])
    samples = sum(length for _, length in shards)
    simulation = f"{len(shards):,} simulating {samples:,} samples" if shards else "no simulation"
    return f"Work ahead: {jobs:,} job(s), {simulation}; roughly {duration(seconds)} on {cores} core(s)."
