"""The rarest event, three clusters that join the sides in pairs, on a logarithmic scale."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hexrepro.analysis.pooling import pool
from hexrepro.geometry.crossing import Crossing
from hexrepro.paper.figures import panels
from hexrepro.presentation import style
from hexrepro.store.listing import HEXAGONS_ONLY, Listing

DECADES_BELOW_ONE_COUNT = 3


def draw(comparison: pd.DataFrame, curve: pd.DataFrame, listing: Listing = HEXAGONS_ONLY) -> Figure:
    """Draw the figure. A hexagon in which the event never occurred gets its upper limit."""
    pooled = pool(comparison, listing)
    if pooled.empty:
        return panels.nothing_to_draw()
    pooled = panels.with_positions(pooled)
    points = pooled[pooled["event"] == Crossing.PAIRWISE]
    points = points.assign(x=points["x"].where(points["alternating"], points["spread_x"]))
    seen, unseen = points[points["count"] > 0], points[points["count"] == 0]
    others = points[~points["alternating"]]
    floor = 10 ** (np.floor(-np.log10(pooled["samples"].max())) - DECADES_BELOW_ONE_COUNT)

    figure = style.new_figure(height=3.1)
    axes = figure.subplots()
    scale = panels.size_scale(figure, points) if len(points) else None
    axes.set(yscale="log", ylim=(floor, 2), ylabel=style.label(Crossing.PAIRWISE))
    panels.shape_axis(axes, points["x"])
    positive = curve[curve[Crossing.PAIRWISE] > 0]
    axes.plot(positive["x"], positive[Crossing.PAIRWISE], color=style.PREDICTED)
    axes.plot(others["x"], others["predicted"], "x", color=style.PREDICTED, markersize=5)
    for alternating, rows in seen.groupby("alternating"):
        panels.draw_points(
            axes, rows.assign(y=rows["measured"]), scale, "o" if alternating else "D"
        )
    axes.plot(unseen["x"], unseen["high"], "v", color=style.GREY, markerfacecolor="none", ms=4.5)

    key = [
        (True, "predicted for alternating sides", _mark("", style.PREDICTED, line="-")),
        (len(others), "predicted for another shape", _mark("x", style.PREDICTED)),
        (seen["alternating"].any(), "measured, exact 68% interval", _mark("o", style.MEASURED)),
        (not seen["alternating"].all(), "measured on another shape", _mark("D", style.MEASURED)),
        (len(unseen), "never seen: top of that interval", _mark("v", style.GREY, fill="none")),
    ]
    figure.legend(
        [handle for needed, _, handle in key if needed],
        [text for needed, text, _ in key if needed],
        loc="outside upper center",
        ncols=3,
        columnspacing=1.2,
        handletextpad=0.4,
    )
    return figure


def _mark(marker: str, colour: str, line: str = "", fill: str | None = None) -> Line2D:
    """A marker or line for the legend."""
    return Line2D([], [], marker=marker, color=colour, ls=line, mfc=fill, ms=4.5)
