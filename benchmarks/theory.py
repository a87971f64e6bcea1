"""Accuracy and CPU time of the predictions. Usage: ./run python benchmarks/theory.py"""

import csv
import time
from collections import defaultdict
from pathlib import Path

import mpmath
import numpy as np
from flint import arb, ctx

from hexrepro import Crossing, Hexagon, predict
from hexrepro.theory import alternating, asymptotes, curve
from hexrepro.theory.precision import UnresolvedError

REFERENCE = Path(__file__).parents[1] / "tests" / "data" / "theory.csv"
SHAPES = [
    "1024x1024",
    "120x1928",
    "50x2000",
    "2000x50",
    "500x200x700x300x400x500",
    "100x1000x100x100x1000x100",
    "1000x100x100x1000x100x100",
    "100x100x1000x100x100x1000",
    "1000x100x1000x1000x100x1000",
    "100x1000x1000x100x1000x1000",
]
EXTREME_SHAPES = ["2x2046", "2x120x2x2x120x2", "2x200x2x2x200x2", "2x1000000"]


def timed(function, *arguments):
    start = time.process_time()
    return function(*arguments), time.process_time() - start


def worst_error(values, exact):
    return max(abs(float(values[event] / exact[event] - 1)) for event in Crossing)


def the_papers_hexagons():
    reference = defaultdict(dict)
    with REFERENCE.open() as file:
        for row in csv.DictReader(file):
            reference[Hexagon.parse(row["hexagon"])][row["quantity"]] = float(row["value"])
    hexagons = [h for h in reference if h.alternating and sum(h.sides[:2]) == 2048]
    results, seconds = timed(lambda: {hexagon: predict(hexagon) for hexagon in hexagons})
    error = max(worst_error(results[hexagon], reference[hexagon]) for hexagon in hexagons)
    print(f"The paper's {len(hexagons)} hexagons: {seconds:.1f} s, worst error {error:.0e}\n")


def shapes():
    print(f"{'hexagon':28} smallest  floats  error  30 digits")
    for name in SHAPES:
        floats, seconds = timed(predict, Hexagon.parse(name))
        precise, precise_seconds = timed(predict, Hexagon.parse(name), 30)
        print(
            f"{name:28} {min(floats.values()):.1e}   {seconds:.2f} s  "
            f"{worst_error(floats, precise):.0e}  {precise_seconds:.1f} s"
        )
    for name in EXTREME_SHAPES:
        outcome, seconds = timed(smallest_or_refusal, Hexagon.parse(name))
        print(f"{name:28} {outcome}   {seconds:.2f} s")


def smallest_or_refusal(hexagon):
    try:
        return f"{min(predict(hexagon).values()):.1e}"
    except UnresolvedError:
        return "refused"


def limits_and_curve():
    checks, seconds = timed(asymptotes.check)
    error = max(abs(check.relative_error) for check in checks)
    print(f"\nTable I: {seconds:.1f} s, worst error {error:.0e}")
    ratios = np.geomspace(1 / 40, 40, 15)
    interpolated, seconds = timed(curve.interpolate, ratios)
    direct = [list(alternating.probabilities(ratio).values()) for ratio in ratios]
    print(f"Curve: {seconds:.1f} s, worst error {np.abs(interpolated / direct - 1).max():.0e}")


def inner_loop(number):
    """The double sum in which 30-digit predictions spend their time."""
    nodes, power = [number(k) / 7 for k in range(1, 201)], number(4) / 3
    return sum(u * sum(v * (u + v) ** power for v in nodes) for u in nodes)


def libraries():
    with ctx.workdps(60), mpmath.workdps(60):
        flint_seconds, mpmath_seconds = (timed(inner_loop, kind)[1] for kind in (arb, mpmath.mpf))
    print(
        f"Inner loop at 60 digits: python-flint {flint_seconds:.2f} s, "
        f"mpmath ({mpmath.libmp.BACKEND} backend) {mpmath_seconds:.2f} s"
    )


if __name__ == "__main__":
    the_papers_hexagons()
    shapes()
    limits_and_curve()
    libraries()
