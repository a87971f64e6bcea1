"""A table ready to print, which ``latex.py`` and ``document.py`` each know how to set."""

from collections.abc import Sequence
from dataclasses import dataclass

from hexrepro.presentation.notation import Math

Cell = str | Math


@dataclass(frozen=True)
class Table:
    """Column heads and rows of formatted cells."""

    align: str  # l, c or r for each column
    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    groups: Sequence[tuple[Cell, int]] = ()  # heads above the header, with the columns they span
