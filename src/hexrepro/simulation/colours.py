"""The colour of every site of every sample, computed from its position and never stored.

    (stream version, seed, domain) ── BLAKE2b ──▶ stream key
    (stream key, sample number) ── SplitMix64 ──▶ origin, salt
    origin + x · X_STRIDE + y · Y_STRIDE = the site's code
    (code, salt) ── two xorshift-multiply rounds ──▶ hash
    hash / 2 + p · 2³¹ ──▶ black if the top bit is set, which at p = 1/2 is the hash's own

On the other lattices, x and y are those of a site's or a bond's cell in the walk's grid.

Any change to the colours needs a new STREAM_VERSION, and the evidence in docs/randomness.md anew.
"""

import hashlib
from inspect import unwrap
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hexrepro.geometry.domain import Domain
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.lattice import TRIANGULAR_SITE, Cell, Lattice
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes
from hexrepro.simulation.vector.lookup import pick

CODE_BITS = 0xFFFFFFF8  # a walker keeps its heading in the low bits
ROW_LENGTH = 23_167  # just under √(2²⁹), so that no two sites share a code
SPREAD = 0x13C6EF37  # 2²⁹ / golden ratio, which is odd and so can be undone
X_STRIDE = 8 * SPREAD
Y_STRIDE = X_STRIDE * ROW_LENGTH % 2**32


# Two bits of a walker's word give its cell's place in the 2 × 2 pattern. One is spare, and holds
# the parity of x. The next is the parity of x + y, as long as the origin leaves it clear.
ODD_X, _ODD_SUM = 4, 8
_PLACES = ((0, 0), (1, 1), (0, 1), (1, 0))
_ALWAYS = 2**31


class Coins(NamedTuple):
    """How a lattice colours each place of its pattern, at some p."""

    chance: int  # p, out of 2³¹
    chances: tuple[int, ...]  # for each place: that, none or all
    shifts: tuple[int, ...]  # from the code whose coin a cell shares to its own
    origin_bits: int
    fair: bool  # every cell has a fair coin of its own


def _chance(p: float) -> int:
    return round(p * _ALWAYS)


def coins_of(lattice: Lattice, p: float) -> Coins:
    """The coins of a lattice whose sites or bonds are occupied with probability p."""
    of_site = _ALWAYS if lattice.samples_bonds else _chance(p)
    by_kind = {Cell.SITE: of_site, Cell.BOND: _chance(p), Cell.FACE: 0}
    kinds = [lattice.pattern[x + 2 * y] for x, y in _PLACES]
    shifts = tuple(
        (x % lattice.zoom * X_STRIDE + y % lattice.zoom * Y_STRIDE) * (kind == Cell.SITE)
        for kind, (x, y) in zip(kinds, _PLACES, strict=True)
    )
    chances, uniform = tuple(by_kind[kind] for kind in kinds), {*kinds} == {Cell.SITE}
    origin_bits = CODE_BITS if uniform else CODE_BITS - _ODD_SUM
    return Coins(_chance(p), chances, shifts, origin_bits, fair=uniform and of_site == _chance(0.5))


def stream_key(domain: Domain | Hexagon, seed: int) -> np.uint64:
    """The key that all samples of one domain and seed share, at every p."""
    label = f"hexrepro {STREAM_VERSION} {seed} {domain.name}"
    return np.uint64(int.from_bytes(hashlib.blake2b(label.encode(), digest_size=8).digest()))


@inlined
def sample_key(key: np.uint64, sample: np.uint64) -> tuple[np.uint32, np.uint32]:
    """The two random numbers that fix a sample: the code of the site (0, 0), and the hash's salt.

    SplitMix64: Steele, Lea and Flood, OOPSLA 2014, with Stafford's "Mix13" constants.
    """
    z = key + sample * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    z = z ^ (z >> np.uint64(31))
    return np.uint32(z & np.uint64(CODE_BITS)), np.uint32(z >> np.uint64(32))


@inlined
def site_code(origin: Lanes, x: Lanes, y: Lanes) -> Lanes:
    """The number that names a site. It is linear in x and y, so a step is one addition."""
    return origin + x * X_STRIDE + y * Y_STRIDE


@inlined
def site_hash(code: Lanes, salt: Lanes) -> Lanes:
    """A site's random number, whose top bit is a fair coin. It ignores the code's three low bits.

    The rounds are those of Wellons's "lowbias32". Flipping the salt's top bit flips every
    colour, so black and white are exactly alike and the lattice is exactly critical.
    """
    h = ((code & CODE_BITS) ^ (code >> 16)) * 0x7FEB352D
    return (h ^ (h >> 15) ^ salt) * 0x846CA68B


@inlined
def shift(word: Lanes, coins: Coins) -> Lanes:
    """How far a cell's code is from that of the cell whose coin it shares."""
    return pick(coins.shifts, word >> 2)


@inlined
def biased(word: Lanes, hashed: Lanes, coins: Coins) -> Lanes:
    """The top bit is the colour that a hash gives to a word's cell."""
    return (hashed >> 1) + pick(coins.chances, word >> 2)


@inlined
def colour(word: Lanes, salt: Lanes, coins: Coins | None) -> Lanes:
    """The top bit is the colour of a word's cell. No coins means a fair one for each."""
    if coins is None:
        return site_hash(word, salt)
    return biased(word, site_hash(word - shift(word, coins), salt), coins)


def is_black(
    key: np.uint64,
    sample: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    p: float = 0.5,
    lattice: Lattice = TRIANGULAR_SITE,
) -> NDArray[np.bool_]:
    """Whether the cells (x, y) are black in these samples. The arguments broadcast.

    It runs the kernel's own hash, but with NumPy.
    """
    origin, salt = unwrap(sample_key)(key, np.atleast_1d(np.asarray(sample, np.uint64)))
    x, y = (np.atleast_1d(values).astype(np.uint32) for values in (x, y))
    code = unwrap(site_code)(origin & coins_of(lattice, p).origin_bits, x, y)
    return np.asarray(unwrap(site_hash)(code, salt) >> 1 >= _ALWAYS - _chance(p))
