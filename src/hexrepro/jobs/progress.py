"""How far a run has got, by the cost of its jobs and not by their number."""

import shutil
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import TextIO

_PRIOR = 5.0  # seconds of work for which the estimate counts as right
_NEARLY = 0.95  # the most of a running job that counts as done
_BAR = 20  # characters
_CLEAR_LINE = "\r\x1b[K"


def duration(seconds: float) -> str:
    """A time to one figure or two, in the unit that suits it."""
    for unit, length, places in (("days", 86_400, 1), ("hours", 3600, 1), ("minutes", 60, 0)):
        if seconds >= 1.5 * length:
            return f"{seconds / length:.{places}f} {unit}"
    return f"{max(10, round(seconds, -1)):.0f} seconds"


class Tracker:
    """Corrects the estimated seconds of each job by how long the finished ones took."""

    def __init__(
        self, seconds: Mapping[int, float], cores: int, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._waiting, self._cores, self._clock = dict(seconds), cores, clock
        self._jobs, self._total = len(seconds), sum(seconds.values())
        self._started: dict[int, float] = {}
        self._expected = self._taken = _PRIOR
        self._lock = threading.Lock()

    def start(self, job: int) -> None:
        """Note that a job has begun."""
        self._started[job] = self._clock()

    def finish(self, job: int) -> None:
        """Note that a job has ended."""
        with self._lock:
            if job in self._waiting:
                self._expected += self._waiting.pop(job)
                self._taken += self._clock() - self._started.get(job, self._clock())

    def state(self) -> tuple[float, float]:
        """The share of the work that is done, and the seconds left."""
        with self._lock:
            now, pace = self._clock(), self._taken / self._expected
            left = [
                cost - min((now - self._started.get(job, now)) / pace, _NEARLY * cost)
                for job, cost in self._waiting.items()
            ]
        done = 1 - sum(left) / self._total if self._total else 1
        return done, pace * max([sum(left) / self._cores, *left])

    def describe(self, bar: bool) -> str:
        """The progress in words, after a bar if that is wanted."""
        done, seconds = self.state()
        hashes = "#" * int(done * _BAR)
        filled = f"[{hashes.ljust(_BAR, '-')}] " if bar else ""
        jobs = f"{self._jobs - len(self._waiting):,} of {self._jobs:,} jobs"
        return f"{filled}{int(100 * done)}% done, about {duration(seconds)} left ({jobs})"


class ProgressLine:
    """A line of progress. A terminal has it redrawn; a file gets new ones, ever more rarely."""

    def __init__(self, tracker: Tracker, stream: TextIO) -> None:
        self.tracker, self._stream, self._terminal = tracker, stream, stream.isatty()
        self._lock, self._stopped = threading.Lock(), threading.Event()
        threading.Thread(target=self._keep_showing, daemon=True).start()

    def _keep_showing(self) -> None:
        """Redraw the line each second on a terminal. In a log, print it less and less often."""
        wait = 1.0 if self._terminal else 15.0
        while not self._stopped.wait(wait):
            with self.out_of_the_way():
                if self._stopped.is_set():
                    return
                line = self.tracker.describe(bar=self._terminal)
                width = shutil.get_terminal_size().columns - 1
                self._write(line[:width] if self._terminal else f"{line}\n")
            wait = wait if self._terminal else min(1.3 * wait, 600)

    def _write(self, text: str) -> None:
        self._stream.write(text)
        self._stream.flush()

    @contextmanager
    def out_of_the_way(self) -> Iterator[None]:
        """Clear the line, and keep it clear while something else is written."""
        with self._lock:
            if self._terminal:
                self._write(_CLEAR_LINE)
            yield

    def stop(self) -> None:
        """Clear the line for good."""
        if not self._stopped.is_set():
            with self.out_of_the_way():
                self._stopped.set()
