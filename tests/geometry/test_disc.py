"""The disc, and the inscribed polygon that stands for it."""

import pickle
from fractions import Fraction

import mpmath
import numpy as np
import pytest

from hexrepro import Hexagon, Polygon
from hexrepro.geometry.domain import Domain
from hexrepro.geometry.polygon import disc_angles, rescaled

ANGLES = [-20, 0.5, 1, 100, 130, 200, 201, 339]


@pytest.mark.parametrize("scale", [0.5, 48.9, 64, 300, 4000])
def test_the_polygon_has_its_marks_at_the_angles_and_stays_near_the_circle(scale):
    disc = rescaled(Polygon.disc(ANGLES), scale)
    z = np.array(disc.vertices) @ [1, 1j]
    assert z[list(disc.marks)] == pytest.approx(np.exp(1j * np.radians(ANGLES)), abs=1e-15)
    assert abs(z) == pytest.approx(1, abs=1e-15)
    midpoints = (z + np.roll(z, 1)) / 2
    assert scale * (1 - abs(midpoints).min()) < 0.1
    assert Domain.parse(Domain(disc).text) == Domain(disc)


def test_the_polygon_is_the_same_for_ever_and_at_any_precision_of_the_callers():
    with mpmath.workprec(10):
        assert Domain(Polygon.disc(ANGLES, 300)).name == "polygon-70b508164fa29524-triangular-site"


def test_a_disc_keeps_its_exact_angles_through_printing_and_pickling():
    disc = Polygon.disc(np.array(ANGLES), scale=40)
    assert repr(disc) == f"Polygon.disc({ANGLES}, scale=40)"
    assert {disc, eval(repr(disc)), pickle.loads(pickle.dumps(disc))} == {disc}
    assert disc != Polygon(disc.vertices, disc.marks, disc.scale)
    assert disc_angles(Polygon.disc([0, Fraction(1, 3), 2, 3]))[1] == Fraction(1, 3)
    assert disc_angles(Hexagon(3, 4)) == disc_angles(Polygon.equiangular(3, 4)) == ()


@pytest.mark.parametrize(
    ("angles", "message"),
    [
        (range(10), "four, six or eight marks, not 10"),
        ([0, 90, 90, 180], "must rise, but 90 follows 90"),
        ([0, 90, 180, 360], "less than 360°"),
        ([0, 90, 180, np.nan], "finite"),
    ],
)
def test_bad_angles_are_refused(angles, message):
    with pytest.raises(ValueError, match=message):
        Polygon.disc(angles)
