"""Accuracy and CPU time of the predictions.

Usage: OPENBLAS_NUM_THREADS=1 ./run python benchmarks/theory.py
"""

import cmath
import csv
import json
import math
import time
from collections import defaultdict
from itertools import combinations
from pathlib import Path

import mpmath
import numpy as np
from flint import arb, ctx

from hexrepro import Crossing, Hexagon, Polygon, predict
from hexrepro.theory import alternating, asymptotes, curve
from hexrepro.theory.refusals import UnresolvedError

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


def reference_polygons():
    cases = json.loads(REFERENCE.with_name("polygons.json").read_text())
    runs = [timed(predict, Polygon(case["vertices"], case["marks"])) for case in cases]
    error = max(
        abs(found[event] / p - 1)
        for case, (found, _) in zip(cases, runs, strict=True)
        for event, p in case["probabilities"].items()
    )
    slowest = max(seconds for _, seconds in runs)
    print(f"\n{len(cases)} reference polygons: slowest {slowest:.2f} s, worst error {error:.0e}\n")


def star(count, rng):
    """Vertices at random distances from 0.05 to 1."""
    turns = (np.arange(count) + 0.9 * rng.random(count)) / count
    return 0.05 ** rng.random(count) * np.exp(2j * np.pi * turns)


def tangle(count, rng):
    """Random points in a square, joined at random and then uncrossed."""

    def splits(a, b, c, d):
        return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < 0

    z, crossed = (rng.random(count) + 1j * rng.random(count)).tolist(), True
    while crossed:
        crossed = False
        for i, j in combinations(range(count), 2):
            a, b, c, d = z[i], z[i + 1], z[j], z[(j + 1) % count]
            if b != c and a != d and splits(a, b, c, d) and splits(c, d, a, b):
                z[i + 1 : j + 1], crossed = z[j:i:-1], True
    return z


def narrow(width):
    """Squares with one feature this narrow."""
    tops = {
        "slit": [1 + width + 2j, 1 + width + 0.5j, 1 + 0.5j, 1 + 2j],
        "notch": [1 + width + 2j, 1 + 0.5j, 1 + 2j],
        "spike": [1 + width + 2j, 1 + 3j, 1 + 2j],
        "neck": [1.2 + 2j, 1 + width * 1j, 0.7 + 2j],
        "step": [1 + 2j, 1 + (2 + width) * 1j, (2 + width) * 1j],
    }
    return [[0, 2, 2 + 2j, *top, 2j] for top in tops.values()]


def channels(length):
    """A pocket, an elbow and a spiral, about this many widths long."""
    far = length * 1j
    coil = [
        [cmath.rect(d + k / 2, k * math.pi / 2) for k in range(length // 5 + 3)] for d in (2, 1)
    ]
    return [
        [0, 3, 3 + 3j, 2 + 3j, 2 + 3j + far, 1 + 3j + far, 1 + 3j, 3j],
        [0, length / 2, length / 2 + 1j, 1 + 1j, 1 + far / 2, far / 2],
        coil[0] + coil[1][::-1],
    ]


def awkward_polygons():
    """Each with four marks and with six, drawn at random from its vertices."""
    rng = np.random.default_rng(2014)
    families = {
        f"{kind.__name__}, {count} vertices": [kind(count, rng) for _ in range(repeats)]
        for count, repeats in ((12, 10), (40, 5), (200, 1))
        for kind in (star, tangle)
    }
    families |= {f"features {width:g} wide": narrow(width) for width in (1e-2, 1e-4, 1e-8)}
    families |= {f"channels {length} long": channels(length) for length in (10, 30, 100)}
    print(f"{'polygons':24} marks  refused  median  slowest")
    for name, outlines in families.items():
        for marks in (4, 6):
            polygons = [
                Polygon([(z.real, z.imag) for z in zs], sorted(rng.permutation(len(zs))[:marks]))
                for zs in outlines
            ]
            outcomes, times = zip(*(timed(smallest_or_refusal, p) for p in polygons), strict=True)
            print(
                f"{name:24} {marks}      {outcomes.count('refused')} of {len(polygons):<2}  "
                f"{np.median(times):.2f} s  {max(times):.2f} s",
                flush=True,
            )


def limits_and_curve():
    found, seconds = timed(asymptotes.check)
    error = max(abs(ours / entry.coefficient - 1) for entry, ours in found)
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
    reference_polygons()
    awkward_polygons()
    limits_and_curve()
    libraries()
