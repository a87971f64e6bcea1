"""Which clusters cross, and the colours and words for them in every picture."""

from hexrepro.presentation import style

INK = "#222222"
CLUSTER_COLOURS = {"AB": style.SKY, "BC": style.ORANGE, "CA": style.GREEN, "ABC": style.PURPLE}
JOINING = {"AB": "$A$ to $B$", "BC": "$B$ to $C$", "CA": "$C$ to $A$", "ABC": "all three"}


def crossing_clusters(a: set[int], b: set[int], c: set[int]) -> list[tuple[str, int]]:
    """Of the clusters that touch A, B and C, each that joins sides: which sides, and its label."""
    joining = {"AB": (a & b) - c, "BC": (b & c) - a, "CA": (c & a) - b, "ABC": a & b & c}
    return [(sides, label) for sides, labels in joining.items() for label in sorted(labels)]
