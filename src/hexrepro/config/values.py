"""Numbers, hexagons, lists and sections, from the text of a config or a command line."""

import difflib
import re
import textwrap
from collections.abc import Callable, Collection, Mapping
from decimal import Decimal
from typing import Any, TypeVar

from hexrepro.config.document import Value
from hexrepro.errors import blaming
from hexrepro.hexagon import Hexagon
from hexrepro.simulation.limits import MAX_SAMPLES, check_size

T = TypeVar("T")

_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([, '])\d{3}(\1\d{3})*(\.\d*)?")
_NUMBER = re.compile(r"[+-]?(\d+(_\d+)*\.?\d*|\.\d+)([eE][+-]?\d{1,3})?")
_DOTTED_THOUSANDS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+")


def shown(value: Value) -> str:
    """A value much as it was typed."""
    return str(value).replace("'", "") if not isinstance(value, str) else value


def number(value: Value) -> Decimal:
    """Read 1e6, 1_000_000, 3,276,800 or 3276800.0 exactly."""
    if value == "":
        raise ValueError("the value is missing")
    text = shown(value)
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    if not _NUMBER.fullmatch(text):
        raise ValueError(f"{text!r} is not a number; write it like 3276800 or 1e6")
    return Decimal(text)


def whole(value: Value, least: int = 1) -> int:
    """A whole number from ``least`` up."""
    if _DOTTED_THOUSANDS.fullmatch(shown(value)):
        raise ValueError(f"the dot in {value} may mark thousands or decimals; leave it out")
    exact = number(value)
    if exact != exact.to_integral_value():
        raise ValueError(f"must be a whole number, not {value}")
    if exact < least:
        raise ValueError(f"must be at least {least}, not {value}")
    if exact > MAX_SAMPLES:
        raise ValueError(f"must be at most {MAX_SAMPLES:.0e}, not {value}")
    return int(exact)


def natural(value: Value) -> int:
    """A whole number from 0 up."""
    return whole(value, least=0)


def hexagon(value: Value, side_sum: int) -> Hexagon:
    """A hexagon to simulate, from a name, a list of sides, or a bottom side alone."""
    if isinstance(value, list):
        with blaming("a side"):
            sides = [whole(side, least=2) for side in value]
        result = Hexagon(*sides)
    elif re.search("[xX×]", shown(value)):
        result = Hexagon.parse(shown(value))
    else:
        with blaming("the bottom side"):
            bottom = whole(value, least=2)
        if side_sum - bottom < 2:
            raise ValueError(
                f"the top side, side_sum − {bottom} = {side_sum - bottom}, is below 2; "
                "raise side_sum, or give both sides, like [300, 700]"
            )
        result = Hexagon(bottom, side_sum - bottom)
    check_size(result)
    return result


def choice(value: Value, options: Collection[str], what: str = "value") -> str:
    """One of a few words, with a suggestion if it is none of them."""
    word = shown(value)
    if word in options:
        return word
    if word.isdecimal() and what == "key":
        raise ValueError(f"unknown key {word!r}; inside {{ }}, put quotes around 3,276,800")
    nearest = difflib.get_close_matches(word.lower(), options, n=1)
    hint = f"did you mean {nearest[0]!r}?" if nearest else f"choose from {', '.join(options)}"
    raise ValueError(f"unknown {what} {word!r}; {hint}")


def section(
    value: Value, readers: Mapping[str, Callable[[Value], Any]], optional: Collection[str] = ()
) -> dict[str, Any]:
    """Read each key of a mapping with its own reader."""
    if not isinstance(value, dict):
        raise ValueError(f"expected the keys {', '.join(readers)}, not {shown(value)!r}")
    for key in value:
        choice(key, readers, "key")
    result = {}
    for key, read in readers.items():
        if key in value:
            with blaming(key):
                result[key] = read(value[key])
        elif key not in optional:
            raise ValueError(f"the key {key!r} is missing")
    return result


def each(value: Value, read: Callable[[Value], T]) -> list[T]:
    """Read each entry of a list, or a lone entry."""
    if value in ("", []):
        raise ValueError("the list is empty; give at least one entry")
    items = []
    for place, entry in enumerate(value if isinstance(value, list) else [value], 1):
        with blaming(f"entry {place} ({textwrap.shorten(shown(entry), 60, placeholder=' …')})"):
            items.append(read(entry))
    return items


def by_hexagon(value: Value, read: Callable[[Value], tuple[Hexagon, T]]) -> dict[Hexagon, T]:
    """Read a list in which each entry is a different hexagon."""
    result: dict[Hexagon, T] = {}

    def add(entry: Value) -> None:
        key, item = read(entry)
        if key in result:
            raise ValueError(f"{key} is repeated; it is also entry {[*result].index(key) + 1}")
        result[key] = item

    each(value, add)
    return result


def sampled_hexagons(value: Value, side_sum: int, samples: int) -> dict[Hexagon, int]:
    """A list of hexagons, each with its own number of samples or else the one given."""

    def read(entry: Value) -> tuple[Hexagon, int]:
        if not isinstance(entry, dict):
            return hexagon(entry, side_sum), samples
        keys = section(
            entry, {"sides": lambda sides: hexagon(sides, side_sum), "samples": whole}, ["samples"]
        )
        return keys["sides"], keys.get("samples", samples)

    return by_hexagon(value, read)
