"""The two stages of a prediction, as the JSON files that the workflow keeps."""

import json

from hexrepro.geometry.polygon import Shape
from hexrepro.support.files import Text
from hexrepro.theory.conformal import ConformalMap, conformal_map
from hexrepro.theory.precision import naming
from hexrepro.theory.prediction import solve
from hexrepro.theory.shapes import parse_shape, shape_text


def map_json(shape: Shape) -> str:
    """The gaps between the marks' prevertices. Six marks go to 0, m₁, m₂, m₃, 1, ∞."""
    with naming(shape):
        mapping = conformal_map(shape)
    gaps, m2 = mapping.gaps, mapping.m2
    points = {"m1": float(gaps[0]), "m2": m2, "m3": m2 + float(gaps[2])} if len(gaps) == 4 else {}
    return _dump({"hexagon": shape_text(shape), **points, "gaps": gaps})


def named_map_json(shape: str) -> str:
    """`map_json` of the shape with this `shape_text`."""
    return map_json(parse_shape(shape))


def integrals_json(map_text: Text) -> str:
    """The integrals and the nine probabilities, from the text that `map_json` made."""
    record = json.loads(map_text)
    shape = parse_shape(record["hexagon"])
    with naming(shape):
        solution = solve(shape, ConformalMap(tuple(record["gaps"])))
        probabilities = solution.floats()
    integrals = {name: float(value) for name, value in solution.integrals.items()}
    return _dump(
        {"hexagon": record["hexagon"], "integrals": integrals, "probabilities": probabilities}
    )


def _dump(record: dict[str, object]) -> str:
    return json.dumps(record, indent=2, allow_nan=False) + "\n"
