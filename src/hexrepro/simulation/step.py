"""One step of a hull walk, in every lane at once.

A walker stands on a triangle with a black site on its right, a white site on its left and a
third site in front. Its *heading* is the direction from the black site to the white one, as an
index into NEIGHBOURS. If the front site is black, the new front lies one site along the heading
and the walker turns left; if white, one site against the heading, and it turns right.

Headings are even and odd by turns. Every walk starts on an even one and steps come in pairs, so
a walker need only hold half its heading. It is then one 32-bit *word*, the front site's code plus
that half, and a step adds to it one entry of a table of six.
"""

from collections.abc import Callable
from typing import TypeAlias

from hexrepro.simulation.colours import (
    CODE_BITS,
    ROW_LENGTH,
    SPREAD,
    X_STRIDE,
    Y_STRIDE,
    site_hash,
)
from hexrepro.simulation.geometry import NEIGHBOURS, Bounds
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes, where
from hexrepro.simulation.vector.lookup import tables

Walker: TypeAlias = tuple[Lanes, Lanes, Lanes, Lanes]  # word, x, y and flags

BLACK, WHITE = -1, 0  # hashes that force a colour
EVEN, ODD = 0, 1  # the parity of a heading, and so of a step's number

MAX_STRIDE = 128
_MARGIN = MAX_STRIDE // 2 + 2  # how far outside the hexagon a blind walker can stray
_UNSPREAD = pow(SPREAD, -1, 2**32)


def _per_step(change: Callable[[int, int, int], int]) -> Callable[..., Lanes]:
    """Tabulate ``change(dx, dy, dhalf)`` as a function of (parity, word, hash)."""

    def entry(heading: int, turn: int) -> int:
        dx, dy = NEIGHBOURS[heading]
        return change(turn * dx, turn * dy, (heading + turn) % 6 // 2 - heading // 2) % 2**32

    rows = [(entry(heading, -1), entry(heading, 1)) for heading in range(6)]
    return tables(rows[EVEN::2], rows[ODD::2])


word_change = _per_step(lambda dx, dy, dhalf: dx * X_STRIDE + dy * Y_STRIDE + dhalf)
x_change = _per_step(lambda dx, dy, dhalf: dx)
y_change = _per_step(lambda dx, dy, dhalf: dy)


@inlined
def step_blindly(parity: int, word: Lanes, salt: Lanes) -> Lanes:
    """One step, as if the lattice had no edge."""
    return word + word_change(parity, word, site_hash(word, salt))


@inlined
def front_site(word: Lanes, origin: Lanes, bounds: Bounds) -> tuple[Lanes, Lanes]:
    """Recover x and y from a word."""
    corner_x, corner_y = bounds.left - _MARGIN, -_MARGIN
    corner = origin + (corner_x * X_STRIDE + corner_y * Y_STRIDE)
    index = (((word & CODE_BITS) - corner) * _UNSPREAD) >> 3
    row = index // ROW_LENGTH
    return index - row * ROW_LENGTH + corner_x, row + corner_y


@inlined
def smaller(a: Lanes, b: Lanes) -> Lanes:
    """The lesser of the two in each lane."""
    return where(a < b, a, b)


@inlined
def clearance(x: Lanes, y: Lanes, bounds: Bounds) -> Lanes:
    """Rows between a site and the nearest side: 0 on the side, negative outside."""
    across = smaller(x - bounds.left, bounds.right - x)
    upward = smaller(y, bounds.top - y)
    return smaller(smaller(across, upward), smaller(x + y, bounds.diagonal - x - y))
