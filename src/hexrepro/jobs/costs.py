"""A rough time for each job ahead, from a short trial of the kernels on this machine."""

import time
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from hexrepro.geometry.domain import Domain
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.lattice import TRIANGULAR_SITE, Lattice
from hexrepro.geometry.polygon import Polygon
from hexrepro.jobs.progress import duration
from hexrepro.jobs.simulating import fingerprint
from hexrepro.simulation.cost import HEXAGON_HULL_COST, sample_cost
from hexrepro.simulation.splitting.plan import Target, plan_for
from hexrepro.store.replicas import ReplicasRun
from hexrepro.store.run import Run

SECONDS_PER_JOB = 1.0  # start-up, and the whole of most jobs that are not simulations
_TRIAL_SIDE, _TRIAL_SAMPLES = 256, 8192


def _splitting_work(target: Target) -> float:
    plan, side = plan_for(target), target.hexagon.sides[0]
    levels = [level for strip in plan.strips for level in strip]
    in_strips = sum(trials * (side + depth) ** (7 / 4) for depth, trials in levels)
    # Seams, and the arms that lengthen a walk, make a whole hexagon dearer than a direct sample.
    return float(
        HEXAGON_HULL_COST * in_strips + 2 * plan.final_trials * sample_cost(Domain(target.hexagon))
    )


@cache
def _seconds_per_work(lattice: Lattice, plain: bool) -> float:
    from hexrepro.simulation.sampling import simulate

    shape = Hexagon(_TRIAL_SIDE, _TRIAL_SIDE) if plain else Polygon.equiangular(1, 1, scale=128)
    times = []
    for samples in (1, 1, _TRIAL_SAMPLES):  # to compile, to set up, and to walk
        start = time.process_time()
        simulate(shape, samples, seed=0, lattice=lattice.name)
        times.append(time.process_time() - start)
    return (
        max(times[2] - times[1], times[2] / 2)
        / _TRIAL_SAMPLES
        / sample_cost(Domain(shape, lattice))
    )


def _seconds_each(run: Run[Any]) -> float:
    if isinstance(run, ReplicasRun):
        return _seconds_per_work(TRIANGULAR_SITE, True) * _splitting_work(run.target)
    return _seconds_per_work(run.domain.lattice, run.domain.is_site_hexagon) * sample_cost(
        run.domain
    )


@dataclass(frozen=True)
class Estimate:
    """The work ahead."""

    seconds: dict[int, float]  # of each job, by its number
    cores: int
    simulation: str

    def __str__(self) -> str:
        wait = max([sum(self.seconds.values()) / self.cores, *self.seconds.values()])
        return (
            f"Work ahead: {len(self.seconds):,} job(s), {self.simulation}; "
            f"roughly {duration(wait)} on {self.cores} core(s)."
        )


def estimate(jobs: Mapping[int, tuple[Run[Any], int] | None], cores: int) -> Estimate:
    """A job that simulates is given as a run, and the place in it from which that job starts."""
    seconds = dict.fromkeys(jobs, SECONDS_PER_JOB)
    shards, sizes = Counter[str](), Counter[str]()
    for number, job in jobs.items():
        if job:
            run, start = job
            seconds[number] += (run.size - start) * _seconds_each(run)
            shards[run.unit] += 1
            sizes[run.unit] += run.size - start
    verbs = {"samples": "simulating", "replicas": "splitting"}
    parts = [f"{shards[u]:,} {verb} {sizes[u]:,} {u}" for u, verb in verbs.items() if shards[u]]
    return Estimate(seconds, cores, " and ".join(parts) or "no simulation")


def compile_kernels(jobs: Mapping[int, tuple[Run[Any], int] | None]) -> None:
    """Compile each kernel once, before many jobs would each do so."""
    for run in {job[0].kernel_kind: job[0] for job in jobs.values() if job}.values():
        fingerprint(run)
