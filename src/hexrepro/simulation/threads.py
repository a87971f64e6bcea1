"""Running compiled code in threads, so that the main thread is free to handle Ctrl-C."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Job = TypeVar("Job")
Result = TypeVar("Result")

Halt: TypeAlias = NDArray[np.int32]
"""One number. Compiled loops read it every round, and give up once it is not zero."""


def new_halt() -> Halt:
    """A `Halt` that is still zero."""
    return np.zeros(1, np.int32)


def in_threads(work: Callable[[Job, Halt], Result], jobs: Sequence[Job]) -> list[Result]:
    """Do each job in a thread of its own. Any exception, such as Ctrl-C's, halts them all.

    Compile first: a thread that is compiling cannot be halted.
    """
    halt = new_halt()
    with ThreadPoolExecutor(len(jobs)) as threads:
        try:
            return list(threads.map(lambda job: work(job, halt), jobs))
        finally:
            halt[0] = 1
