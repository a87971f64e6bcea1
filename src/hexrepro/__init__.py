"""Percolation crossing probabilities in hexagons, predicted and simulated.

The four names in ``__all__`` are the public interface; the submodules are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from hexrepro.crossing import Crossing
from hexrepro.hexagon import Hexagon

if TYPE_CHECKING:
    from hexrepro.simulation.sampling import simulate
    from hexrepro.theory.prediction import predict

__all__ = ["Crossing", "Hexagon", "predict", "simulate"]

# The functions load on first use, so that a theory job never loads numba, nor a shard job scipy.
_HOMES = {
    "Crossing": "hexrepro.crossing",
    "Hexagon": "hexrepro.hexagon",
    "predict": "hexrepro.theory.prediction",
    "simulate": "hexrepro.simulation.sampling",
}


def __getattr__(name: str) -> object:
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
