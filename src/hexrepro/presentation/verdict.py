"""A verdict in words."""

import math
from collections.abc import Callable

from hexrepro.analysis.verdict import Outcome, Verdict
from hexrepro.geometry.polygon import Polygon
from hexrepro.presentation import numbers

HEADLINES = {
    Outcome.CONSISTENT: "Simulation is consistent with theory",
    Outcome.TOO_FEW_SAMPLES: "Too few samples for a real test of the theory",
    Outcome.TENSION: "Simulation is in mild tension with theory",
    Outcome.REJECTED: "Simulation disagrees with the continuum theory",
}
ANSWERS = {  # to a question of the form "Does the theory hold?"
    Outcome.CONSISTENT: "Yes",
    Outcome.TOO_FEW_SAMPLES: "Too few samples to tell",
    Outcome.TENSION: "There is mild tension",
    Outcome.REJECTED: "No",
}
AGREEMENT = {
    Outcome.CONSISTENT: "consistent with theory",
    Outcome.TENSION: "in mild tension with theory",
    Outcome.REJECTED: "in disagreement with theory",
}


def effort(verdict: Verdict) -> str:
    """``33 hexagons with 3,276,800 samples each``."""
    polygons = any(isinstance(domain.shape, Polygon) for domain in verdict.domains.values())
    shapes = numbers.counted(len(verdict.samples), "shape" if polygons else "hexagon")
    fewest, most = min(verdict.samples.values()), max(verdict.samples.values())
    each = " each" * (len(verdict.samples) > 1 and fewest == most)
    return f"{shapes} with {numbers.samples_each(fewest, most)}{each}"


def on_the_fit(verdict: Verdict, spell: Callable[[str], str] = str) -> str:
    """What was run and how well it fits. ``spell`` prepares a polygon's name for the medium."""
    fit = f"Overall {numbers.p_statement(verdict.p_value)} on {effort(verdict)}"
    if verdict.outcome.misfit:
        return f"{fit}. {on_the_misfit(verdict, spell)}"
    return f"{fit}; standard errors are up to {numbers.significant(verdict.largest_stderr, 2)}."


def in_a_sentence(verdict: Verdict) -> str:
    """The verdict on one shape."""
    p_value = numbers.p_statement(min(verdict.p_value, verdict.outlier_p_value))
    advice = f" {on_the_misfit(verdict, lambda _: 'this shape')}" * verdict.outcome.misfit
    return f"{HEADLINES[verdict.outcome]} ({p_value}).{advice}"


def on_the_misfit(verdict: Verdict, spell: Callable[[str], str] = str) -> str:
    """The farthest count, and what to try if the lattice is the likely cause."""
    name = verdict.worst_hexagon
    shape = verdict.domains[name].shape
    name = spell(name) if isinstance(shape, Polygon) else name
    worst = f"The farthest count is {verdict.worst_event} on {name}, at z = {verdict.worst_z:.1f}."
    if verdict.enlargement is None:
        return worst
    if isinstance(shape, Polygon):
        cure = f"a scale of {_rounded_up(shape.scale * verdict.enlargement)}"
    else:
        cure = f"sides {_rounded_up(verdict.enlargement)} times as long"
    return (
        f"{worst} At this size lattice effects are the likely cause, since the prediction is for "
        f"the continuum: try {cure}."
    )


def _rounded_up(value: float) -> str:
    unit = 10.0 ** math.floor(math.log10(value))
    return f"{math.ceil(value / unit) * unit:.12g}"
