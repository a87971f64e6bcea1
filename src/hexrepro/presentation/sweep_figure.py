"""The figure of a sweep: the probability of each event against p."""

import math
from collections.abc import Mapping

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from hexrepro.geometry.events import Event
from hexrepro.geometry.lattice import Lattice
from hexrepro.presentation import style
from hexrepro.presentation.numbers import counted, with_error

_COLOURS = (style.BLUE, style.VERMILION, style.GREEN, style.ORANGE, style.PURPLE)
_LINES = ("solid", "dashed", "dashdot")  # with the colours, enough for 14 events
_FEW_POINTS = 20  # with fewer, each is marked, since the lines between them are only a guide


def sweep_figure(
    table: pd.DataFrame, lattice: Lattice, predicted: Mapping[Event, float] | None
) -> Figure:
    """Draw the table of `sweep` as curves with 68% bands.

    ``predicted`` has the continuum probabilities, which are drawn at the lattice's threshold.
    """
    figure = style.new_figure(height=3.8)
    axes = figure.subplots()

    curves = table.drop_duplicates(["p", "event"]).groupby("event", sort=False)
    colours = {}
    for number, (event, rows) in enumerate(curves):
        line, colour = divmod(number, len(_COLOURS))
        colours[str(event)] = _COLOURS[colour]
        _draw_curve(axes, rows.sort_values("p"), str(event), _COLOURS[colour], _LINES[line])

    if shows_threshold(table, lattice):
        label = f"lattice threshold, {lattice.threshold:.6g}"
        axes.axvline(lattice.threshold, color=style.GREY, linewidth=0.7, zorder=0, label=label)
    if predicted is not None:
        _draw_predictions(axes, lattice.threshold, predicted, colours)
    if table.attrs["threshold"] is not None:
        p, error = table.attrs["threshold"], table.attrs["threshold_error"]
        label = f"AB = ½ at $p$ = {with_error(p, error)}"
        axes.plot(p, 0.5, "+", color=style.BLACK, markersize=9, zorder=4, label=label)

    samples = counted(int(table["samples"].iloc[0]), "sample")
    axes.set(xlabel="$p$", ylabel="probability", ylim=(-0.02, 1.02))
    axes.set_title(f"{lattice}, {samples}; the bands are 68% intervals")
    figure.legend(loc="outside right center")
    return figure


def shows_threshold(table: pd.DataFrame, lattice: Lattice) -> bool:
    """Whether the lattice's threshold is near enough to the values of p to share their axis."""
    first, last = table["p"].min(), table["p"].max()
    reach = last - first
    return bool(first - reach <= lattice.threshold <= last + reach)


def _draw_curve(axes: Axes, rows: pd.DataFrame, event: str, colour: str, line: str) -> None:
    marker = "." if len(rows) < _FEW_POINTS else ""
    axes.plot(rows["p"], rows["measured"], color=colour, linestyle=line, marker=marker, label=event)
    axes.fill_between(rows["p"], rows["low"], rows["high"], color=colour, alpha=0.25, linewidth=0)


def _draw_predictions(
    axes: Axes, p: float, predicted: Mapping[Event, float], colours: Mapping[str, str]
) -> None:
    """An open circle for each event that has a curve, and one black circle for the legend."""
    for event, probability in predicted.items():
        if event in colours:
            axes.plot(p, probability, "o", color=colours[event], fillstyle="none", markersize=6)
    label = "continuum prediction"
    axes.plot(
        math.nan, math.nan, "o", color=style.BLACK, fillstyle="none", markersize=6, label=label
    )
