"""A pool of walkers, and their blind strides.

Each round, every walker takes a stride of steps that are blind to the boundary. The stride counts
only if it cannot have left the domain. The few walkers whose stride did not count are *stuck*.
"""

from typing import TypeAlias

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from hexrepro.simulation.colours import Coins
from hexrepro.simulation.step import EVEN, ODD, step_blindly
from hexrepro.simulation.tabulated import step_by_table, tabulate
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes, load, mask_bits, store
from hexrepro.simulation.vector.lookup import INSTRUCTION_SET, REGISTER_LANES

Int32s: TypeAlias = NDArray[np.int32]

# Several registers' worth at once, because each step must wait for the one before it.
# AVX2 has too few registers for that, and its blind steps pass through the cache instead.
_FEW_REGISTERS = INSTRUCTION_SET == "AVX2"
BLIND_LANES = (2 if _FEW_REGISTERS else 8) * REGISTER_LANES
CAREFUL_LANES = (1 if _FEW_REGISTERS else 2) * REGISTER_LANES
CHECKED_LANES = 32  # a bit for each fills one entry of the row STUCK
SLOTS = 4096

# A pool is one array with a row of slots for each field; these are the rows' offsets.
ROW = SLOTS + 16  # rows a power of two apart would fight over the same cache lines
WORD, ORIGIN, SALT, FLAGS, CLEARANCE, SAMPLE, WORD_BEFORE, STUCK, POOL_SIZE = range(0, 9 * ROW, ROW)

_BLOCK = 256  # walkers that stay in the cache together


@inlined
def _walk_in_registers(pool: Int32s, live: int, steps: int, coins: Coins | None) -> None:
    for first in range(0, live, BLIND_LANES):
        word, salt = load(pool, WORD + first, BLIND_LANES), load(pool, SALT + first, BLIND_LANES)
        store(pool, WORD_BEFORE + first, word)
        for _ in range(steps // 2):
            word = step_blindly(ODD, step_blindly(EVEN, word, salt, coins), salt, coins)
        store(pool, WORD + first, word)


@inlined
def _sweep(parity: int, pool: Int32s, start: int, stop: int, coins: Coins | None) -> None:
    for first in range(start, stop, BLIND_LANES):
        word, salt = load(pool, WORD + first, BLIND_LANES), load(pool, SALT + first, BLIND_LANES)
        store(pool, WORD + first, step_blindly(parity, word, salt, coins))


@inlined
def _walk_in_cache(pool: Int32s, live: int, steps: int, coins: Coins | None) -> None:
    for start in range(0, live, _BLOCK):
        stop = min(start + _BLOCK, live)
        for first in range(start, stop, BLIND_LANES):
            store(pool, WORD_BEFORE + first, load(pool, WORD + first, BLIND_LANES))
        for _ in range(steps // 2):
            _sweep(EVEN, pool, start, stop, coins)
            _sweep(ODD, pool, start, stop, coins)


walk_blind = _walk_in_cache if _FEW_REGISTERS else _walk_in_registers  # most of a run's time


@inlined
def _walk_by_tables(pool: Int32s, live: int, steps: int, coins: Coins, shares: bool) -> None:
    even, odd = tabulate(EVEN, coins), tabulate(ODD, coins)
    for first in range(0, live, BLIND_LANES):
        word, salt = load(pool, WORD + first, BLIND_LANES), load(pool, SALT + first, BLIND_LANES)
        store(pool, WORD_BEFORE + first, word)
        for _ in range(steps // 2):
            word = step_by_table(odd, step_by_table(even, word, salt, shares), salt, shares)
        store(pool, WORD + first, word)


@inlined
def _walk_tabulated(pool: Int32s, live: int, steps: int, coins: Coins) -> None:
    if max(coins.shifts):  # two copies of the loop, so that it need not ask
        _walk_by_tables(pool, live, steps, coins, True)
    else:
        _walk_by_tables(pool, live, steps, coins, False)


walk_biased = _walk_tabulated if INSTRUCTION_SET == "AVX-512" else walk_blind


@inlined
def mark_stuck(pool: Int32s, first: int, after: Lanes, steps: int) -> None:
    """Note the clearance after a blind stride, and mark the lanes in which it is not enough."""
    before = load(pool, CLEARANCE + first, CHECKED_LANES)
    store(pool, CLEARANCE + first, after)
    # Crossing a row takes two steps, so the ring and back takes 2 (before + after) or more.
    pool[np.uintp(STUCK + first // CHECKED_LANES)] = mask_bits(before + after <= steps // 2, 0)


@inlined
def list_stuck(pool: Int32s, live: int, stuck: Int32s) -> int:
    """Undo the marked slots' strides, list them, and return their number."""
    count = 0
    for first in range(0, live, CHECKED_LANES):
        bits = np.uint32(pool[np.uintp(STUCK + first // CHECKED_LANES)])
        while bits:
            slot = first + int(np.intp(trailing_zeros(bits)))
            stuck[np.uintp(count)] = slot
            pool[np.uintp(WORD + slot)] = pool[np.uintp(WORD_BEFORE + slot)]
            count += slot < live
            bits = np.uint32(bits & (bits - 1))
    return count
