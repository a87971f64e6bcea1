"""Simple polygons with four or six marked vertices. docs/domains.md has the rules."""

import math
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any, Self, TypeAlias

from hexrepro.geometry import boundary, thumbnail
from hexrepro.geometry.hexagon import Hexagon, equiangular_corners
from hexrepro.geometry.self_crossing import ExactPoint, check_simple

MAX_VERTICES = 1000
_TOO_MANY = f"a polygon may have at most {MAX_VERTICES:,} vertices"
_NOISE = Fraction(1, 10**14)  # of a cosine, or a sum of floats, relative to the whole shape


@dataclass(frozen=True, init=False, repr=False)
class Polygon:
    """A polygon whose boundary neither crosses nor touches itself, cut into sides by marks.

    With six marks the first side is A, the third C and the fifth B, as in a `Hexagon`. With four,
    the first is A and the third B.

    Parameters
    ----------
    vertices
        Pairs (x, y), in either direction around the polygon. They mean exactly the numbers given.
    marks
        The indices of four or six vertices, in the order of the list and starting anywhere.
        With just four or six vertices, the default is all of them.
    scale
        Lattice spacings for each unit of the coordinates. Predictions ignore it.

    Examples
    --------
    >>> ell = Polygon([(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)], scale=400)
    >>> ell.marks
    (0, 1, 2, 3, 4, 5)
    >>> Polygon(ell.vertices, marks=[0, 1, 3])
    Traceback (most recent call last):
    ValueError: a polygon takes four or six marks, not 3
    """

    vertices: tuple[tuple[float, float], ...]
    marks: tuple[int, ...]
    scale: float
    _exact: tuple[ExactPoint, ...]
    _sides: tuple[Fraction, ...]  # of an equiangular hexagon, whose exact y are in units of √3

    def __init__(
        self,
        vertices: Iterable[Iterable[Any]],
        marks: Iterable[int] | None = None,
        scale: float = 1,
    ) -> None:
        given = _points(vertices)
        points = given[:-1] if _closes(given) else given
        if len(points) > MAX_VERTICES:
            raise ValueError(_TOO_MANY)
        check_simple(points)
        self._set_fields(points, _marks(marks, len(points), len(given)), scale, ())

    @classmethod
    def equiangular(cls, *sides: Any, scale: float = 1) -> Self:
        """The hexagon with exact angles of 120°, and side A from the origin along the x axis.

        Parameters
        ----------
        *sides
            Six lengths, counterclockwise from A, or two that alternate.
        scale
            Lattice spacings for each unit of length.

        Examples
        --------
        >>> Polygon.equiangular(1.5, 1).vertices[:2]
        ((0.0, 0.0), (1.5, 0.0))
        """
        lengths = _closed_sides(sides)
        polygon = cls.__new__(cls)
        polygon._set_fields(equiangular_corners(lengths), range(6), scale, lengths)
        return polygon

    def _set_fields(
        self,
        points: Sequence[ExactPoint],
        marks: Iterable[int],
        scale: float,
        sides: tuple[Fraction, ...],
    ) -> None:
        if float(_exactly(scale, "the scale")) <= 0:
            raise ValueError(f"the scale must be above 0, not {scale}")
        unit = math.sqrt(3) if sides else 1
        vertices = tuple((float(x), float(y) * unit) for x, y in points)
        vars(self).update(vertices=vertices, marks=tuple(marks), scale=float(scale))
        vars(self).update(_exact=tuple(points), _sides=sides)

    def __repr__(self) -> str:
        scale = f", scale={number_text(self.scale)}" if self.scale != 1 else ""
        if self._sides:
            sides = self._sides
            shown = sides[:2] if sides == sides[:2] * 3 else sides
            return f"Polygon.equiangular({', '.join(map(number_text, shown))}{scale})"
        vertices = ", ".join(f"({number_text(x)}, {number_text(y)})" for x, y in self.vertices)
        all_marked = self.marks == tuple(range(len(self.vertices)))
        marks = "" if all_marked else f", marks={list(self.marks)}"
        return f"Polygon([{vertices}]{marks}{scale})"

    def _repr_svg_(self) -> str:
        """The picture that a notebook shows."""
        corners = [self.scale * complex(x, y) for x, y in self.vertices]
        letters = "ACB" if len(self.marks) == 6 else "AB"
        return thumbnail.svg(corners, boundary.lettered_sides(corners, self.marks, letters))


Shape: TypeAlias = Hexagon | Polygon


def equiangular_sides(shape: Shape) -> tuple[Fraction, ...]:
    """The six exact sides of a `Hexagon` or of `Polygon.equiangular`; for any other shape, none."""
    return tuple(map(Fraction, shape.sides)) if isinstance(shape, Hexagon) else shape._sides


