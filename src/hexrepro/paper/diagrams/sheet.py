"""A blank figure on which things are placed in inches, from the top left corner."""

from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from numpy.typing import ArrayLike

from hexrepro.presentation import style
from hexrepro.presentation.clusters import INK

WIDTH = style.TEXT_WIDTH
MARGIN = 0.04


class Sheet:
    """A figure to draw on. Later marks cover earlier ones; keyword arguments go to matplotlib."""

    def __init__(self, height: float) -> None:
        self.height = height
        self.figure = style.new_figure(height)
        self.figure.set_layout_engine("none")
        self._axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(height, 0))
        self._axes.set_axis_off()

    def text(self, x: float, y: float, words: str, **look: Any) -> None:
        """Text, centred unless told otherwise."""
        self._axes.text(x, y, words, **{"ha": "center", "va": "center_baseline", **look})

    def heading(self, y: float, words: str) -> None:
        """A line of text over a thin rule across the sheet."""
        self.text(MARGIN, y, words, ha="left")
        self.line([(MARGIN, y + 0.12), (WIDTH - MARGIN, y + 0.12)], color=style.GREY, lw=0.4)

    def small_print(self, words: str) -> None:
        """A footnote in the bottom right corner."""
        self.text(WIDTH - MARGIN, self.height - 0.08, words, ha="right", size=7, color=style.GREY)

    def line(self, points: ArrayLike, color: str = INK, **look: Any) -> None:
        """A line through points, or markers on them."""
        self._axes.plot(*np.transpose(points), color=color, zorder=1, clip_on=False, **look)

    def shape(self, path: Path, fill: str = "none", edge: str = "none", lw: float = 0.3) -> None:
        """A filled or outlined region."""
        patch = PathPatch(path, fc=fill, ec=edge, lw=lw, joinstyle="round", clip_on=False)
        self._axes.add_artist(patch)

    def arrowhead(self, at: ArrayLike, heading: ArrayLike, size: float, fill: str) -> None:
        """A dart centred on a point."""
        along = size * np.asarray(heading) / np.linalg.norm(np.asarray(heading))
        dart = np.array([(0.6, 0), (-0.5, 0.42), (-0.28, 0), (-0.5, -0.42), (0.6, 0)])
        corners = np.asarray(at) + dart @ [along, (-along[1], along[0])]
        self.shape(Path(corners, closed=True), fill)

    def brace(self, left: float, right: float, y: float, depth: float = 0.12) -> None:
        """A horizontal brace that gathers what is above it."""
        x = np.array([0, 0, 1, 0, -1, 0, 0, 0, 1, 0, -1, 0, 0]) * depth
        x += np.repeat(np.linspace(left, right, 5), [3, 1, 5, 1, 3])
        drop = np.array([0, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 0]) * depth / 2
        curve, straight = [Path.CURVE3] * 2, [Path.LINETO] * 2
        codes = [Path.MOVETO, *curve, *straight, *curve, *curve, *straight, *curve]
        self.shape(Path(np.column_stack([x, y + drop]), codes), edge=INK, lw=0.7)

    def key(self, x: float, y: float, entries: dict[str, Artist], **look: Any) -> None:
        """A legend, centred on a point."""
        self.figure.legend(
            list(entries.values()),
            list(entries),
            loc="center",
            bbox_to_anchor=(x / WIDTH, 1 - y / self.height),
            **{"handlelength": 1.2, "handletextpad": 0.5, "columnspacing": 1.4, **look},
        )
