"""A table of formatted cells, which ``latex.py`` and ``document.py`` can each typeset."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hexrepro.geometry.thumbnail import Thumbnail
from hexrepro.presentation.notation import Math


class Name(NamedTuple):
    """A user's text, which is never taken for a number or for markup."""

    text: str


Cell = str | Math | Name | Thumbnail


class Heading(NamedTuple):
    """A row that runs across all columns."""

    parts: Sequence[Cell]


@dataclass(frozen=True)
class Table:
    """Column heads and rows of formatted cells."""

    align: str  # l, c or r for each column
    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell] | Heading]
    groups: Sequence[tuple[Cell, int]] = ()  # heads above the header, with the columns they span
    band: int = 1  # the number of rows that belong together, and stay on one page


def in_two_halves(rows: Sequence[Sequence[Cell]]) -> list[list[Cell]]:
    """Fold an even number of rows, so that the second half stands to the right of the first."""
    half = len(rows) // 2
    return [[*left, *right] for left, right in zip(rows[:half], rows[half:], strict=True)]
