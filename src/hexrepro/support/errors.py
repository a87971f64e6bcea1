"""Turning bad input into one plain message."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def blaming(culprit: str) -> Iterator[None]:
    """Put the name of a file, key or entry in front of any ValueError."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{culprit}: {error}") from None


@contextmanager
def remakeable(path: Path) -> Iterator[None]:
    """Name a damaged file that the workflow can make again, and say so."""
    try:
        yield
    except ValueError as error:
        remedy = "Delete it and run snakemake again."
        raise ValueError(f"cannot use {path}: {error}. {remedy}") from None


@contextmanager
def plain_errors() -> Iterator[None]:
    """Exit with the message alone where the input or the system is at fault, not the program."""
    try:
        yield
    except (ValueError, OSError) as error:
        sys.exit(f"hexrepro: {error}")
    except MemoryError:
        sys.exit("hexrepro: the machine ran out of memory")
    except KeyboardInterrupt:
        sys.exit(130)
