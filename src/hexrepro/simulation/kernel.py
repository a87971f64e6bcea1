"""Running many samples side by side in vector lanes.

Each round, every walker in a pool takes a stride of blind steps. The stride counts only if it
cannot have left the hexagon. The few walkers whose stride did not count are gathered, and take
careful steps from where they were. A slot whose sample is decided takes the next one, so no
outcome depends on the slot, the stride or the width of the registers.
"""

from typing import TypeAlias

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from hexrepro.simulation.colours import sample_key, site_hash
from hexrepro.simulation.compilation import compiled, inlined
from hexrepro.simulation.geometry import Bounds
from hexrepro.simulation.lanes import Lanes, Mask, load, mask_bits, store, where
from hexrepro.simulation.lookup import REGISTER_LANES
from hexrepro.simulation.step import clearance, front_site, walk_blind
from hexrepro.simulation.walks import (
    ENDED,
    UNDECIDED,
    conclude,
    first_walk,
    note_side_c,
    second_walk,
    step_carefully,
)

Int32s: TypeAlias = NDArray[np.int32]

# Several registers' worth at once, because each step must wait for the one before it.
BLIND_LANES = 8 * REGISTER_LANES
CAREFUL_LANES = 2 * REGISTER_LANES
SLOTS = 4096

# A pool is one array with a row of slots for each field; these are the rows' offsets.
ROW = SLOTS + 16  # rows a power of two apart would fight over the same cache lines
WORD, ORIGIN, SALT, FLAGS, CLEARANCE, SAMPLE, POOL_SIZE = range(0, 7 * ROW, ROW)


@inlined
def _begin(pool: Int32s, slot: int, key: np.uint64, start: int, index: int, bounds: Bounds) -> None:
    origin, salt = sample_key(key, np.uint64(start + index))
    pool[WORD + slot], pool[FLAGS + slot] = first_walk(int(origin), bounds)
    pool[ORIGIN + slot], pool[SALT + slot] = origin, salt
    pool[CLEARANCE + slot], pool[SAMPLE + slot] = 0, index


@inlined
def keep_if_safe(pool: Int32s, first: int, moved: Lanes, after: Lanes, steps: int) -> Mask:
    """Store the blind strides that ended with enough clearance, and mark the other lanes."""
    before = load(pool, CLEARANCE + first, BLIND_LANES)
    # Crossing a row takes two steps, so the ring and back takes 2 (before + after) or more.
    unsafe = before + after <= steps // 2
    store(pool, WORD + first, where(unsafe, load(pool, WORD + first, BLIND_LANES), moved))
    store(pool, CLEARANCE + first, where(unsafe, before, after))
    return unsafe


@inlined
def list_stuck(unsafe: Mask, first: int, live: int, stuck: Int32s, count: int) -> int:
    """Add the marked lanes' slots to the ``count`` that are listed, and return the new count."""
    for offset in range(0, BLIND_LANES, 64):
        bits = mask_bits(unsafe, offset)
        while bits:
            stuck[count] = first + offset + trailing_zeros(bits)
            count += stuck[count] < live
            bits &= bits - 1
    return count


@inlined
def _stride_blindly(pool: Int32s, live: int, steps: int, bounds: Bounds, stuck: Int32s) -> int:
    """Move the walkers that stay clear of the ring. List the others, and return their number."""
    count = 0
    for first in range(0, live, BLIND_LANES):
        word = load(pool, WORD + first, BLIND_LANES)
        moved = walk_blind(word, load(pool, SALT + first, BLIND_LANES), steps)
        x, y = front_site(moved, load(pool, ORIGIN + first, BLIND_LANES), bounds)
        unsafe = keep_if_safe(pool, first, moved, clearance(x, y, bounds), steps)
        count = list_stuck(unsafe, first, live, stuck, count)
    return count


@inlined
def _stride_carefully(pool: Int32s, first: int, steps: int, bounds: Bounds) -> None:
    word, salt = load(pool, WORD + first, CAREFUL_LANES), load(pool, SALT + first, CAREFUL_LANES)
    flags = load(pool, FLAGS + first, CAREFUL_LANES)
    x, y = front_site(word, load(pool, ORIGIN + first, CAREFUL_LANES), bounds)
    for _ in range(steps):
        word, x, y, flags = step_carefully(word, x, y, flags, site_hash(word, salt), bounds)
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
    """The index in EVENTS of each sample from ``start`` on. The strides affect only the speed."""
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
                for field in range(0, POOL_SIZE, ROW):
                    pool[field + slot] = pool[field + live]
    return outcomes
