"""Blind strides on any lattice and at any p, by the tables of `shortcuts`.

Each step tosses one coin and adds one entry of a table to the word: ten instructions for 16 walkers
with AVX-512, and thirteen for 8 with AVX2. A block of walkers takes each step together, so that the
processor can work on many at once while they stay in its cache.
"""

from hexrepro.simulation.colours import ODD_SUM, Coins, site_hash
from hexrepro.simulation.pool import (
    BAR,
    BLOCK,
    CHANCE,
    SALT,
    SIGNED_SALT,
    WORD,
    WORD_BEFORE,
    Int32s,
)
from hexrepro.simulation.shortcuts import ENTER, LEAVE, STATES, STEP
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes, Mask, load, store, where
from hexrepro.simulation.vector.lookup import REGISTER_LANES, permute

_LANES = 2 * REGISTER_LANES
_SIGN = 2**31


@inlined
def _tables(coins: Coins, start: int) -> tuple[Lanes, Lanes]:
    """One of the three pairs of tables."""
    return load(coins.shortcuts, start, STATES), load(coins.shortcuts, start + STATES, STATES)


@inlined
def _follow(tables: tuple[Lanes, Lanes], word: Lanes, second: Mask) -> Lanes:
    """Add to each word its entry in the first table, or in the second where the mask is set."""
    return word + where(second, permute(tables[1], word), permute(tables[0], word))


@inlined
def _enter(tables: tuple[Lanes, Lanes], pool: Int32s, start: int, stop: int) -> None:
    """Bring a block of walkers to their first coins, and prepare the test for a black one."""
    for first in range(start, stop, _LANES):
        word, chance = load(pool, WORD + first, _LANES), load(pool, CHANCE + first, _LANES)
        store(pool, WORD_BEFORE + first, word)
        store(pool, WORD + first, _follow(tables, word, (word & ODD_SUM) != 0))
        # A coin is black if its hash is among the top 2 · chance. Lanes compare with a sign, so
        # flip the top bits of the hash, through its salt, and of the bar that it must pass.
        store(pool, SIGNED_SALT + first, load(pool, SALT + first, _LANES) ^ _SIGN)
        # No bar is low enough for p = 1. But a hull then hugs the ring, so no blind stride counts.
        store(pool, BAR + first, where(chance == _SIGN, _SIGN, _SIGN - 1 - 2 * chance))


@inlined
def _toss(tables: tuple[Lanes, Lanes], pool: Int32s, start: int, stop: int) -> None:
    """Toss the coin in front of each of a block's walkers, and move it as the tables say."""
    for first in range(start, stop, _LANES):
        word, salt = load(pool, WORD + first, _LANES), load(pool, SIGNED_SALT + first, _LANES)
        black = site_hash(word, salt) > load(pool, BAR + first, _LANES)
        store(pool, WORD + first, _follow(tables, word, black))


@inlined
def walk_by_shortcuts(pool: Int32s, live: int, steps: int, coins: Coins) -> None:
    """Take one blind stride with each walker, and keep its former word in WORD_BEFORE."""
    enter, step, leave = _tables(coins, ENTER), _tables(coins, STEP), _tables(coins, LEAVE)
    for start in range(0, live, BLOCK):
        stop = min(start + BLOCK, live)
        _enter(enter, pool, start, stop)
        for _ in range(steps - 1):
            _toss(step, pool, start, stop)
        _toss(leave, pool, start, stop)
