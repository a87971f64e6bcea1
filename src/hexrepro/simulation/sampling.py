"""Counting the nine events over a range of samples."""

import hashlib
import operator
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.colours import stream_key
from hexrepro.simulation.geometry import bounds_of
from hexrepro.simulation.kernel import classify
from hexrepro.simulation.limits import MAX_SAMPLES
from hexrepro.simulation.walks import EVENTS

# (at least this many sites, blind steps, careful steps). The optimum is flat to about 10%.
_STRIDES = (
    (20_000_000, 96, 64),
    (1_000_000, 40, 32),
    (100_000, 32, 32),
    (20_000, 20, 32),
    (1_000, 12, 24),
    (100, 0, 32),
    (0, 0, 16),
)


def strides(hexagon: Hexagon) -> tuple[int, int]:
    """How many blind and careful steps to take at a time."""
    return next((blind, careful) for sites, blind, careful in _STRIDES if hexagon.sites >= sites)


def outcomes(hexagon: Hexagon, samples: int, seed: int, start: int = 0) -> NDArray[np.uint8]:
    """The event of each sample, as an index into EVENTS."""
    key = stream_key(hexagon, seed)
    return classify(bounds_of(hexagon), key, start, samples, *strides(hexagon))


def tally(indices: NDArray[np.uint8]) -> dict[Crossing, int]:
    """Count indices into EVENTS."""
    return {event: int(np.count_nonzero(indices == EVENTS.index(event))) for event in Crossing}


def _whole(name: str, value: float) -> int:
    if isinstance(value, float) and value.is_integer():  # such as 1e6
        value = int(value)
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be a whole number, not {value!r}")
    if value < 0:
        raise ValueError(f"{name} must not be negative, but is {value}")
    return operator.index(value)


def running_counts(
    hexagon: Hexagon, samples: int, seed: int, start: int = 0
) -> Iterator[dict[Crossing, int]]:
    """The counts so far: zeros first, then every few seconds, and last the total."""
    if not isinstance(hexagon, Hexagon):
        raise TypeError(f"expected a Hexagon, such as Hexagon(120, 1928), not {hexagon!r}")
    bounds_of(hexagon)
    samples, seed, start = _whole("samples", samples), _whole("seed", seed), _whole("start", start)
    if start + samples > MAX_SAMPLES:
        raise ValueError(f"start + samples must not exceed {MAX_SAMPLES:.0e}")

    # Lanes fall idle as a batch drains, so batches are as long as Ctrl-C can be kept waiting.
    batch = min(max(2 * 10**11 // hexagon.sites, 2048), 2**22)
    counts = dict.fromkeys(Crossing, 0)
    yield counts
    for first in range(0, samples, batch):
        new = tally(outcomes(hexagon, min(batch, samples - first), seed, start + first))
        counts = {event: counts[event] + new[event] for event in Crossing}
        yield counts


def simulate(hexagon: Hexagon, samples: int, seed: int, start: int = 0) -> dict[Crossing, int]:
    """Count each event in samples ``start``, ``start + 1``, … of critical site percolation.

    A sample depends on the seed, the sides and its own number alone, so counts over adjacent
    ranges add up exactly, on any processor.
    """
    *_, counts = running_counts(hexagon, samples, seed, start)
    return counts


FINGERPRINT_HEXAGONS = (Hexagon(4, 3), Hexagon(5, 2, 7, 3, 4, 5), Hexagon(160, 60))


def fingerprint() -> str:
    """A digest of the kernel's outcomes on a few hexagons: it changes if they do."""
    digest = hashlib.sha256()
    for hexagon in FINGERPRINT_HEXAGONS:
        digest.update(" ".join(EVENTS[i] for i in outcomes(hexagon, 1024, seed=0)).encode())
    return digest.hexdigest()[:12]
