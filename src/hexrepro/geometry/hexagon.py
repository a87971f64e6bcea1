"""Equiangular hexagons on the triangular lattice."""

import operator
import re
from dataclasses import dataclass
from importlib import import_module
from typing import Self


@dataclass(frozen=True, init=False, repr=False)
class Hexagon:
    """An equiangular hexagon, given by its six sides or by two that alternate.

    Sides are counted in lattice sites, corners included, counterclockwise from the bottom:
    A, lower right, C, top, B, lower left.

    Parameters
    ----------
    *sides
        Two or six whole numbers, each at least 2.

    Examples
    --------
    >>> Hexagon(120, 1928).sides
    (120, 1928, 120, 1928, 120, 1928)
    >>> Hexagon(5, 2, 7, 3, 4, 5).sites
    41
    """

    sides: tuple[int, ...]

    def __init__(self, *sides: int) -> None:
        try:
            lengths = tuple(operator.index(side) for side in sides)
        except TypeError:
            raise TypeError(f"sides must be whole numbers, not {sides}") from None
        if len(lengths) not in (2, 6):
            raise ValueError(f"a hexagon takes two or six sides, not {len(lengths)}")
        if min(lengths) < 2:
            raise ValueError(f"each side must be at least 2, not {min(lengths)}")
        s = lengths * (6 // len(lengths))
        for i in (0, 1):
            if s[i] + s[i + 1] != s[i + 3] + s[i + 4]:
                raise ValueError(
                    f"the sides do not close: s{i + 1} + s{i + 2} = {s[i] + s[i + 1]}, "
                    f"but s{i + 4} + s{i + 5} = {s[i + 3] + s[i + 4]}"
                )
        object.__setattr__(self, "sides", s)

    @classmethod
    def parse(cls, name: str) -> Self:
        """The hexagon with a name such as ``120x1928``."""
        sides = [side.strip() for side in re.split("[xX×]", name)]
        if not all(side.isdecimal() for side in sides):
            raise ValueError(f"{name!r} is not two or six whole numbers joined by x, like 120x1928")
        return cls(*map(int, sides))

    @property
    def alternating(self) -> bool:
        """Whether A, B and C have one length and the other three sides another."""
        return self.sides == self.sides[:2] * 3

    @property
    def name(self) -> str:
        """The sides joined by ``x``; two of them if they alternate."""
        return "x".join(map(str, self.sides[:2] if self.alternating else self.sides))

    @property
    def ratio(self) -> float:
        """Total length of A, B and C over that of the other sides: the paper's R = ℓ/ℓ′."""
        return sum(self.sides[::2]) / sum(self.sides[1::2])

    @property
    def sites(self) -> int:
        """The number of lattice sites: a triangle less its three corners."""
        triangle = self.sides[5] + self.sides[0] + self.sides[1] - 2
        return (triangle * (triangle + 1) - sum(s * (s - 1) for s in self.sides[1::2])) // 2

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"Hexagon({self.name.replace('x', ', ')})"

    def _repr_svg_(self) -> str:
        return str(import_module("hexrepro.geometry.thumbnail").svg(self))
