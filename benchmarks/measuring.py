"""Time and memory, as the simulation's benchmarks measure them."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Self

from hexrepro import Hexagon
from hexrepro.geometry.domain import Domain

_SHARD_SCRIPT = Path(__file__).parents[1] / "workflow/scripts/simulate_shard.py"

# A process inherits its parent's peak memory, so the job needs a small parent.
_USAGE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


def seconds(work: Callable[..., object], *arguments: object, **options: object) -> float:
    """The CPU time of a call."""
    start = time.process_time()
    work(*arguments, **options)
    return time.process_time() - start


def command_cost(command: Sequence[str | Path]) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of a command."""
    output = subprocess.check_output([sys.executable, "-c", _USAGE, *command], text=True)
    took, peak = map(float, output.split()[-2:])
    return took, peak * (1 if sys.platform == "darwin" else 1024) / 1e6


def shard_megabytes(domain_text: str, samples: int) -> float:
    """Peak memory of the workflow's own shard job, once the kernel has been compiled."""
    with tempfile.TemporaryDirectory() as folder:
        run = Path(folder) / "run.json"
        run.write_text(json.dumps(domain_text))
        job = [sys.executable, _SHARD_SCRIPT, "--run", run, "--seed", "1"]
        job += ["--start", "0", "--stop", str(samples), "--output", f"{folder}/shard.csv"]
        _, megabytes = command_cost(job)
    return megabytes


# It times each line of its input, with only those names that every release has.
_TIMER = """
import json, sys, time
import numba, scipy.ndimage
from hexrepro import Hexagon, Polygon, simulate

for line in sys.stdin:
    sides, vertices, scale, lattice, samples = json.loads(line)
    shape = Hexagon(*sides) if sides else Polygon(vertices, scale=scale)
    if samples > 1:
        simulate(shape, 0, lattice=lattice)  # sets up
    start = time.process_time()
    counts = simulate(shape, samples, lattice=lattice)
    print(json.dumps([time.process_time() - start, counts]), flush=True)
"""


class Timer:
    """Another Python, which times its own hexrepro on request. It starts with nothing compiled."""

    def __init__(self, python: str) -> None:
        self._cache = tempfile.TemporaryDirectory()
        self._process = subprocess.Popen(
            [python, "-c", _TIMER],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | {"NUMBA_CACHE_DIR": self._cache.name},
        )

    def run(self, domain: Domain, samples: int) -> tuple[float, dict[str, int]]:
        """The CPU time and the counts. Only a single sample's time includes the set-up."""
        shape = domain.shape
        if isinstance(shape, Hexagon):
            request = [shape.sides, None, None]
        else:
            request = [None, shape.vertices, shape.scale]
        line = json.dumps([*request, domain.lattice.name, samples])
        print(line, file=self._process.stdin, flush=True)
        took, counts = json.loads(self._process.stdout.readline())
        return took, counts

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._process.communicate()
        self._cache.cleanup()
