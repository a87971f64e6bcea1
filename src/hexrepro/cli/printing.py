"""How the commands lay out their results."""

import math
import sys
from collections.abc import Mapping
from typing import Any

from hexrepro.geometry.polygon import Shape

_EVENT_WIDTH = 9


def print_table(shape: Shape, texts: Mapping[Any, str]) -> None:
    """Print a line for each event that the shape can have: its name, and then its text."""
    for event in shape.events.possible:
        print(f"{event:<{_EVENT_WIDTH}} {texts[event]}")


def print_comparison(shape: Shape, rows: Mapping[Any, Mapping[Any, Any]], samples: int) -> None:
    """Print the main columns of a comparison, whose rows are keyed by event."""
    places = decimal_places(samples)

    def aligned(cells: list[str]) -> str:
        return "".join(cell.rjust(places + 7) for cell in cells)

    def probability_text(value: float) -> str:
        too_few_digits = 0 < value < 10 ** (2 - places)
        return f"{value:.2e}" if too_few_digits else f"{value:.{places}f}"

    columns = "predicted", "measured", "stderr"
    print(f"{'event':<{_EVENT_WIDTH}} {aligned([*columns, 'count', 'z'])}")
    texts = {}
    for event, row in rows.items():
        probabilities = [probability_text(row[column]) for column in columns]
        texts[event] = aligned([*probabilities, str(row["count"]), f"{row['z']:z.1f}"])
    print_table(shape, texts)


def count_text(count: int, samples: int) -> str:
    """A count, its share of the samples, and the standard error of that share."""
    share, places = count / samples, decimal_places(samples)
    text = f"{count:>{len(str(samples))}}  {share:.{places}f}"
    if count in (0, samples):
        return text
    error = math.sqrt(share * (1 - share) / samples)
    can_print_sign = bool("±".encode(sys.stdout.encoding or "ascii", errors="ignore"))
    return f"{text} {'±' if can_print_sign else '+/-'} {error:.{places}f}"


def decimal_places(samples: int) -> int:
    """Enough places to show about two digits of a standard error, which falls as 1/√samples."""
    return len(str(samples)) // 2 + 3


def json_of_numbers(texts: Mapping[Any, str]) -> str:
    """A JSON object of numbers that are given as text. json.dumps would round them to floats."""
    fields = []
    for key, text in texts.items():
        number = text.replace(".e", "e").rstrip(".")  # JSON allows no point without digits after it
        fields.append(f'"{key}": {number}')
    return "{" + ", ".join(fields) + "}"
