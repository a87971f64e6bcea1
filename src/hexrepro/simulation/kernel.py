"""Running many samples side by side in vector lanes.

Each round, the walkers of a pool take a blind stride. Those that are stuck are gathered, and take
careful steps from where they were. A slot whose sample is decided takes the next one, so no
outcome depends on the slot, the stride or the width of the registers.
"""

import numpy as np
from numpy.typing import NDArray

from hexrepro.simulation.boundary import clearance_at
from hexrepro.simulation.colours import Coins, colour, sample_key
from hexrepro.simulation.geometry import Boundary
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
    walk_biased,
    walk_blind,
)
from hexrepro.simulation.rules import conclude, first_walk, next_walk, note_end, step_carefully
from hexrepro.simulation.step import EVEN, ODD, front_site
from hexrepro.simulation.threads import Halt
from hexrepro.simulation.vector.compilation import compiled, inlined
from hexrepro.simulation.vector.lanes import load, read_shared, store
from hexrepro.simulation.walks import ENDED, UNDECIDED


@inlined
def _begin(
    pool: Int32s,
    slot: int,
    key: np.uint64,
    start: int,
    index: int,
    boundary: Boundary,
    coins: Coins | None,
) -> None:
    origin, salt = sample_key(key, np.uint64(start + index))
    if coins is not None:
        origin = np.uint32(origin & coins.origin_bits)
    pool[WORD + slot], pool[FLAGS + slot] = first_walk(int(origin), boundary)
    pool[ORIGIN + slot], pool[SALT + slot] = origin, salt
    pool[CLEARANCE + slot], pool[SAMPLE + slot] = 0, index


@inlined
def _stride_blindly(
    pool: Int32s, live: int, steps: int, boundary: Boundary, coins: Coins | None, stuck: Int32s
) -> int:
    """Move the walkers that stay clear of the ring. List the others, and return their number."""
    if coins is None or coins.fair:
        walk_blind(pool, live, steps, None)
    else:
        walk_biased(pool, live, steps, coins)
    for first in range(0, live, CHECKED_LANES):
        word = load(pool, WORD + first, CHECKED_LANES)
        x, y = front_site(word, load(pool, ORIGIN + first, CHECKED_LANES), boundary)
        mark_stuck(pool, first, clearance_at(x, y, boundary), steps)
    return list_stuck(pool, live, stuck)


@inlined
def _stride_carefully(
    pool: Int32s, first: int, steps: int, boundary: Boundary, coins: Coins | None
) -> None:
    word, salt = load(pool, WORD + first, CAREFUL_LANES), load(pool, SALT + first, CAREFUL_LANES)
    flags = load(pool, FLAGS + first, CAREFUL_LANES)
    x, y = front_site(word, load(pool, ORIGIN + first, CAREFUL_LANES), boundary)
    walker = word, x, y, flags
    for _ in range(steps // 2):
        walker = step_carefully(EVEN, walker, colour(walker[0], salt, coins), boundary, coins)
        walker = step_carefully(ODD, walker, colour(walker[0], salt, coins), boundary, coins)
    word, x, y, flags = walker
    store(pool, WORD + first, word)
    store(pool, FLAGS + first, note_end(x, y, flags, boundary))
    store(pool, CLEARANCE + first, clearance_at(x, y, boundary))


@inlined
def _help_the_stuck(
    pool: Int32s,
    stuck: Int32s,
    count: int,
    steps: int,
    boundary: Boundary,
    coins: Coins | None,
    gathered: Int32s,
) -> None:
    for place in range(count):
        for field in (WORD, ORIGIN, SALT, FLAGS):
            gathered[np.uintp(field + place)] = pool[np.uintp(field + stuck[place])]
    for first in range(0, count, CAREFUL_LANES):
        _stride_carefully(gathered, first, steps, boundary, coins)
    for place in range(count):
        for field in (WORD, FLAGS, CLEARANCE):
            pool[np.uintp(field + stuck[place])] = gathered[np.uintp(field + place)]


@compiled
def classify(
    boundary: Boundary,
    coins: Coins | None,
    key: np.uint64,
    start: int,
    samples: int,
    blind_steps: int,
    careful_steps: int,
    halt: Halt,
) -> NDArray[np.uint8]:
    """The outcome of each sample from ``start`` on, as an index in EVENTS or in WIRINGS.

    The strides must be even, and affect only the speed.
    """
    outcomes = np.empty(samples, np.uint8)
    pool, gathered = np.zeros(POOL_SIZE, np.int32), np.zeros(POOL_SIZE, np.int32)
    stuck = np.zeros(ROW, np.int32)
    live = begun = min(samples, SLOTS)
    for slot in range(live):
        _begin(pool, slot, key, start, slot, boundary, coins)
        stuck[slot] = slot

    while live and not read_shared(halt):
        if blind_steps:
            count = _stride_blindly(pool, live, blind_steps, boundary, coins, stuck)
            _help_the_stuck(pool, stuck, count, careful_steps, boundary, coins, gathered)
        else:
            count = live
            for first in range(0, live, CAREFUL_LANES):
                _stride_carefully(pool, first, careful_steps, boundary, coins)

        for place in range(count - 1, -1, -1):  # downwards, as the last slot may fill a gap
            slot = stuck[place]
            flags = pool[FLAGS + slot]
            if not flags & ENDED:
                continue
            outcome = conclude(flags, boundary)
            if outcome == UNDECIDED:
                word, flags = next_walk(pool[ORIGIN + slot], flags, boundary)
                pool[WORD + slot], pool[FLAGS + slot], pool[CLEARANCE + slot] = word, flags, 0
                continue
            outcomes[pool[SAMPLE + slot]] = outcome
            if begun < samples:
                _begin(pool, slot, key, start, begun, boundary, coins)
                begun += 1
            else:
                live -= 1
                for field in range(WORD, WORD_BEFORE, ROW):
                    pool[field + slot] = pool[field + live]
    return outcomes
