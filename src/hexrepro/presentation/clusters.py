"""Which clusters cross, and the colours and words for them in every picture."""

import re
import textwrap

from hexrepro.geometry.crossing import Crossing
from hexrepro.presentation import style

INK = "#222222"
CLUSTER_COLOURS = {"AB": style.SKY, "BC": style.ORANGE, "CA": style.GREEN, "ABC": style.PURPLE}
JOINING = {"AB": "$A$ to $B$", "BC": "$B$ to $C$", "CA": "$C$ to $A$", "ABC": "all three"}


def crossing_clusters(a: set[int], b: set[int], c: set[int]) -> list[tuple[str, int]]:
    """The clusters that join sides, each as (the sides that it joins, its label).

    ``a``, ``b`` and ``c`` hold the labels of the clusters that touch A, B and C.
    """
    joining = {"AB": (a & b) - c, "BC": (b & c) - a, "CA": (c & a) - b, "ABC": a & b & c}
    return [(sides, label) for sides, labels in joining.items() for label in sorted(labels)]


def in_words(event: Crossing, sides: int = 3, letters: int = 80) -> str:
    """An event's meaning as matplotlib text, wrapped to lines of ``letters`` characters.

    ``sides`` is the number of lettered sides of the shape.
    """
    pair, _, last = event.partition(":")
    if event == Crossing.ISOLATED:
        words = "no two sides are joined" if sides == 3 else "A and B are not joined"
    elif event == Crossing.ABC:
        words = "one cluster joins all three sides"
    elif event == Crossing.PAIRWISE:
        words = "each pair is joined, by three separate clusters"
    elif last:
        words = f"{last} is joined to {pair[0]} and to {pair[1]} by separate clusters"
    else:
        only = "only " if sides == 3 else ""
        words = f"{only}{pair[0]} and {pair[1]} are joined"
    return re.sub(r"[ABC]", r"$\g<0>$", textwrap.fill(words, letters))
