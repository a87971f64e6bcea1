"""The headline numbers as LaTeX macros, so that none need be typed into a paper."""

import pandas as pd

from hexrepro.analysis.verdict import Verdict
from hexrepro.paper.audit.entry import Grade, Part, select
from hexrepro.paper.report.verdict_text import headline
from hexrepro.presentation import latex, numbers


def macros(verdict: Verdict, audit: pd.DataFrame) -> str:
    """The text of ``macros.tex``. Every run defines the same macros."""
    predictions = select(audit, Part.PREDICTIONS)
    largest_error = (predictions["published"] - predictions["ours"]).abs().max()
    counts = {
        "Hexagons": len(verdict.samples),
        "TotalSamples": sum(verdict.samples.values()),
        "FewestSamples": min(verdict.samples.values()),
        "MostSamples": max(verdict.samples.values()),
        "ExactPredictions": len(select(audit, Part.PREDICTIONS, Grade.EXACT)),
        "LastDigitPredictions": len(select(audit, Part.PREDICTIONS, Grade.LAST_DIGIT)),
        "WrongPredictions": len(select(audit, Part.PREDICTIONS, Grade.WRONG)),
        "ConsistentMeasurements": len(select(audit, Part.MEASUREMENTS, Grade.CONSISTENT)),
        "InconsistentMeasurements": len(select(audit, Part.MEASUREMENTS, Grade.INCONSISTENT)),
        "WrongErrorStatistics": len(select(audit, Part.ERRORS, Grade.WRONG)),
    }
    values = {name: f"{count:,}" for name, count in counts.items()} | {
        "PValue": numbers.p_value(verdict.p_value),
        "LargestZ": f"{abs(verdict.worst_z):.1f}",
        "LargestStderr": numbers.significant(verdict.largest_stderr, 2),
        "LargestPredictionError": numbers.significant(largest_error, 2),
    }
    bodies = {"Verdict": headline(verdict)} | {
        name: rf"\ensuremath{{{latex.number(value)}}}" for name, value in values.items()
    }
    lines = [rf"\newcommand{{\hex{name}}}{{{body}}}" for name, body in bodies.items()]
    return "\n".join([r"% Made by hexrepro. \input this file in a preamble.", *lines, ""])
