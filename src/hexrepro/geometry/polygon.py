"""Simple polygons with four, six or eight marked vertices. docs/domains.md has the rules."""

import math
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Self, TypeAlias

from hexrepro.geometry import boundary, thumbnail
from hexrepro.geometry.disc import checked_angles, inscribed_polygon
from hexrepro.geometry.events import EVENT_SETS, EventSet, events_for
from hexrepro.geometry.exact import FLOAT_NOISE, ExactPoint, exact_number, number_text
from hexrepro.geometry.hexagon import Hexagon, equiangular_corners
from hexrepro.geometry.self_crossing import check_simple

MAX_VERTICES = 1000
_TOO_MANY = f"a polygon may have at most {MAX_VERTICES:,} vertices"


@dataclass(frozen=True, init=False, repr=False)
class Polygon:
    """A polygon whose boundary neither crosses nor touches itself, cut into sides by marks.

    With six marks the first side is A, the third C and the fifth B, as in a `Hexagon`. With four,
    the first is A and the third B. With eight, every other side is A, B, C and D in turn.

    Parameters
    ----------
    vertices
        Pairs (x, y), in either direction around the polygon. They mean exactly the numbers given.
    marks
        The indices of four, six or eight vertices, in the order of the list and starting anywhere.
        With just that many vertices, the default is all of them.
    scale
        Lattice spacings for each unit of the coordinates. Predictions ignore it.

    Examples
    --------
    >>> ell = Polygon([(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)], scale=400)
    >>> ell.marks
    (0, 1, 2, 3, 4, 5)
    >>> Polygon(ell.vertices, marks=[0, 1, 3])
    Traceback (most recent call last):
    ValueError: a shape takes four, six or eight marks, not 3
    """

    vertices: tuple[tuple[float, float], ...]
    marks: tuple[int, ...]
    scale: float
    _exact: tuple[ExactPoint, ...]
    _sides: tuple[Fraction, ...]  # of an equiangular hexagon, whose exact y are in units of √3
    _angles: tuple[Fraction, ...] = ()  # of a disc. Older pickles lack it, and so get this default.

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
        self._set_fields(points, _marks(marks, len(points), len(given)), scale)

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

    @classmethod
    def disc(cls, angles: Iterable[Any], scale: float = 1) -> Self:
        """The disc of radius 1 around the origin, with marks on its circle.

        `predict` takes the exact circle. `simulate` and `draw` take the inscribed polygon of
        ``vertices``, which is nowhere 0.1 lattice spacings from it.

        Parameters
        ----------
        angles
            Four, six or eight angles in degrees, counterclockwise from the x axis. They rise, and
            span less than 360°. Side A lies between the first two.
        scale
            The radius in lattice spacings.

        Examples
        --------
        >>> disc = Polygon.disc([0, 90, 180, 270], scale=200)
        >>> disc.vertices[disc.marks[1]]
        (0.0, 1.0)
        """
        exact = checked_angles(angles)
        points, marks = inscribed_polygon(exact, _checked_scale(scale))
        polygon = cls.__new__(cls)
        polygon._set_fields(points, marks, scale, angles=exact)
        return polygon

    def _set_fields(
        self,
        points: Sequence[ExactPoint],
        marks: Iterable[int],
        scale: float,
        sides: tuple[Fraction, ...] = (),
        angles: tuple[Fraction, ...] = (),
    ) -> None:
        y_unit = math.sqrt(3) if sides else 1
        vars(self).update(  # the class is frozen, so plain assignment is refused
            vertices=tuple((float(x), float(y) * y_unit) for x, y in points),
            marks=tuple(marks),
            scale=_checked_scale(scale),
            _exact=tuple(points),
            _sides=sides,
            _angles=angles,
        )

    @property
    def events(self) -> EventSet:
        """The events that a shape with this many marks can have."""
        return events_for(len(self.marks))

    def __repr__(self) -> str:
        scale = f", scale={number_text(self.scale)}" if self.scale != 1 else ""
        if self._angles:
            return f"Polygon.disc([{', '.join(map(number_text, self._angles))}]{scale})"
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
        sides = boundary.lettered_sides(corners, self.marks, self.events.side_names)
        return thumbnail.svg(corners, sides)


Shape: TypeAlias = Hexagon | Polygon


def equiangular_sides(shape: Shape) -> tuple[Fraction, ...]:
    """The six exact sides of a `Hexagon` or of `Polygon.equiangular`; for any other shape, none."""
    return tuple(map(Fraction, shape.sides)) if isinstance(shape, Hexagon) else shape._sides


def disc_angles(shape: Shape) -> tuple[Fraction, ...]:
    """The exact angles of a `Polygon.disc`, in degrees; for any other shape, none."""
    return shape._angles if isinstance(shape, Polygon) else ()


def exact_vertices(polygon: Polygon) -> tuple[ExactPoint, ...]:
    """The exact numbers that were given as vertices. Not for a shape given by sides or angles."""
    if polygon._sides or polygon._angles:
        raise TypeError("an equiangular hexagon or a disc was not given by its vertices")
    return polygon._exact


def rescaled(polygon: Polygon, scale: float) -> Polygon:
    """The same shape at another scale."""
    if polygon._angles:
        return Polygon.disc(polygon._angles, scale)
    copy = Polygon.__new__(Polygon)
    copy._set_fields(polygon._exact, polygon.marks, scale, polygon._sides)
    return copy


def _checked_scale(scale: Any) -> float:
    if float(exact_number(scale, "the scale")) <= 0:
        raise ValueError(f"the scale must be above 0, not {scale}")
    return float(scale)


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
        x, y = (exact_number(value, f"each coordinate of vertex {k}") for value in pair)
        points.append((x, y))
    return points


def _closes(points: Sequence[ExactPoint]) -> bool:
    """Whether the last vertex repeats the first, as it may."""
    return len(points) > 1 and all(
        abs(axis[-1] - axis[0]) <= FLOAT_NOISE * (max(axis) - min(axis))
        for axis in zip(*points, strict=True)
    )


def _marks(marks: Any, count: int, given: int) -> list[int]:
    if count == 3:
        raise ValueError(
            "a triangle has three vertices, but at least four must be marked: "
            "add vertices on its sides for the marks"
        )
    if marks is None:
        if count not in EVENT_SETS:
            raise ValueError(
                f"with {count} vertices, give the marks: four, six or eight indices from 0"
            )
        return [*range(count)]
    try:
        indices = [operator.index(mark) for mark in marks]
    except TypeError:
        raise TypeError(f"marks must be a sequence of whole numbers, not {marks!r}") from None
    events_for(len(indices))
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
    s = [exact_number(side, "each side") for side in sides] * (6 // len(sides))
    for i in (0, 1):
        miss = s[i] + s[i + 1] - s[i + 3] - s[i + 4]
        if min(s) > 0 and abs(miss) > FLOAT_NOISE * sum(s):
            raise ValueError(
                f"the sides do not close: s{i + 1} + s{i + 2} = {number_text(s[i] + s[i + 1])}, "
                f"but s{i + 4} + s{i + 5} = {number_text(s[i + 3] + s[i + 4])}"
            )
        if min(s) > 0:
            s[i + 4] += miss
    if min(s) <= 0:
        raise ValueError(f"each side must be above 0, not {number_text(min(s))}")
    return tuple(s)
