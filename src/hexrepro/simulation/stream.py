"""The samples of one domain, seed and p, made ready for the kernel."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.domain import Domain
from hexrepro.geometry.events import EIGHT_MARKS, Event
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.simulation.colours import coins_of, stream_key
from hexrepro.simulation.geometry import Boundary, bounds_of
from hexrepro.simulation.kernel import classify
from hexrepro.simulation.threads import Halt, in_threads, new_halt
from hexrepro.simulation.walks import EVENTS
from hexrepro.simulation.wired_walks import WIRINGS

# (at least this many cells, blind steps, careful steps). The optimum is flat to about 10%.
_HEXAGON_STRIDES = (
    (20_000_000, 96, 64),
    (1_000_000, 40, 32),
    (100_000, 32, 32),
    (20_000, 20, 32),
    (1_000, 12, 24),
    (100, 0, 32),
    (0, 0, 16),
)
_CHART_STRIDES = (
    (20_000_000, 96, 64),
    (5_000_000, 64, 32),
    (1_000_000, 48, 32),
    (100_000, 28, 24),
    (20_000, 16, 24),
    (2_000, 12, 24),
    (100, 8, 16),
    (0, 0, 16),
)

# The walks name the sides counterclockwise: A, C, B, or with eight marks A, B, C, D. In a shape
# whose letters run the other way, each event that they report stands for its mirror image.
_MIRRORED = ("isolated", "CA", "AB", "BC:A", "BC", "AB:C", "CA:B", ":ABC", "ABC")
_MIRROR_IMAGE: dict[Event, Event] = dict(zip(EVENTS, map(Crossing, _MIRRORED), strict=True))
_MIRROR_IMAGE |= {e: EIGHT_MARKS.named(e.translate(str.maketrans("BD", "DB"))) for e in WIRINGS}


def event_order(domain: Domain) -> tuple[Event, ...]:
    """The events for which a domain's outcomes 0, 1, 2, … stand."""
    return WIRINGS if domain.events == EIGHT_MARKS else EVENTS


def strides(domain: Domain) -> tuple[int, int]:
    """How many blind and careful steps to take at a time."""
    table = _HEXAGON_STRIDES if domain.is_site_hexagon else _CHART_STRIDES
    return next((blind, careful) for least, blind, careful in table if domain.cells >= least)


@lru_cache(maxsize=1)  # a sweep over p, or a search for an event, sets up once
def boundary_of(domain: Domain, blind_steps: int) -> tuple[Boundary, bool]:
    """The domain's boundary, and whether the walks see the domain's mirror image."""
    if domain.is_site_hexagon and isinstance(domain.shape, Hexagon):
        return bounds_of(domain.shape), False
    # These load scipy, which the paper's jobs do without.
    from hexrepro.simulation.charting import chart_of
    from hexrepro.simulation.layout.layout import lay_out
    from hexrepro.simulation.layout.ring import SIDES, stretches

    layout = lay_out(domain)
    after_a = layout.sides[stretches(layout.sides)[2][0]]
    expected = "B" if domain.events == EIGHT_MARKS else "C"
    return chart_of(domain.lattice, layout, blind_steps // 2 + 3), SIDES[after_a] != expected


def tally(indices: NDArray[np.uint8], events: Sequence[Event] = EVENTS) -> dict[Event, int]:
    """How often each event occurs, given indices into ``events``."""
    return {event: int(np.count_nonzero(indices == k)) for k, event in enumerate(events)}


class Stream:
    """Any range of the samples, on demand."""

    def __init__(
        self, domain: Domain, seed: int, p: float, steps: tuple[int, int] | None = None
    ) -> None:
        self._steps = steps or strides(domain)
        self._boundary, mirrored = boundary_of(domain, self._steps[0])
        order = event_order(domain)
        self._events = [_MIRROR_IMAGE[event] if mirrored else event for event in order]
        self._indices = np.array([order.index(event) for event in self._events], np.uint8)
        self._key = stream_key(domain, seed)
        coins = coins_of(domain.lattice, p)
        self._coins = None if domain.is_site_hexagon and coins.fair else coins
        self._walk(range(0), new_halt())  # compiles

    def _walk(self, samples: range, halt: Halt) -> NDArray[np.uint8]:
        run = self._key, samples.start, len(samples), *self._steps, halt
        return classify(self._boundary, self._coins, *run)

    def outcomes(self, shares: list[range]) -> NDArray[np.uint8]:
        """The event of each sample, as an index in `event_order`, with a thread for each share."""
        walked = np.concatenate(in_threads(self._walk, shares))
        return np.asarray(self._indices[walked])

    def counts(self, shares: list[range]) -> dict[Event, int]:
        """How many of the samples show each event, with a thread for each share."""
        parts = in_threads(lambda share, halt: tally(self._walk(share, halt), self._events), shares)
        return {event: sum(part[event] for part in parts) for event in self._events}