def exact_vertices(polygon: Polygon) -> tuple[ExactPoint, ...]:
    """The numbers that were given as vertices. An equiangular hexagon was given by its sides."""
    if polygon._sides:
        raise TypeError("an equiangular hexagon has no rational vertices")
    return polygon._exact


def rescaled(polygon: Polygon, scale: float) -> Polygon:
    """The same polygon at another scale."""
    copy = Polygon.__new__(Polygon)
    copy._set_fields(polygon._exact, polygon.marks, scale, polygon._sides)
    return copy


def number_text(value: float | Fraction) -> str:
    """The shortest text that reads back as the same float, with no ``.0`` at its end."""
    return repr(float(value)).removesuffix(".0")


def _exactly(value: Any, what: str) -> Fraction:
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise TypeError(f"{what} must be a number, not {value!r}")
    if value != value or abs(value) == math.inf:
        raise ValueError(f"{what} must be a finite number, not {value}")
    if hasattr(value, "__index__"):  # NumPy's whole numbers would overflow inside a Fraction
        exact = Fraction(operator.index(value))
    elif hasattr(value, "_mpf_"):
        sign, mantissa, exponent, _ = value._mpf_
        exact = (-1) ** sign * int(mantissa) * Fraction(2) ** exponent
    else:
        ratio = getattr(value, "as_integer_ratio", float(value).as_integer_ratio)
        exact = Fraction(*ratio())
    if abs(exact) > 10**150:  # its square must be a float too
        raise ValueError(f"{what} is too large; the limit is 1e150")
    return exact


def _points(vertices: Any) -> list[ExactPoint]:
    if isinstance(vertices, str | bytes | set) or not isinstance(vertices, Iterable):
        raise TypeError(f"vertices must be a sequence of pairs (x, y), not {vertices!r}")
    points = []
    for k, vertex in enumerate(vertices.to_numpy() if hasattr(vertices, "to_numpy") else vertices):
        if k > MAX_VERTICES:  # one more may repeat the first
            raise ValueError(_TOO_MANY)
        pair = [*vertex] if isinstance(vertex, Iterable) and not isinstance(vertex, str) else []
        if len(pair) != 2:
            raise ValueError(f"vertex {k} must be a pair (x, y), not {vertex}")
        x, y = (_exactly(value, f"each coordinate of vertex {k}") for value in pair)
        points.append((x, y))
    return points


def _closes(points: Sequence[ExactPoint]) -> bool:
    """Whether the last vertex repeats the first, as it may."""
    return len(points) > 1 and all(
        abs(axis[-1] - axis[0]) <= _NOISE * (max(axis) - min(axis))
        for axis in zip(*points, strict=True)
    )


def _marks(marks: Any, count: int, given: int) -> list[int]:
    if count == 3:
        raise ValueError(
            "a triangle has three vertices, but four or six must be marked: "
            "add vertices on its sides for the marks"
        )
    if marks is None:
        if count not in (4, 6):
            raise ValueError(f"with {count} vertices, give the marks: four or six indices from 0")
        return [*range(count)]
    try:
        indices = [operator.index(mark) for mark in marks]
    except TypeError:
        raise TypeError(f"marks must be a sequence of whole numbers, not {marks!r}") from None
    if len(indices) not in (4, 6):
        raise ValueError(f"a polygon takes four or six marks, not {len(indices)}")
    ahead: list[int] = []
    for mark in indices:
        if not 0 <= mark < given:
            raise ValueError(f"mark {mark} is no vertex: they are counted from 0 to {count - 1}")
        steps = (mark - indices[0]) % count
        if steps in ahead:
            raise ValueError(f"mark {mark} is repeated")
        if ahead and steps < ahead[-1]:
            raise ValueError(f"mark {mark} is out of order: marks follow the list of vertices")
        ahead.append(steps)
    return [mark % count for mark in indices]


def _closed_sides(sides: Sequence[Any]) -> tuple[Fraction, ...]:
    if len(sides) not in (2, 6):
        raise ValueError(f"a hexagon takes two or six sides, not {len(sides)}")
    s = [_exactly(side, "each side") for side in sides] * (6 // len(sides))
    for i in (0, 1):
        miss = s[i] + s[i + 1] - s[i + 3] - s[i + 4]
        if min(s) > 0 and abs(miss) > _NOISE * sum(s):
            raise ValueError(
                f"the sides do not close: s{i + 1} + s{i + 2} = {number_text(s[i] + s[i + 1])}, "
                f"but s{i + 4} + s{i + 5} = {number_text(s[i + 3] + s[i + 4])}"
            )
        if min(s) > 0:
            s[i + 4] += miss
    if min(s) <= 0:
        raise ValueError(f"each side must be above 0, not {number_text(min(s))}")
    return tuple(s)
