"""The job that runs a shard of replicas of splitting."""

from typing import Any

from hexrepro.jobs.timing import printing_cpu_time
from hexrepro.simulation.splitting import replica
from hexrepro.store.replicas import Replica, ReplicasRun
from hexrepro.store.run import Run


def run_replicas(run: Run[Any], numbers: range) -> list[Replica]:
    """Run the replicas with these numbers. Each is a row of the shard's file."""
    if not isinstance(run, ReplicasRun):
        raise ValueError(f"{run.name} names no rare event, so it has no replicas")
    fingerprint = replica.fingerprint()
    with printing_cpu_time():
        rows = []
        for number in numbers:
            stages = replica.run_replica(run.target, run.seed, number)
            rows.append(Replica(fingerprint, run.seed, run.target, number, stages))
    return rows
