"""Compiling with numba once, and finding the result again in every later process."""

import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.registry import cpu_target
from platformdirs import user_cache_path

Function = TypeVar("Function", bound=Callable[..., Any])

_TARGET = cpu_target.target_context.codegen().magic_tuple()
FEATURES = frozenset(name[1:] for name in _TARGET[2].split(",") if name.startswith("+"))
"""What numba generates code for; NUMBA_CPU_NAME and NUMBA_CPU_FEATURES override it."""


@cache
def _cache_folder() -> Path:
    # numba's cache misses an edit to a callee in another file, and different processors that
    # share a file system race for its file names. A folder for each source and target cures both.
    digest = hashlib.sha256(repr((_TARGET, numba.__version__)).encode())
    for source in sorted(Path(__file__).parents[1].rglob("*.py")):
        digest.update(source.read_bytes())
    return Path(numba.config.CACHE_DIR or user_cache_path("hexrepro")) / digest.hexdigest()[:16]


def inlined(function: Function) -> Function:
    """Compile a building block, which vanishes into its callers."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "error_model": "numpy"}
    return cast(Function, numba.njit(function, forceinline=True, **options))


def compiled(function: Function) -> Function:
    """Compile a function that Python calls, and keep the machine code on disk."""
    dispatcher = numba.njit(function, error_model="numpy", nogil=True)
    users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(_cache_folder())
    try:
        dispatcher.enable_caching()
    except RuntimeError:
        pass  # nowhere to write: compile in each process instead
    finally:
        numba.config.CACHE_DIR = users_folder
    return cast(Function, dispatcher)
