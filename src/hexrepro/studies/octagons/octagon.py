"""The equiangular octagon whose sides alternate between two lengths."""

import math

from hexrepro.geometry.polygon import Polygon


def alternating_octagon(side: float, gap: float) -> Polygon:
    """The octagon in which A, B, C and D have the length ``side``, and those between them ``gap``.

    Side A runs from the origin along the x axis.
    """
    step = gap / math.sqrt(2)  # how far a slanting side goes along each axis
    far, top = side + step, side + 2 * step
    return Polygon(
        [
            (0, 0),
            (side, 0),
            (far, step),
            (far, far),
            (side, top),
            (0, top),
            (-step, far),
            (-step, step),
        ]
    )
