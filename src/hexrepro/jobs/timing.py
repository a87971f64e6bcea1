"""The line on CPU time in a shard's log."""

import time
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def printing_cpu_time() -> Iterator[None]:
    """Print the process's CPU time before this block, and that within it."""
    starting = time.process_time()
    yield
    simulating = time.process_time() - starting
    print(f"CPU seconds: {starting:.2f} starting, {simulating:.2f} simulating")
