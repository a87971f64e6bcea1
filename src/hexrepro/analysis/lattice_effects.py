"""Whether the lattice can explain a misfit, and how much finer it would have to be."""

import math

from hexrepro.geometry import measures
from hexrepro.geometry.domain import Domain

# A boundary that is out by about a spacing moves a probability p by up to this many times
# √(p (1 − p)) / length. It is generous: see the table of lattice effects in docs/domains.md.
REACH = 3


def slowest_power(domain: Domain) -> float:
    """The exponent ω of the slowest lattice correction, which falls with the size L as L^−ω.

    A shifted boundary gives 1, which cancels for a hexagon on its own lattice. By scaling, a mark
    at a corner of angle θ gives π/θ.
    """
    if domain.is_site_hexagon:
        return 2
    angles, marks = measures.angles(domain.shape), measures.as_polygon(domain.shape).marks
    return min(1, *(math.pi / angles[mark] for mark in marks))


def finest_feature(domain: Domain) -> float:
    """The shortest side between marks, or the width 4 × area / perimeter if that is less."""
    lengths = measures.side_lengths(domain.shape)
    return min(*lengths, 4 * abs(domain.signed_area) / sum(lengths))


def enlargement(domain: Domain, predicted: float, measured: float, z: float) -> float | None:
    """How many times larger the shape must be for a misfit to fall to one standard error.

    None if the misfit is too large for a lattice effect.
    """
    power = slowest_power(domain)
    reach = REACH * math.sqrt(predicted * (1 - predicted)) / finest_feature(domain) ** power
    if abs(measured - predicted) > reach:
        return None
    return max(2.0, abs(z) ** (1 / power))
