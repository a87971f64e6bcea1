"""Counts drawn from the reference predictions, so that these tests need no simulation."""

import csv
from collections import defaultdict
from pathlib import Path

import numpy as np

from hexrepro import Crossing, Hexagon
from hexrepro.analysis.comparison import compare
from hexrepro.geometry.events import Wiring
from hexrepro.paper import published


def _reference():
    values = defaultdict(dict)
    with (Path(__file__).parents[1] / "data" / "theory.csv").open() as file:
        for row in csv.DictReader(file):
            if row["quantity"] in list(Crossing):
                values[Hexagon.parse(row["hexagon"])][Crossing(row["quantity"])] = float(
                    row["value"]
                )
    return dict(values)


THEORY = _reference()
PAPER = published.hexagons()
REGULAR = Hexagon(1024, 1024)
UNEVEN = Hexagon(500, 200, 700, 300, 400, 500)
# Made-up probabilities for a shape with eight marks, about as uneven as real ones.
FOURTEEN = dict(
    zip(
        Wiring,
        np.array([170, 95, 25, 55, 135, 15, 26, 24, 10, 35, 150, 80, 30, 150]) / 1000,
        strict=True,
    )
)


def draw(hexagon, samples, random):
    """One hexagon's counts."""
    events = sorted(Crossing, key=THEORY[hexagon].get)
    counts = random.multinomial(samples, [THEORY[hexagon][event] for event in events])
    return dict(zip(events, counts.tolist(), strict=True))


def run(hexagons, samples, random=None):
    """The comparison table of a run in which the theory is true."""
    random = random or np.random.default_rng(0)
    return compare(THEORY, {hexagon: draw(hexagon, samples, random) for hexagon in hexagons})
