"""The shapes study in words and tables."""

from collections.abc import Sequence

import pandas as pd

from hexrepro.analysis.verdict import DOUBT_BELOW, Outcome, Verdict, judge
from hexrepro.crossing import Crossing
from hexrepro.presentation import numbers
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Table
from hexrepro.studies.finite_size.analysis import Scaling
from hexrepro.studies.section import Section, agreement, samples_each, score, span
from hexrepro.studies.shapes.analysis import (
    LatticeEffect,
    deviance_by_shortest_side,
    lattice_effects,
    shortest_sides,
)


def shapes_section(
    comparison: pd.DataFrame, fit: pd.DataFrame, scalings: Sequence[Scaling]
) -> Section:
    """The ladders, if there are any, tell how large the lattice effects should be."""
    verdict = judge(comparison, fit)
    side = int(shortest_sides(comparison).min())
    effects = lattice_effects(scalings, side, max(verdict.samples.values()))
    details = {
        "run": _run(verdict),
        "deviance": f"{fit['deviance'].iloc[-1]:,.1f}",
        "expected": f"{fit['expected_deviance'].iloc[-1]:,.1f}",
        "p": numbers.p_statement(verdict.p_value),
        "farthest": _farthest(verdict),
        "side": side,
        "effects": [
            [numbers.with_error(e.size, e.uncertainty), " for ", symbol(e.event), " on ", e.shape]
            for e in effects
        ],
        "noise": _on_the_noise(effects),
        "halves": [
            f"{half['deviance']:,.1f} against {half['expected']:,.1f} ± {half['scatter']:.1f} for "
            f"the {numbers.counted(half['hexagons'], 'hexagon')} with a shortest side of "
            + span(str(half["shortest"]), str(half["longest"]))
            for half in deviance_by_shortest_side(fit).to_dict("records")
        ],
        "scores": _scores(comparison, fit),
    }
    p_value = min(verdict.p_value, verdict.outlier_p_value)
    if verdict.outcome == Outcome.TOO_FEW_SAMPLES:
        return Section("Shapes", False, f"Too few samples for a test: {_run(verdict)}.", details)
    text = f"{agreement(p_value).capitalize()}: overall {details['p']} on {_run(verdict)}."
    if p_value < DOUBT_BELOW:
        text += f" {_farthest(verdict)}"
    return Section("Shapes", p_value >= DOUBT_BELOW, f"{text} {_on_the_noise(effects)}", details)


def _run(verdict: Verdict) -> str:
    samples = verdict.samples.values()
    each = samples_each(min(samples), max(samples)) + " each" * (len(samples) > 1)
    return f"{numbers.counted(len(samples), 'hexagon')} with {each}"


def _farthest(verdict: Verdict) -> str:
    return (
        f"The farthest count is of the event {verdict.worst_event} on {verdict.worst_hexagon}, at "
        f"z = {score(verdict.worst_z)} ({numbers.p_statement(verdict.outlier_p_value)}, allowing "
        "for the number of counts)."
    )


def _on_the_noise(effects: Sequence[LatticeEffect]) -> str:
    if not effects:
        return "No fitted ladder gauges the lattice effects at this size."
    bound = max(effect.bound for effect in effects)
    finding = "below the noise" if bound < 1 else "which is not below the noise"
    return (
        f"The ladders bound the lattice effects at {numbers.significant(bound, 2)} standard "
        f"errors, {finding}."
    )


def _scores(comparison: pd.DataFrame, fit: pd.DataFrame) -> Table:
    p_values = dict(zip(fit["hexagon"], fit["p_value"], strict=True))
    rows = [
        [str(number), str(name), *map(score, events["z"]), numbers.p_value(p_values[name])]
        for number, (name, events) in enumerate(comparison.groupby("hexagon", sort=False), start=1)
    ]
    return Table("rl" + "r" * 9 + "l", ["", "sides", *map(symbol, Crossing), Math("p", "p")], rows)
