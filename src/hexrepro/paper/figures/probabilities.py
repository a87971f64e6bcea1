"""The crossing probabilities against the shape of the hexagon, predicted and measured."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hexrepro.analysis.pooling import pool
from hexrepro.paper.figures import panels
from hexrepro.presentation import style
from hexrepro.store.listing import HEXAGONS_ONLY, Listing


def draw(comparison: pd.DataFrame, curve: pd.DataFrame, listing: Listing = HEXAGONS_ONLY) -> Figure:
    """Draw the figure. Alternating hexagons lie on ``curve``; others get a dash as prediction."""
    pooled = pool(comparison, listing)
    if pooled.empty:
        return panels.nothing_to_draw()
    pooled = panels.with_positions(pooled)
    figure, grid, spare = panels.event_grid(pooled)
    scale = panels.size_scale(figure, pooled)
    for axes, points in grid:
        if points["alternating"].all():
            axes.plot(curve["x"], curve[points["event"].iloc[0]], color=style.PREDICTED)
        else:
            points = points.assign(x=points["spread_x"])
            axes.plot(points["x"], points["predicted"], "_", color=style.PREDICTED, markersize=7)
        panels.draw_points(axes, points.assign(y=points["measured"]), scale)
        top = axes.dataLim.y1
        axes.set_ylim(-0.04 * top, 1.1 * top)
    if spare is not None:
        _draw_key(spare)
    figure.supylabel("probability")
    figure.legend(
        [
            Line2D([], [], color=style.PREDICTED),
            Line2D([], [], color=style.MEASURED, marker="o", lw=0),
        ],
        ["predicted", "measured, with its exact 68% interval"],
        loc="outside upper center",
        ncols=2,
    )
    return figure


def _draw_key(axes: Axes) -> None:
    """Three hexagons that show what the horizontal axis means."""
    directions = np.exp(1j * np.pi / 3 * np.arange(6))
    for place, (bottom, top) in enumerate([(1, 4), (1, 1), (4, 1)]):
        corners = np.cumsum(directions * np.tile([bottom, top], 3) / (bottom + top))
        corners -= corners.mean()
        centre = 1.8 * place
        axes.fill(corners.real + centre, corners.imag, color=style.LIGHT_GREY, lw=0)
        for index, name in zip((0, 2, 4), "ACB", strict=True):
            ends = corners[[index - 1, index]]
            axes.plot(ends.real + centre, ends.imag, color=style.BLACK)
            beside = ends.mean() - 0.22j * directions[index]
            axes.text(
                beside.real + centre, beside.imag, f"${name}$", ha="center", va="center", size=8
            )
        axes.text(centre, -1.3, f"$R={bottom / top:g}$", ha="center", size=8)
    axes.set(xlim=(-0.9, 4.4), ylim=(-1.4, 0.8), aspect="equal")
    axes.set_axis_off()
