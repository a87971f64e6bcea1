"""The blind step with biased coins, for AVX-512, in ten instructions and not seventeen.

A word's four low bits hold its heading and its place in the lattice's pattern, and one register
holds a table of sixteen. So the whole step is tabulated, once for heads and once for tails.
"""

from typing import TypeAlias

import numpy as np

from hexrepro.simulation.colours import Coins, biased, shift, site_hash
from hexrepro.simulation.step import BLACK, WHITE, next_word
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes, load, where
from hexrepro.simulation.vector.lookup import permute

Table: TypeAlias = tuple[Lanes, Lanes, Lanes, int]  # heads, tails, shifts, least hash for heads

_LOW_BITS = np.arange(16, dtype=np.int32)
_SIGN = 2**31


@inlined
def tabulate(parity: int, coins: Coins) -> Table:
    """What `step.step_blindly` adds to each kind of word."""
    word = load(_LOW_BITS, 0, 16)
    heads = next_word(parity, word, biased(word, word | BLACK, coins), coins) - word
    tails = next_word(parity, word, biased(word, word & WHITE, coins), coins) - word
    return heads, tails, shift(word, coins), _SIGN - 2 * coins.chance


@inlined
def step_by_table(table: Table, word: Lanes, salt: Lanes, shares: bool) -> Lanes:
    """One blind step. ``shares`` says whether any cell takes another's coin."""
    heads, tails, shifts, least = table
    code = word - permute(shifts, word) if shares else word
    hashed = site_hash(code, salt ^ _SIGN)  # flips the top bit, as lanes compare with a sign
    return word + where(hashed >= least, permute(heads, word), permute(tails, word))
