"""What every reader of an outline returns, and the numbers that all of them recognise."""

import math
import re
from decimal import Decimal
from typing import NamedTuple, TypeAlias

Vertices: TypeAlias = list[list[Decimal]]

# With a decimal point or comma. nan and inf count, so that Polygon can refuse them by name.
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?|[+-]?(nan|inf)", re.IGNORECASE)
_LONGEST_NUMBER = 2000  # characters; far above real use


class Reading(NamedTuple):
    """The vertices that a file holds, in its order and with its repeats."""

    vertices: Vertices
    source: str
    """Where in the file they were, such as "columns 2 and 3"."""
    warnings: tuple[str, ...] = ()


def is_number(text: str) -> bool:
    """Whether a text is one number, and nothing else."""
    return len(text) <= _LONGEST_NUMBER and _NUMBER.fullmatch(text) is not None


def to_number(text: str) -> Decimal:
    """The exact value of a text for which `is_number` holds."""
    return Decimal(text.replace(",", "."))


def warn_of_degrees(vertices: Vertices) -> tuple[str, ...]:
    """The warning for vertices that are said to be degrees, or none if they cannot be."""
    points = [(float(x), float(y)) for x, y in vertices]
    if not points or not all(abs(x) <= 360 and abs(y) <= 90 for x, y in points):
        return ()
    latitudes = [y for _, y in points]
    middle = (min(latitudes) + max(latitudes)) / 2
    stretch = 1 / math.cos(math.radians(middle))  # a degree of longitude shrinks as this cosine
    return (
        "these seem to be longitudes and latitudes, which are not a plane. At latitude "
        f"{middle:z.1f} the shape is stretched from east to west by a factor of {stretch:#.3g}. "
        "If they are, project the outline first, for example to UTM",
    )
