"""A rough time for the work ahead, from a short trial of the kernel on this machine."""

import time
from collections.abc import Sequence

from hexrepro.hexagon import Hexagon
from hexrepro.simulation.splitting.plan import Target, plan_for

SECONDS_PER_JOB = 1.0  # start-up, and the whole of most jobs that are not simulations
_TRIAL, _TRIAL_SAMPLES = Hexagon(256, 256), 16_384


def _work(hexagon: Hexagon, samples: int) -> float:
    # A hull has dimension 7/4 (Saleur and Duplantier 1987); small lattices cost more a step.
    return float(samples * (hexagon.sites ** (7 / 8) + 15 * hexagon.sites**0.5 + 100))


def _splitting_work(target: Target, replicas: int) -> float:
    plan, side = plan_for(target), target.hexagon.sides[0]
    levels = [level for strip in plan.strips for level in strip]
    in_strips = sum(trials * (side + depth) ** (7 / 4) for depth, trials in levels)
    # Seams, and the arms that lengthen a walk, make a whole hexagon dearer than a direct sample.
    return float(replicas * (in_strips + 2 * _work(target.hexagon, plan.final_trials)))


def _compile_splitting() -> None:
    from hexrepro.simulation.splitting.replica import fingerprint

    fingerprint()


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


def forecast(
    jobs: int,
    shards: Sequence[tuple[Hexagon, int]],
    cores: int,
    splitting: Sequence[tuple[Target, int]] = (),
) -> str:
    """One sentence on ``jobs`` jobs, which include shards of so many samples or replicas each."""
    rate = _seconds_per_work() if shards or splitting else 0
    times = [rate * _work(*shard) for shard in shards]
    times += [rate * _splitting_work(*shard) for shard in splitting]
    seconds = max([(sum(times) + jobs * SECONDS_PER_JOB) / cores, *times])
    parts = []
    if shards:
        parts.append(f"{len(shards):,} simulating {sum(n for _, n in shards):,} samples")
    if splitting:
        _compile_splitting()
        parts.append(f"{len(splitting):,} splitting {sum(n for _, n in splitting):,} replicas")
    simulation = " and ".join(parts) or "no simulation"
    wait = f"roughly {duration(seconds)} on {cores} core(s)"
    return f"Work ahead: {jobs:,} job(s), {simulation}; {wait}."
