"""The paper's main figure, for octagons: the probabilities against the ratio of the sides."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from scipy.interpolate import CubicSpline

from hexrepro.geometry import measures
from hexrepro.paper.figures import panels
from hexrepro.presentation import style
from hexrepro.store.listing import Listing
from hexrepro.studies.octagons import family
from hexrepro.studies.octagons.octagon import alternating_octagon

COLUMNS = 2


def draw(comparison: pd.DataFrame, curve: pd.DataFrame, listing: Listing) -> Figure:
    """Draw a panel for each pooled event, with the measured points on the predicted ``curve``."""
    pooled = family.pool(comparison, listing)
    figure = style.new_figure(height=6.2)
    grid = figure.add_gridspec(4, COLUMNS, height_ratios=[0.55, 1, 1, 1])
    _draw_shapes(figure.add_subplot(grid[0, 0]))
    _draw_legend(figure.add_subplot(grid[0, 1]), with_points=not pooled.empty)
    x = np.linspace(curve["x"].min(), curve["x"].max(), 200)
    for index, event in enumerate(family.SIX_EVENTS):
        row, column = divmod(index, COLUMNS)
        axes = figure.add_subplot(grid[1 + row, column])
        points = pooled[pooled["event"] == event]
        axes.plot(x, CubicSpline(curve["x"], curve[event])(x), color=style.PREDICTED)
        panels.draw_points(axes, points.assign(y=points["measured"]), scale=None)
        panels.shape_axis(axes, points["x"], labelled=row == 2)
        axes.set_title(style.label(event), size=11, pad=4)
        top = axes.dataLim.y1
        axes.set_ylim(-0.04 * top, 1.1 * top)
    figure.supylabel("probability")
    return figure


def _draw_shapes(axes: Axes) -> None:
    """Draw three octagons that show what the horizontal axis means."""
    for place, (side, gap) in enumerate([(0.2, 0.8), (0.5, 0.5), (0.8, 0.2)]):
        octagon = alternating_octagon(side, gap)
        corners = measures.corners(octagon)
        centre = 2.2 * place
        shift = centre - sum(corners) / len(corners)
        placed = [corner + shift for corner in corners]
        axes.fill([z.real for z in placed], [z.imag for z in placed], color=style.LIGHT_GREY, lw=0)
        for name, ends in measures.named_sides(octagon).items():
            start, end = (corner + shift for corner in ends)
            axes.plot([start.real, end.real], [start.imag, end.imag], color=style.BLACK)
            outward = -1j * (end - start) / abs(end - start)
            letter = (start + end) / 2 + 0.22 * outward
            axes.text(letter.real, letter.imag, f"${name}$", ha="center", va="center", size=8)
        axes.text(centre, -1.4, f"$R={side / gap:g}$", ha="center", size=8)
    axes.set(xlim=(-1.05, 5.35), ylim=(-1.45, 1.05), aspect="equal")
    axes.set_axis_off()


def _draw_legend(axes: Axes, with_points: bool) -> None:
    """Say what the curves are, and the points if there are any."""
    key = [Line2D([], [], color=style.PREDICTED, label="predicted")]
    if with_points:
        words = "measured, with its exact 68% interval"
        key.append(Line2D([], [], color=style.MEASURED, marker="o", lw=0, label=words))
    axes.legend(handles=key, loc="center")
    axes.set_axis_off()
