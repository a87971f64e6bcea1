"""A hexagon's shape apart from its size. The workflow imports this, so it stays light."""

import math

from hexrepro.geometry.hexagon import Hexagon


def shape_name(hexagon: Hexagon) -> str:
    """The sides in lowest terms: ``3x1`` for 96x32."""
    common = math.gcd(*hexagon.sides)
    return "x".join(str(int(side) // common) for side in hexagon.name.split("x"))


def prototype(hexagon: Hexagon) -> Hexagon:
    """One hexagon that stands for all of this shape, since predictions ignore size."""
    common = math.gcd(*hexagon.sides)
    return Hexagon(*(2 * side // common for side in hexagon.sides))  # no side may be 1


def mean_side(hexagon: Hexagon) -> float:
    """The size L by which corrections are measured."""
    return sum(hexagon.sides) / 6
