"""Time and memory, as the simulation's benchmarks measure them."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

# A process inherits its parent's peak memory, so the job needs a small parent.
_PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def seconds(work: Callable[..., object], *arguments: object, **options: object) -> float:
    """The CPU time of a call."""
    start = time.process_time()
    work(*arguments, **options)
    return time.process_time() - start


def shard_megabytes(subject: str, samples: int) -> float:
    """Peak memory of the workflow's own shard job, once the kernel has been compiled."""
    job = [sys.executable, "-m", "hexrepro.jobs.job", "pipeline.simulating:shard"]
    job += ["--subject", subject, "--seed", "1", "--start", "0", "--stop", str(samples)]
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-c", _PEAK_MEMORY, *job, "--output", f"{folder}/shard.csv"]
        peak = int(subprocess.check_output(command).split()[-1])
    return peak * (1 if sys.platform == "darwin" else 1024) / 1e6
