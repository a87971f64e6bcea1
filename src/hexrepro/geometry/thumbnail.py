"""A small picture of a shape and its sides, in a form that any medium can draw."""

from itertools import pairwise
from typing import NamedTuple, TypeAlias

from hexrepro.geometry import measures
from hexrepro.geometry.polygon import Shape

Point: TypeAlias = tuple[float, float]
_GAP = 0.15  # between a side and its letter

# An SVG cannot tell what lies behind it, so these tones stand out from both white and black.
_SIDE_COLOUR, _GREY = "#2B86C5", "#888888"
_SVG_SIZE, _SVG_LETTER = 180, 17  # pixels


class Outline(NamedTuple):
    """Coordinates lie in the unit square, with y upwards. The letters may lie just outside it."""

    boundary: list[Point]
    sides: dict[str, list[Point]]
    letters: dict[str, Point]


def outline_of(shape: Shape, gap: float = _GAP) -> Outline:
    """The shape, centred and as large as fits."""
    corners = measures.corners(shape)
    xs, ys = [z.real for z in corners], [z.imag for z in corners]
    size = max(max(xs) - min(xs), max(ys) - min(ys))
    centre = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2

    def place(point: complex) -> Point:
        z = (point - centre) / size
        return round(z.real + 0.5, 4), round(z.imag + 0.5, 4)

    sides = measures.named_sides(shape)
    return Outline(
        boundary=list(map(place, corners)),
        sides={name: list(map(place, side)) for name, side in sides.items()},
        letters={name: place(beside(shape, side, gap * size)) for name, side in sides.items()},
    )


def svg(shape: Shape) -> str:
    """The outline with its sides lettered, for a light or a dark notebook."""
    outline = outline_of(shape, gap=0.85 * _SVG_LETTER / _SVG_SIZE)
    xs, ys = zip(*outline.boundary, *outline.letters.values(), strict=True)
    margin = 0.7 * _SVG_LETTER
    width, height = (round(_SVG_SIZE * (max(v) - min(v)) + 2 * margin) for v in (xs, ys))
    left, top = min(xs), max(ys)

    def pixel(point: Point) -> Point:
        x, y = point[0] - left, top - point[1]
        return round(margin + _SVG_SIZE * x, 1), round(margin + _SVG_SIZE * y, 1)

    def chain(points: list[Point]) -> str:
        return " ".join(f"{x},{y}" for x, y in map(pixel, points))

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" stroke-linejoin="round" stroke-linecap="round">',
        f'<polygon points="{chain(outline.boundary)}" fill="{_GREY}" fill-opacity="0.15" '
        f'stroke="{_GREY}"/>',
    ]
    for name, side in outline.sides.items():
        x, y = pixel(outline.letters[name])
        parts += [
            f'<polyline points="{chain(side)}" fill="none" stroke="{_SIDE_COLOUR}" '
            'stroke-width="3.5"/>',
            f'<text x="{x}" y="{y + _SVG_LETTER / 3:.1f}" fill="{_SIDE_COLOUR}" '
            f'text-anchor="middle" font-family="serif" font-size="{_SVG_LETTER}" '
            f'font-style="italic" font-weight="bold">{name}</text>',
        ]
    return "\n".join([*parts, "</svg>"])


def beside(shape: Shape, side: list[complex], gap: float) -> complex:
    """A point near a side's middle, clear of the others: outside, unless a notch leaves no room."""
    outward = -1j if measures.signed_area(shape) > 0 else 1j
    corners = measures.corners(shape)
    edges = list(zip(corners, [*corners[1:], corners[0]], strict=True))
    pieces = list(pairwise(side))
    named = measures.named_sides(shape).values()
    rivals = [piece for other in named if other != side for piece in pairwise(other)]
    spots = [
        (a + share * (b - a) + reach * gap * outward * (b - a) / abs(b - a), abs(b - a), reach)
        for a, b in pieces[:: len(pieces) // 15 + 1]
        for share, reach in ((0.5, 1), (0.7, 1), (0.3, 1), (0.5, 0.6), (0.5, -1))
    ]
    middle = sum(a + b for a, b in pieces) / len(pieces) / 2

    def merit(spot: tuple[complex, float, float]) -> tuple[float, float]:
        point, length, reach = spot
        clear = min(_distance(point, a, b) for a, b in edges)
        if reach < 0:
            clear *= 0.65
        elif min(_distance(point, a, b) for a, b in rivals) < 1.7 * reach * gap:
            clear /= 2  # it might name another side, or meet that side's letter
        return round(clear / gap, 2), length - abs(point - middle)

    return max(spots, key=merit)[0]


def _distance(point: complex, a: complex, b: complex) -> float:
    along = min(1, max(0, ((point - a) / (b - a)).real))
    return abs(a + along * (b - a) - point)
