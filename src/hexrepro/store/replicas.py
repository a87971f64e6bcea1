"""The file format for replicas: a CSV with a row for each, in shards and in the archive alike."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.simulation.splitting.plan import METHOD_VERSION, Target, plan_for, replica_ranges
from hexrepro.store.counts import shard_name
from hexrepro.store.rows import check_kernel, check_run, read_all, read_rows, write_rows

FORMAT_VERSION = 1
COLUMNS = (
    "format", "stream", "method", "kernel", "seed", "hexagon", "event", "trials", "replica",
    "stages",
)  # fmt: skip
SHARD_FOLDER = f"results/replicas/v{STREAM_VERSION}.{METHOD_VERSION}/seed{{seed}}/{{target}}"


@dataclass(frozen=True)
class Replica:
    """The outcome of one replica, with all that determines it."""

    kernel: str  # the fingerprint of the code that made it
    seed: int
    target: Target
    number: int
    stages: tuple[tuple[int, int], ...]  # successes and trials

    @property
    def estimate(self) -> Fraction:
        """The product of the success rates, which is zero if the replica died out."""
        return math.prod((Fraction(*stage) for stage in self.stages), start=Fraction(1))


def write_replicas(path: Path, replicas: Iterable[Replica], comment: str = "") -> None:
    """Write a replicas file, whole or not at all."""
    rows = []
    for replica in replicas:
        target = replica.target
        code = FORMAT_VERSION, STREAM_VERSION, METHOD_VERSION, replica.kernel
        run = replica.seed, target.hexagon, target.event, target.trials, replica.number
        rows.append((*code, *run, " ".join(f"{hits}/{trials}" for hits, trials in replica.stages)))
    write_rows(path, COLUMNS, rows, comment)


def _parse(cells: Sequence[str]) -> Replica:
    _, stream, method, kernel, seed, hexagon, event, trials, number, rates = cells
    check_run(
        ("stream version", int(stream), STREAM_VERSION),
        ("method version", int(method), METHOD_VERSION),
    )
    if not re.fullmatch(r"\d+/\d+( \d+/\d+)*", rates):
        raise ValueError("it is truncated")
    stages = tuple((int(a), int(b)) for a, b in re.findall(r"(\d+)/(\d+)", rates))
    target = Target(Hexagon.parse(hexagon), Crossing(event), int(trials))
    return Replica(kernel, int(seed), target, int(number), stages)


def read_replicas(path: Path) -> list[Replica]:
    """Read a replicas file, or raise ValueError with what is wrong with it."""
    return [_parse(row) for row in read_rows(path, COLUMNS, FORMAT_VERSION, "replicas")]


def check_replica(replica: Replica, target: Target, seed: int, kernel: str) -> None:
    """Raise ValueError unless the replica is whole and belongs to this run."""
    check_run(("seed", replica.seed, seed), ("target", replica.target, target))
    check_kernel(replica.kernel, kernel, "METHOD_VERSION")
    successes, trials = zip(*replica.stages, strict=True)
    planned = plan_for(target).trials
    if 0 in successes:
        planned = planned[: successes.index(0) + 1]
    if list(trials) != planned or any(hits > tried for hits, tried in replica.stages):
        raise ValueError(f"it is truncated or altered: replica {replica.number} has wrong stages")


def shard_files(target: Target, seed: int, replicas: int) -> dict[Path, range]:
    """The shards of a run, relative to the workflow's folder, and the replicas in each."""
    folder = Path(SHARD_FOLDER.format(seed=seed, target=target.name))
    return {folder / shard_name(numbers): numbers for numbers in replica_ranges(replicas)}


def collect(target: Target, seed: int, replicas: int, kernel: str) -> list[Replica]:
    """Read and check the shard files that make up a run."""

    def read(path: Path, wanted: range) -> list[Replica]:
        shard = read_replicas(path)
        for replica in shard:
            check_replica(replica, target, seed, kernel)
        if (numbers := [replica.number for replica in shard]) != list(wanted):
            raise ValueError(
                f"it is truncated or misplaced: it holds the replicas {numbers}, "
                f"not {wanted[0]} to {wanted[-1]}"
            )
        return shard

    shards = read_all(shard_files(target, seed, replicas), read)
    return [replica for shard in shards for replica in shard]
