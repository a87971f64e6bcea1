"""One step of a hull walk, in every lane at once.

A walker stands on a triangle with a black site on its right, a white site on its left and a
third site in front. Its *heading* is the direction from the black site to the white one, as an
index into NEIGHBOURS. If the front site is black, the new front lies one site along the heading
and the walker turns left; if white, one site against the heading, and it turns right.

So a whole walker is one 32-bit *word*, the front site's code plus the heading, and a step adds
to it one entry of a table of twelve.
"""

from hexrepro.simulation.colours import (
    CODE_BITS,
    ROW_LENGTH,
    SPREAD,
    X_STRIDE,
    Y_STRIDE,
    site_hash,
)
from hexrepro.simulation.compilation import inlined
from hexrepro.simulation.geometry import NEIGHBOURS, Bounds
from hexrepro.simulation.lanes import Lanes, where
from hexrepro.simulation.lookup import table

BLACK, WHITE = -1, 0  # hashes that force a colour

MAX_STRIDE = 128
_MARGIN = MAX_STRIDE // 2 + 2  # how far outside the hexagon a blind walker can stray
_UNSPREAD = pow(SPREAD, -1, 2**32)


def _word_change(heading: int, turn: int) -> int:
    dx, dy = NEIGHBOURS[heading]
    return (turn * (dx * X_STRIDE + dy * Y_STRIDE) + (heading + turn) % 6 - heading) % 2**32


word_change = table([(_word_change(heading, -1), _word_change(heading, 1)) for heading in range(6)])
x_change = table([(-dx, dx) for dx, _ in NEIGHBOURS])
y_change = table([(-dy, dy) for _, dy in NEIGHBOURS])


@inlined
def walk_blind(word: Lanes, salt: Lanes, steps: int) -> Lanes:
    """Walk as if the lattice had no edge. Most of a run's time goes here."""
    for _ in range(steps):
        word += word_change(word, site_hash(word, salt))
    return word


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
