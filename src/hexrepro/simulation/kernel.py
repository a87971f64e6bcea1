"""Running many samples side by side in vector lanes.

Each round, the walkers of a pool take a blind stride. Those that are stuck are gathered, and take
careful steps from where they were. A slot whose sample is decided takes the next one, so no
outcome depends on the slot, the stride or the width of the registers.
"""

import numpy as np
from numpy.typing import NDArray

from hexrepro.simulation.colours import sample_key, site_hash
from hexrepro.simulation.geometry import Bounds
from hexrepro.simulation.pool import (
    CAREFUL_LANES,
    CHECKED_LANES,
    CLEARANCE,
    FLAGS,
    ORIGIN,
    POOL_SIZE,
    ROW,
    SALT,
    SAMPLE,
    SLOTS,
    WORD,
    WORD_BEFORE,
    Int32s,
    list_stuck,
    mark_stuck,
    walk_blind,
)
from hexrepro.simulation.step import EVEN, ODD, clearance, front_site
from hexrepro.simulation.vector.compilation import compiled, inlined
from hexrepro.simulation.vector.lanes import load, store
from hexrepro.simulation.walks import (
    ENDED,
    UNDECIDED,
    conclude,
    first_walk,
    note_side_c,
    second_walk,
    step_carefully,
)


@inlined
def _begin(pool: Int32s, slot: int, key: np.uint64, start: int, index: int, bounds: Bounds) -> None:
    origin, salt = sample_key(key, np.uint64(start + index))
    pool[WORD + slot], pool[FLAGS + slot] = first_walk(int(origin), bounds)
    pool[ORIGIN + slot], pool[SALT + slot] = origin, salt
    pool[CLEARANCE + slot], pool[SAMPLE + slot] = 0, index


@inlined
def _stride_blindly(pool: Int32s, live: int, steps: int, bounds: Bounds, stuck: Int32s) -> int:
    """Move the walkers that stay clear of the ring. List the others, and return their number."""
    walk_blind(pool, live, steps)
    for first in range(0, live, CHECKED_LANES):
        word = load(pool, WORD + first, CHECKED_LANES)
        x, y = front_site(word, load(pool, ORIGIN + first, CHECKED_LANES), bounds)
        mark_stuck(pool, first, clearance(x, y, bounds), steps)
    return list_stuck(pool, live, stuck)


@inlined
def _stride_carefully(pool: Int32s, first: int, steps: int, bounds: Bounds) -> None:
    word, salt = load(pool, WORD + first, CAREFUL_LANES), load(pool, SALT + first, CAREFUL_LANES)
    flags = load(pool, FLAGS + first, CAREFUL_LANES)
    x, y = front_site(word, load(pool, ORIGIN + first, CAREFUL_LANES), bounds)
    for _ in range(steps // 2):
        word, x, y, flags = step_carefully(EVEN, word, x, y, flags, site_hash(word, salt), bounds)
        word, x, y, flags = step_carefully(ODD, word, x, y, flags, site_hash(word, salt), bounds)
    store(pool, WORD + first, word)
    store(pool, FLAGS + first, note_side_c(x, y, flags, bounds))
    store(pool, CLEARANCE + first, clearance(x, y, bounds))


@inlined
def _help_the_stuck(
    pool: Int32s, stuck: Int32s, count: int, steps: int, bounds: Bounds, gathered: Int32s
) -> None:
    for place in range(count):
        for field in (WORD, ORIGIN, SALT, FLAGS):
            gathered[np.uintp(field + place)] = pool[np.uintp(field + stuck[place])]
    for first in range(0, count, CAREFUL_LANES):
        _stride_carefully(gathered, first, steps, bounds)
    for place in range(count):
        for field in (WORD, FLAGS, CLEARANCE):
            pool[np.uintp(field + stuck[place])] = gathered[np.uintp(field + place)]


@compiled
def classify(
    bounds: Bounds, key: np.uint64, start: int, samples: int, blind_steps: int, careful_steps: int
) -> NDArray[np.uint8]:
    """The index in EVENTS of each sample from ``start`` on.

    The strides must be even, and affect only the speed.
    """
    outcomes = np.empty(samples, np.uint8)
    pool, gathered = np.zeros(POOL_SIZE, np.int32), np.zeros(POOL_SIZE, np.int32)
    stuck = np.zeros(ROW, np.int32)
    live = begun = min(samples, SLOTS)
    for slot in range(live):
        _begin(pool, slot, key, start, slot, bounds)
        stuck[slot] = slot

    while live:
        if blind_steps:
            count = _stride_blindly(pool, live, blind_steps, bounds, stuck)
            _help_the_stuck(pool, stuck, count, careful_steps, bounds, gathered)
        else:
            count = live
            for first in range(0, live, CAREFUL_LANES):
                _stride_carefully(pool, first, careful_steps, bounds)

        for place in range(count - 1, -1, -1):  # downwards, as the last slot may fill a gap
            slot = stuck[place]
            flags = pool[FLAGS + slot]
            if not flags & ENDED:
                continue
            outcome = conclude(flags)
            if outcome == UNDECIDED:
                word, flags = second_walk(pool[ORIGIN + slot], flags, bounds)
                pool[WORD + slot], pool[FLAGS + slot], pool[CLEARANCE + slot] = word, flags, 0
                continue
            outcomes[pool[SAMPLE + slot]] = outcome
            if begun < samples:
                _begin(pool, slot, key, start, begun, bounds)
                begun += 1
            else:
                live -= 1
                for field in range(WORD, WORD_BEFORE, ROW):
                    pool[field + slot] = pool[field + live]
    return outcomes
