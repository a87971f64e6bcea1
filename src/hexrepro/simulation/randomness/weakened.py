"""A deliberately poor hash, to show that the checks can fail."""

from inspect import unwrap

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hexrepro.simulation.colours import CODE_BITS, codes_and_salts
from hexrepro.simulation.compilation import inlined
from hexrepro.simulation.lanes import Lanes


@inlined
def weak_hash(code: Lanes, salt: Lanes) -> Lanes:
    """`site_hash` without its first round. Each site is still black half of the time."""
    h = code & CODE_BITS
    return (h ^ (h >> 15) ^ salt) * 0x846CA68B


def is_black_weakly(
    key: np.uint64, sample: ArrayLike, x: ArrayLike, y: ArrayLike
) -> NDArray[np.bool_]:
    """`is_black` with the weak hash."""
    return np.asarray(unwrap(weak_hash)(*codes_and_salts(key, sample, x, y)) >= 2**31)
