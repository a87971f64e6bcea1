"""The two stages of a prediction, as the JSON files that the workflow keeps."""

import json

from hexrepro.hexagon import Hexagon
from hexrepro.theory.conformal import ConformalMap, conformal_map
from hexrepro.theory.prediction import solve


def map_json(hexagon: Hexagon) -> str:
    """The prevertices 0, m₁, m₂, m₃, 1, ∞, and the four gaps, which survive their crowding."""
    m2, gaps = conformal_map(hexagon.sides)
    return _dump(
        {"hexagon": hexagon.name, "m1": gaps[0], "m2": m2, "m3": m2 + gaps[2], "gaps": gaps}
    )


def integrals_json(map_text: str) -> str:
    """The integrals and the nine probabilities, from the text that `map_json` made."""
    record = json.loads(map_text)
    hexagon = Hexagon.parse(record["hexagon"])
    solution = solve(hexagon, ConformalMap(record["m2"], tuple(record["gaps"])))
    integrals = {name: float(value) for name, value in solution.integrals.items()}
    return _dump(
        {"hexagon": hexagon.name, "integrals": integrals, "probabilities": solution.floats()}
    )


def _dump(record: dict[str, object]) -> str:
    return json.dumps(record, indent=2, allow_nan=False) + "\n"
