"""The two jobs of a prediction."""

from hexrepro.errors import blaming
from hexrepro.files import Text
from hexrepro.theory.records import integrals_json, map_json
from hexrepro.theory.shapes import parse_shape, shape_label


def conformal_map(shape: str) -> str:
    """Solve the map onto a shape."""
    with blaming(shape_label(parsed := parse_shape(shape))):
        return map_json(parsed)


def integrals(mapping: Text) -> str:
    """Evaluate the integrals and probabilities of a map."""
    return integrals_json(mapping)
