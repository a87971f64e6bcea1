"""Which clusters cross, and the colours and words for them in every picture."""

import re
import textwrap

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.events import Event, Wiring
from hexrepro.presentation import style

INK = "#222222"

# A kind of crossing cluster is named by the sides that it touches.
CLUSTER_COLOURS = {"AB": style.SKY, "BC": style.ORANGE, "CA": style.GREEN, "ABC": style.PURPLE}
JOINING = {"AB": "$A$ to $B$", "BC": "$B$ to $C$", "CA": "$C$ to $A$", "ABC": "all three"}
# With a side D there are eleven kinds. Those that share a colour would have to cross each other,
# so they never occur in the same sample.
_COLOURS_WITH_D = {
    "AB": style.SKY, "BC": style.ORANGE, "CD": style.BLUE, "AD": style.VERMILION,
    "AC": style.GREEN, "BD": style.GREEN,
    "ABC": style.PURPLE, "ABD": style.PURPLE, "ACD": style.YELLOW, "BCD": style.YELLOW,
    "ABCD": style.PURPLE,
}  # fmt: skip


def palette(sides: int) -> dict[str, str]:
    """The colour of each kind of crossing cluster, in a shape with this many lettered sides."""
    return _COLOURS_WITH_D if sides == 4 else CLUSTER_COLOURS


def crossing_clusters(*on_sides: set[int]) -> list[tuple[str, int]]:
    """The clusters that join sides, each as (the sides that it joins, its label).

    The arguments hold the labels of the clusters that touch A, B, C and, if there is one, D.
    """
    touching = dict(zip("ABCD", on_sides, strict=False))
    clusters = []
    for kind in palette(len(on_sides)):
        on_all = set.intersection(*(touching[side] for side in kind))
        on_no_other = on_all.difference(*(touching[side] for side in touching if side not in kind))
        clusters += [(kind, label) for label in sorted(on_no_other)]
    return clusters


def joining(kind: str, sides: int) -> str:
    """What a kind of cluster joins, as matplotlib text. ``sides`` counts the lettered sides."""
    if sides < 4:
        return JOINING[kind]
    if len(kind) == 4:
        return "all four"
    return _italic(" to ".join(kind) if len(kind) == 2 else ", ".join(kind))


def in_words(event: Event, sides: int = 3, letters: int = 80) -> str:
    """An event's meaning as matplotlib text, wrapped to lines of ``letters`` characters.

    ``sides`` is the number of lettered sides of the shape.
    """
    if isinstance(event, Wiring):
        words = _wiring_in_words(event)
    else:
        words = _crossing_in_words(event, sides)
    return _italic(textwrap.fill(words, letters))


def _crossing_in_words(event: Crossing, sides: int) -> str:
    """What an event of four or six marks means. ``sides`` counts the lettered sides."""
    if event == Crossing.ISOLATED:
        return "no two sides are joined" if sides == 3 else "A and B are not joined"
    if event == Crossing.ABC:
        return "one cluster joins all three sides"
    if event == Crossing.PAIRWISE:
        return "each pair is joined, by three separate clusters"
    pair, _, last = event.partition(":")
    if last:
        return f"{last} is joined to {pair[0]} and to {pair[1]} by separate clusters"
    only = "only " if sides == 3 else ""
    return f"{only}{pair[0]} and {pair[1]} are joined"


def _wiring_in_words(event: Wiring) -> str:
    """What an event of eight marks means."""
    groups = [group for group in event.split("/") if len(group) > 1]
    if not groups:
        return "no two sides are joined"
    if len(groups) == 2:
        first, second = groups
        return f"{first[0]} is joined to {first[1]}, and {second[0]} to {second[1]}"
    [group] = groups
    if len(group) == 4:
        return "all four wired sides are joined"
    return f"only {', '.join(group[:-1])} and {group[-1]} are joined"


def _italic(text: str) -> str:
    """Set the letters of the sides as mathematics."""
    return re.sub(r"[ABCD]", r"$\g<0>$", text)
