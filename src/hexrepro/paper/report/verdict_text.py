"""The verdict in words: one line on our run and one on the paper's printed numbers."""

import pandas as pd

from hexrepro.analysis.verdict import Outcome, Verdict
from hexrepro.paper import published
from hexrepro.paper.audit.entry import Grade, Part, select
from hexrepro.presentation import numbers

HEADLINES = {
    Outcome.REPRODUCED: "The paper reproduces",
    Outcome.CONSISTENT: "Simulation is consistent with theory",
    Outcome.TOO_FEW_SAMPLES: "Too few samples for a real test of the theory",
    Outcome.TENSION: "Simulation is in mild tension with theory",
    Outcome.REJECTED: "Simulation disagrees with the continuum theory",
}


def verdict_text(verdict: Verdict, audit: pd.DataFrame) -> str:
    """The content of ``verdict.txt``."""
    return f"{HEADLINES[verdict.outcome]}. {on_the_run(verdict)}\n{on_the_paper(audit)}\n"


def on_the_run(verdict: Verdict) -> str:
    """What was run, how well it fits, and what that does not show."""
    fewest, most = min(verdict.samples.values()), max(verdict.samples.values())
    samples = numbers.counted(most, "sample")
    if fewest < most:
        samples = f"{fewest:,} to {samples}"
    elif len(verdict.samples) > 1:
        samples += " each"
    hexagons = numbers.counted(len(verdict.samples), "hexagon")
    fit = f"Overall {numbers.p_statement(verdict.p_value)} on {hexagons} with {samples}"
    if verdict.outcome in (Outcome.TENSION, Outcome.REJECTED):
        return f"{fit}. {_worst(verdict)}"
    precision = f"standard errors are up to {numbers.significant(verdict.largest_stderr, 2)}"
    return f"{fit}; {precision}.{_scope(verdict)}"


def on_the_paper(audit: pd.DataFrame) -> str:
    """The entries that the audit found wanting."""
    formulas = select(audit, Part.FORMULAS, Grade.WRONG)
    predictions = select(audit, Part.PREDICTIONS, Grade.WRONG)
    errors = select(audit, Part.ERRORS, Grade.WRONG)
    measurements = select(audit, Part.MEASUREMENTS, Grade.INCONSISTENT)
    text = (
        f"The audit of the paper finds {numbers.counted(len(formulas), 'misprinted formula')} "
        f"(corrected here), {numbers.counted(len(predictions), 'wrong prediction')} in Table III "
        f"and {numbers.counted(len(errors), 'wrong value')} in Table II."
    )
    if len(measurements):
        text += f" Our run is at odds with {len(measurements)} of its measurements."
    return text


def _worst(verdict: Verdict) -> str:
    hexagon = verdict.worst_hexagon
    worst = (
        f"The farthest count is {verdict.worst_event} on {hexagon}, at z = {verdict.worst_z:.1f}"
    )
    if verdict.small_lattice:
        return (
            f"{worst}. With a side of only {min(hexagon.sides)} sites, shorter than any in the "
            "paper, lattice effects may well be the cause."
        )
    return f"{worst}."


def _scope(verdict: Verdict) -> str:
    total = len(published.hexagons())
    if verdict.outcome == Outcome.REPRODUCED:
        return ""
    if verdict.paper_hexagons == total:
        return f" This falls short of the paper's {published.SAMPLES:,} samples."
    return f" The run has {verdict.paper_hexagons or 'none'} of the paper's {total} hexagons."
