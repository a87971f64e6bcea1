"""The two jobs of a prediction."""

from hexrepro.files import Text
from hexrepro.theory.records import integrals_json, map_json
from hexrepro.theory.shapes import parse_shape


def conformal_map(shape: str) -> str:
    """Solve the map onto a shape."""
    return map_json(parse_shape(shape))


def integrals(mapping: Text) -> str:
    """Evaluate the integrals and probabilities of a map."""
    return integrals_json(mapping)
