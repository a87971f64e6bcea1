"""The figure that `draw` returns: one sample, with a title, a key and small print."""

import math
import re
from functools import partial
from typing import Any

import matplotlib
import numpy as np
from matplotlib import pyplot
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.polygon import disc_angles
from hexrepro.presentation import style
from hexrepro.presentation.clusters import crossing_clusters, in_words, joining, palette
from hexrepro.presentation.numbers import counted
from hexrepro.presentation.sample import paint_sample, room_in
from hexrepro.simulation.reference.sample import Sample

# In inches: the picture is at most _TALLEST high, between a heading and a key.
_WIDTH, _MARGIN, _TALLEST, _HEADING, _KEY = 6.0, 0.2, 5.0, 0.8, 0.7
_DPI = 160
_KEY_COLUMNS = 5  # a longer key takes two rows


def figure_of(sample: Sample, seed: int, number: int, p: float, ax: Axes | None) -> Figure:
    """Draw the sample on these axes, or else on a new figure, and return the figure."""
    title = f"Sample {number}, event {sample.event}"
    words = partial(in_words, sample.event, len(sample.graph.domain.events.side_names))
    if ax is None:
        ax = _new_axes(sample)  # outside the context, which would undo a backend's own settings
        with matplotlib.style.context(["default", style.STYLE_SHEET]):
            paint_sample(ax, sample)
            _caption(ax, title, words(), _key(sample), _origin(sample, seed, p))
    else:
        paint_sample(ax, sample)
        width = room_in(ax)[0]
        size = float(np.clip(width / 14, 6, matplotlib.rcParams["font.size"]))
        ax.set_title(f"{title}\n{words(letters=max(round(2 * width / size), 20))}", size=size)

    figure = ax.get_figure(root=True)
    assert figure is not None
    if re.fullmatch(r"(sample \d+: \S+)?", str(figure.get_label())):
        figure.set_label(f"sample {number}: {sample.event}")
    vars(figure)["_repr_mimebundle_"] = partial(_close_in_notebook, figure)
    return figure


def _close_in_notebook(figure: Figure, **_: object) -> None:
    """Close the figure when a notebook displays it as a cell's value.

    The notebook goes on to display every open figure, so this one would appear twice.
    """
    if "inline" in matplotlib.get_backend():
        pyplot.close(figure)


def _new_axes(sample: Sample) -> Axes:
    """Axes on a new pyplot figure, whose height suits the sample's shape."""
    across, up = np.ptp(sample.graph.domain.outline, axis=0)
    width = _WIDTH - 2 * _MARGIN
    height = min(width * up / across + 0.6, _TALLEST)  # with room for letters above and below
    total = _HEADING + height + _KEY
    figure = pyplot.figure(figsize=(_WIDTH, total), dpi=_DPI, facecolor="white", layout="none")
    return figure.add_axes((_MARGIN / _WIDTH, _KEY / total, width / _WIDTH, height / total))


def _caption(ax: Axes, title: str, words: str, key: dict[str, Artist], origin: str) -> None:
    """Write the title and the event's meaning above the axes, and the key and origin below."""
    figure, inch = ax.figure, ax.figure.dpi / ax.figure.bbox.height
    figure.text(0.5, 1 - 0.34 * inch, title, ha="center", size=15)
    figure.text(0.5, 1 - 0.59 * inch, words, ha="center", size=11.5)
    figure.text(0.5, 0.14 * inch, origin, ha="center", size=8.5, color=style.GREY)
    look: dict[str, Any] = {"handlelength": 1.1, "handletextpad": 0.5, "columnspacing": 1.3}
    look["fontsize"] = 10 if len(key) < 5 else 8.5
    place: dict[str, Any] = {
        "loc": "center",
        "bbox_to_anchor": (0.5, 0.46 * inch),
        "ncols": len(key) if len(key) <= _KEY_COLUMNS else math.ceil(len(key) / 2),
    }
    figure.legend(list(key.values()), list(key), **look, **place)


def _key(sample: Sample) -> dict[str, Artist]:
    """The legend's entries: a swatch for each kind of cluster in the sample, by its text."""

    def swatch(colour: str) -> Artist:
        if sample.graph.domain.lattice.samples_bonds:
            return Line2D([], [], color=colour, lw=3, solid_capstyle="round")
        return Patch(fc=colour)

    joined = [sides for sides, _ in crossing_clusters(*sample.on_sides)]
    count = len(sample.on_sides)
    key = {}
    for sides in dict.fromkeys(joined):
        several = f"{joined.count(sides)} join" if joined.count(sides) > 1 else "joins"
        key[f"{several} {joining(sides, count)}"] = swatch(palette(count)[sides])
    return key | {"joins no two sides": swatch(style.LIGHT_GREY)}


def _origin(sample: Sample, seed: int, p: float) -> str:
    """The small print, with all that a reader needs to make the sample again."""
    domain = sample.graph.domain
    shape = "Disc" if disc_angles(domain.shape) else "Polygon"
    if isinstance(domain.shape, Hexagon):
        shape = f"Hexagon {domain.shape}"
    sites = counted(len(sample.labels), "site")
    return f"{shape}, {domain.lattice}, {sites}, $p$ = {p:.6g}, seed {seed}"
