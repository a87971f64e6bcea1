"""Which columns of a table are the coordinates, where no header says so."""

import re
from collections.abc import Sequence

from hexrepro.outlines.headers import UNITS
from hexrepro.outlines.reading import is_number

_ADD_A_HEADER = "add a header line that names two of the columns x and y"
_DATE = r"\d\d?\.\d\d?\.\d+"
# Such as 1.234,5 or 12mm: it is no label, but a coordinate that cannot be read.
_NEARLY_A_NUMBER = re.compile(rf"(?!{_DATE})\(?[-+]?[.,]?\d[\d.,' ]*({UNITS}|°.*)?\)?")
_FEWEST_ROWS_WITH_A_GAP = 6


def coordinate_columns(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    """The two neighbouring columns that must be x and y. All rows have numbers in the same cells.

    They may follow labels, constants and a count of the rows, and precede labels and constants.
    """
    columns = list(zip(*rows, strict=True))
    numeric = [k for k, column in enumerate(columns) if is_number(column[0])]
    for k, column in enumerate(columns):
        if k not in numeric and all(_NEARLY_A_NUMBER.fullmatch(cell) for cell in column):
            raise ValueError(
                f"column {k + 1} holds values like {column[0]!r}; write them as plain numbers, "
                f"or {_ADD_A_HEADER}"
            )

    left = list(numeric)
    while len(left) > 2 and _is_constant(columns[left[-1]]):
        left.pop()
    counts = [k for k in left if _is_row_count(columns, k)][:1]  # a second one may be x
    while len(left) > 2 and (_is_constant(columns[left[0]]) or left[0] in counts):
        left.pop(0)
    if len(left) > 2 or left[1] != left[0] + 1:
        raise ValueError(
            f"it has {len(numeric)} columns of numbers, and nothing says which are the "
            f"coordinates; {_ADD_A_HEADER}"
        )
    return left[0], left[1]


def is_count(column: Sequence[str]) -> bool:
    """Whether a column counts up from 0 or 1. A long count may have lost one row."""
    if not all(cell.isdecimal() for cell in column):
        return False
    numbers = [int(cell) for cell in column]
    if numbers != sorted(set(numbers)):
        return False
    if len(numbers) >= _FEWEST_ROWS_WITH_A_GAP:
        return numbers[-1] <= len(numbers) + 1 and numbers[-1] - numbers[0] <= len(numbers)
    return numbers[0] <= 1 and numbers[-1] - numbers[0] == len(numbers) - 1


def _is_row_count(columns: Sequence[Sequence[str]], k: int) -> bool:
    """Whether column k numbers the rows. After their names, it may as well be an x that counts."""
    follows_names = k > 0 and not is_number(columns[k - 1][0]) and not _is_constant(columns[k - 1])
    return is_count(columns[k]) and not follows_names


def _is_constant(column: Sequence[str]) -> bool:
    """Whether all cells are alike. Among zeros, some may have a sign."""
    return len({cell.lstrip("-") if not cell.strip("-0.,") else cell for cell in column}) == 1
