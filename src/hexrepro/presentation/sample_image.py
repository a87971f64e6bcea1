"""A sample whose sites are too small to tell apart, as an array of pixels."""

import numpy as np
from matplotlib.colors import to_rgb
from numpy.typing import NDArray

from hexrepro.simulation.reference.sample import Sample

_PROBES = 3  # along each edge of a pixel
_LIGHTEST, _DARKEST = 0.97, 0.78  # the greys of the smallest and largest other clusters
_GREYS = 8


def image_of(
    sample: Sample, colours: dict[int, str], extent: tuple[float, float, float, float], pixels: int
) -> NDArray[np.uint8]:
    """The sample as rows of RGB pixels from the bottom, ``pixels`` along the longer side.

    A pixel has the mean colour of its sites, in which vacant ones count less, or they would wash
    the colours out. Larger clusters have a darker grey: with one grey all would blur into a haze.
    """
    graph, (left, right, bottom, top) = sample.graph, extent
    greys = np.linspace(_LIGHTEST, _DARKEST, _GREYS).repeat(3).reshape(-1, 3)
    palette = np.rint(255 * np.array([(1, 1, 1), *greys, *map(to_rgb, colours.values())]))
    sizes = np.bincount(sample.labels).clip(1)
    shades = 1 + (_GREYS * np.log(sizes) / np.log(len(sample.labels) + 1)).astype(np.int32)
    shades[0], shades[list(colours)] = 0, 1 + _GREYS + np.arange(len(colours))

    i, j = graph.points.T
    first_i, first_j = i.min() - 1, j.min() - 1
    table = np.zeros((np.ptp(j) + 3, np.ptp(i) + 3), np.int32)  # with a vacant border
    table[j - first_j, i - first_i] = shades[sample.labels]

    pixel = max(right - left, top - bottom) / pixels
    xs, ys = (
        np.linspace(low, high, 2 * _PROBES * max(round((high - low) / pixel), 1) + 1)[1::2]
        for low, high in ((left, right), (bottom, top))
    )
    weights = np.ones(len(palette))
    weights[0] = np.interp(pixel, (0.4, 1.2), (1, 0.08))
    weighted = np.column_stack([palette * weights[:, None], weights])
    shear, height = graph.domain.lattice.slope
    picture = []
    for y in ys.reshape(-1, _PROBES, 1):
        row = np.rint(y / height).astype(np.int64)
        column = np.rint(xs - shear * row).astype(np.int64)
        row, column = (row - first_j).clip(0, len(table) - 1), column - first_i
        probes = weighted[table[row, column.clip(0, table.shape[1] - 1)]]
        sums = probes.sum(axis=0).reshape(-1, _PROBES, 4).sum(axis=1)
        picture.append(sums[:, :3] / sums[:, 3:])
    return np.rint(picture).astype(np.uint8)
