"""A shape on a lattice: all that determines a stream of samples, besides the seed."""

import hashlib
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Self, TypeAlias

from hexrepro.geometry.hexagon import Hexagon
from hexrepro.geometry.lattice import ROW_HEIGHT, TRIANGULAR_SITE, Lattice, lattice_named
from hexrepro.geometry.polygon import Polygon, Shape

Point: TypeAlias = tuple[float, float]

# The coarsest rounding that moves no two distances apart by the 1e-9 within which they are equal.
# It is thousands of times the error of a sine, and keeps whole numbers and halves exact.
_QUANTUM = 2.0**-31
_POLYGON = "polygon:"


def _rounded(value: float) -> float:
    if not math.isfinite(value):
        raise ValueError("the polygon's coordinates times its scale are too large to simulate")
    return float(value) - math.remainder(value, _QUANTUM) + 0.0  # adding zero turns −0 into 0


def _corners(hexagon: Hexagon) -> list[Point]:
    """Side A runs from the origin along the x axis."""
    sides = hexagon.sides[:5]
    x = accumulate((s * dx for s, dx in zip(sides, (2, 1, -1, -2, -1), strict=True)), initial=0)
    y = accumulate((s * dy for s, dy in zip(sides, (0, 1, 1, 0, -1), strict=True)), initial=0)
    return [(halves / 2, rows * ROW_HEIGHT) for halves, rows in zip(x, y, strict=True)]


@dataclass(frozen=True, eq=False)
class Domain:
    """A shape on a lattice. Two domains are equal if they give the same samples."""

    shape: Shape
    lattice: Lattice = TRIANGULAR_SITE

    def __post_init__(self) -> None:
        if not isinstance(self.shape, Hexagon | Polygon):
            raise TypeError(
                f"expected a Hexagon or a Polygon, such as Hexagon(120, 1928), not {self.shape!r}"
            )
        object.__setattr__(self, "lattice", lattice_named(self.lattice))

    @classmethod
    def parse(cls, text: str) -> Self:
        """The domain with this `text`."""
        if not text.startswith(_POLYGON):
            sides, _, lattice = text.partition("-")
            return cls(Hexagon.parse(sides), lattice_named(lattice or TRIANGULAR_SITE))
        points, marks, lattice = text.removeprefix(_POLYGON).split(":")
        vertices = [(float(x), float(y)) for x, y in (p.split(",") for p in points.split("/"))]
        polygon = Polygon(vertices, marks=[int(mark) for mark in marks.split(",")])
        return cls(polygon, lattice_named(lattice))

    @property
    def is_site_hexagon(self) -> bool:
        """Whether this is the paper's case: a `Hexagon` on the triangular lattice of sites."""
        return isinstance(self.shape, Hexagon) and self.lattice == TRIANGULAR_SITE

    @cached_property
    def outline(self) -> tuple[Point, ...]:
        """The vertices in lattice spacings, rounded. The simulation sees no other geometry."""
        if isinstance(self.shape, Hexagon):
            points = _corners(self.shape)
        else:
            points = [(x * self.shape.scale, y * self.shape.scale) for x, y in self.shape.vertices]
        return tuple((_rounded(x), _rounded(y)) for x, y in points)

    @property
    def marks(self) -> tuple[int, ...]:
        """The indices in `outline` at which the sides start."""
        return tuple(range(6) if isinstance(self.shape, Hexagon) else self.shape.marks)

    @cached_property
    def signed_area(self) -> float:
        """The area within `outline`, negative if that runs clockwise."""
        x0, y0 = self.outline[0]
        points = [(x - x0, y - y0) for x, y in self.outline]
        pairs = zip(points, points[1:] + points[:1], strict=True)
        return math.fsum(x * next_y - next_x * y for (x, y), (next_x, next_y) in pairs) / 2

    @property
    def sites(self) -> int:
        """The number of sites: exact for the paper's case, and otherwise estimated from area."""
        if self.is_site_hexagon and isinstance(self.shape, Hexagon):
            return self.shape.sites
        return max(round(abs(self.signed_area) * self.lattice.density), 1)

    @property
    def cells(self) -> int:
        """The size of the walk's grid, which sets the cost of a sample."""
        return self.sites * self.lattice.zoom**2

    @cached_property
    def name(self) -> str:
        """The stream's name, safe in a path. A polygon's holds a digest of its geometry."""
        if isinstance(self.shape, Hexagon):
            return (
                self.shape.name
                if self.is_site_hexagon
                else f"{self.shape.name}-{self.lattice.name}"
            )
        digest = hashlib.sha256(self._geometry.encode()).hexdigest()[:16]
        return f"polygon-{digest}-{self.lattice.name}"

    @property
    def text(self) -> str:
        """The whole domain as one word, which needs no quoting in a shell."""
        if isinstance(self.shape, Hexagon):
            return self.name
        return f"{_POLYGON}{self._geometry}:{self.lattice.name}"

    @property
    def _geometry(self) -> str:
        points = (",".join(repr(value).removesuffix(".0") for value in p) for p in self.outline)
        return f"{'/'.join(points)}:{','.join(map(str, self.marks))}"

    def __eq__(self, other: object) -> bool:
        return self.name == other.name if isinstance(other, Domain) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.name)

    def __str__(self) -> str:
        return self.name
