"""The nine ways in which clusters can join the sides A, B and C."""

from enum import StrEnum


class Crossing(StrEnum):
    """A crossing event. Each member equals its spelling in CSV and on the command line.

    Examples
    --------
    >>> Crossing.PAIRWISE == ":ABC"
    True
    >>> list(Crossing)
    ['isolated', 'AB', 'BC', 'CA', 'BC:A', 'CA:B', 'AB:C', 'ABC', ':ABC']
    """

    ISOLATED = "isolated"  # no two sides are joined
    AB = "AB"  # only this pair is joined
    BC = "BC"
    CA = "CA"
    BC_A = "BC:A"  # the last side is joined to each of the others, by two distinct clusters
    CA_B = "CA:B"
    AB_C = "AB:C"
    ABC = "ABC"  # one cluster touches all three
    PAIRWISE = ":ABC"  # each pair is joined, by three distinct clusters

    def __repr__(self) -> str:
        return repr(self.value)
