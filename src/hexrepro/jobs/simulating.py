"""The job that simulates a shard. Light to import: the kernels load when they are needed."""

import time
from collections.abc import Callable
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.store.counts import Shard
from hexrepro.store.replicas import Replica, ReplicasRun
from hexrepro.store.run import Run
from hexrepro.store.run_names import run_of

FINGERPRINTS = {
    "hexagons": "simulation.sampling:fingerprint",
    "domains": "simulation.sampling:domain_fingerprint",
    "splitting": "simulation.splitting.replica:fingerprint",
}


def fingerprint(run: Run[Any]) -> str:
    """That of the kernel which this run needs. Finding it compiles that kernel."""
    function: Callable[[], str] = resolve_name(f"hexrepro.{FINGERPRINTS[run.kernel_kind]}")
    return function()


def measure(run: Run[Any], span: range, kernel: str) -> Shard | Replica:
    """One row of a run."""
    if isinstance(run, ReplicasRun):
        from hexrepro.simulation.splitting.replica import run_replica

        stages = run_replica(run.target, run.seed, span.start)
        return Replica(kernel, run.seed, run.target, span.start, stages)
    from hexrepro.simulation.sampling import simulate

    shape, lattice = run.domain.shape, run.domain.lattice.name
    counts = simulate(shape, len(span), run.seed, span.start, lattice=lattice)
    return Shard(STREAM_VERSION, kernel, run.seed, run.name, span, counts)


def shard(subject: str, seed: int, start: int, stop: int, output: Path) -> None:
    """Simulate the samples or replicas from ``start`` up to ``stop``."""
    run = run_of(subject, seed, stop)
    kernel, ready = fingerprint(run), time.process_time()
    run.write(output, [measure(run, span, kernel) for span in run.spans(range(start, stop))])
    print(f"CPU seconds: {ready:.2f} starting, {time.process_time() - ready:.2f} simulating")
