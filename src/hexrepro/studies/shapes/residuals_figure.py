"""The residuals of the shapes study, beside what chance alone would give."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from hexrepro.analysis.binomial import FEWEST_EXPECTED
from hexrepro.presentation import style
from hexrepro.store.listing import OVERALL
from hexrepro.studies.shapes.analysis import shortest_sides


def draw(comparison: pd.DataFrame, fit: pd.DataFrame) -> Figure:
    """The distribution of z, its trend with the shortest side, and the hexagons' p-values."""
    rarer = np.minimum(comparison["predicted"], 1 - comparison["predicted"])
    normal = comparison[rarer * comparison["samples"] >= FEWEST_EXPECTED]
    figure = style.new_figure(height=2.3)
    histogram, trend, ranks = figure.subplots(1, 3)
    reach = np.ceil(np.max(normal["z"].abs().to_numpy(), initial=3.5))
    _draw_histogram(histogram, normal, reach)
    trend.axhspan(-1, 1, color=style.LIGHT_GREY, lw=0)
    trend.axhline(0, color=style.PREDICTED, lw=0.8)
    trend.plot(shortest_sides(normal), normal["z"], ".", color=style.MEASURED, ms=3)
    trend.set(xlabel="shortest side, in sites", ylabel="$z$", ylim=(-1.05 * reach, 1.05 * reach))
    trend.locator_params(axis="x", integer=True, min_n_ticks=1, nbins=5)
    p_values = np.sort(fit.loc[fit["hexagon"] != OVERALL, "p_value"])
    ranks.plot([0, 1], [0, 1], color=style.PREDICTED)
    uniform = np.arange(1, len(p_values) + 1) / (len(p_values) + 1)
    ranks.plot(uniform, p_values, "o", color=style.MEASURED, ms=2.5)
    ranks.set(xlabel="uniform quantile", ylabel="$p$ of each hexagon")
    return figure


def _draw_histogram(axes: Axes, normal: pd.DataFrame, reach: float) -> None:
    """Plot a histogram of z from −``reach`` to ``reach``, with the normal curve."""
    heights, edges = np.histogram(normal["z"], bins=16, range=(-reach, reach))
    axes.stairs(heights, edges, fill=True, color=style.SKY)
    z = np.linspace(-reach, reach, 400)
    density = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
    axes.plot(z, len(normal) * (edges[1] - edges[0]) * density, color=style.PREDICTED)
    axes.set(xlabel="$z$", ylabel="counts compared")
    axes.locator_params(axis="y", integer=True, nbins=5)
    if normal.empty:
        axes.set_ylim(0, 1)
        axes.text(0, 0.5, "no count is\nlarge enough", ha="center", va="center")
