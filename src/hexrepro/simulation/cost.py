"""A rough model of the time that one sample takes."""

from hexrepro.geometry.domain import Domain

# The unit of cost is near a nanosecond on an AMD EPYC with AVX-512.
HEXAGON_HULL_COST = 0.25
_OTHER_HULL_COST = 0.75  # the walk must look up each cell of any other domain


def sample_cost(domain: Domain) -> float:
    """The rough cost of one sample: its hulls, its steps along the boundary, and its set-up."""
    hull_cost = HEXAGON_HULL_COST if domain.is_site_hexagon else _OTHER_HULL_COST
    hull_length = domain.cells ** (7 / 8)  # a hull has dimension 7/4: Saleur and Duplantier (1987)
    return float(hull_cost * hull_length + 8 * domain.cells**0.5 + 30)
