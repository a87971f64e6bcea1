"""The colour of every site of every sample, as a pure function. This file *is* the stream.

    (stream version, seed, sides) ── BLAKE2b ──▶ stream key
    (stream key, sample number) ── SplitMix64 ──▶ origin, salt
    origin + x · X_STRIDE + y · Y_STRIDE = the site's code
    (code, salt) ── two xorshift-multiply rounds ──▶ black if the top bit is set

Any change to the colours needs a new STREAM_VERSION, and the evidence in docs/randomness.md anew.
"""

import hashlib
from inspect import unwrap

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.simulation.vector.compilation import inlined
from hexrepro.simulation.vector.lanes import Lanes

CODE_BITS = 0xFFFFFFF8  # a walker keeps its heading in the low bits
ROW_LENGTH = 23_167  # just under √(2²⁹), so that no two sites share a code
SPREAD = 0x13C6EF37  # 2²⁹ / golden ratio, which is odd and so can be undone
X_STRIDE = 8 * SPREAD
Y_STRIDE = X_STRIDE * ROW_LENGTH % 2**32


def stream_key(hexagon: Hexagon, seed: int) -> np.uint64:
    """The key that all samples of one hexagon and seed share."""
    label = f"hexrepro {STREAM_VERSION} {seed} {hexagon.name}"
    return np.uint64(int.from_bytes(hashlib.blake2b(label.encode(), digest_size=8).digest()))


@inlined
def sample_key(key: np.uint64, sample: np.uint64) -> tuple[np.uint32, np.uint32]:
    """A sample's origin and salt.

    SplitMix64: Steele, Lea and Flood, OOPSLA 2014, with Stafford's "Mix13" constants.
    """
    z = key + sample * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    z = z ^ (z >> np.uint64(31))
    return np.uint32(z & np.uint64(CODE_BITS)), np.uint32(z >> np.uint64(32))


@inlined
def site_code(origin: Lanes, x: Lanes, y: Lanes) -> Lanes:
    """Linear in x and y, so a step to a neighbour is one addition."""
    return origin + x * X_STRIDE + y * Y_STRIDE


@inlined
def site_hash(code: Lanes, salt: Lanes) -> Lanes:
    """The top bit is the site's colour. The three low bits of ``code`` are ignored.

    The rounds are those of Wellons's "lowbias32". Flipping the salt's top bit flips every
    colour, so black and white are exactly alike and the lattice is exactly critical.
    """
    h = ((code & CODE_BITS) ^ (code >> 16)) * 0x7FEB352D
    return (h ^ (h >> 15) ^ salt) * 0x846CA68B


def is_black(key: np.uint64, sample: ArrayLike, x: ArrayLike, y: ArrayLike) -> NDArray[np.bool_]:
    """The colours that the kernel sees: the same source, run by NumPy on arrays that broadcast."""
    origin, salt = unwrap(sample_key)(key, np.atleast_1d(np.asarray(sample, np.uint64)))
    x, y = (np.atleast_1d(values).astype(np.uint32) for values in (x, y))
    return np.asarray(unwrap(site_hash)(unwrap(site_code)(origin, x, y), salt) >= 2**31)
