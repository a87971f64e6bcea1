"""Every hexagon of the shapes study, drawn with the same area."""

import math

import numpy as np
import pandas as pd
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from hexrepro.analysis.binomial import Floats
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.presentation import style

COLUMNS = 8  # more only if the rows would not fit on a page


def draw(comparison: pd.DataFrame) -> Figure:
    """Draw the hexagons, numbered in the table's order, with A, B and C as heavy lines."""
    outlines = [_corners(Hexagon.parse(name)) for name in comparison["hexagon"].unique()]
    across = max(COLUMNS, math.ceil(math.sqrt(len(outlines))))
    columns, rows = min(across, len(outlines)), math.ceil(len(outlines) / across)
    cell = 1.08 * np.max([np.ptp(corners, axis=0) for corners in outlines], axis=0)
    height = style.TEXT_WIDTH / across * rows * cell[1] / cell[0]
    figure = style.new_figure(height=min(height, 8))
    axes = figure.add_subplot(aspect="equal")
    for index, corners in enumerate(outlines):
        centre = cell * (index % columns + 0.5, rows - index // columns - 0.5)
        placed = corners + centre
        axes.add_patch(Polygon(placed, fc=style.LIGHT_GREY, ec=style.GREY, lw=0.4))
        sides = list(placed.reshape(3, 2, 2))
        axes.add_collection(LineCollection(sides, color=style.BLUE, lw=1.8, capstyle="round"))
        x, y = placed.mean(axis=0)
        axes.text(x, y, str(index + 1), ha="center", va="center", size=72 / across)
    axes.set(xlim=(0, columns * cell[0]), ylim=(0, rows * cell[1]))
    axes.set_axis_off()
    return figure


def _corners(hexagon: Hexagon) -> Floats:
    """The corners from the left end of A, scaled to unit area and centred on the origin."""
    angles = np.pi / 3 * np.arange(6)
    steps = np.array(hexagon.sides)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    corners = np.cumsum(steps, axis=0) - steps
    x, y = corners.T
    area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    return np.asarray((corners - (corners.min(axis=0) + corners.max(axis=0)) / 2) / np.sqrt(area))
