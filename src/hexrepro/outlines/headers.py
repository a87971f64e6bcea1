"""Which columns a header names as x and y, whatever their order, letter case and unit."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from hexrepro.outlines.reading import Vertices, warn_of_degrees

UNITS = (
    "nm|um|µm|μm|microns?|mm|cm|m|km|met(?:er|re)s?|in|inch(?:es)?|ft|feet|px|pix|pixels?|pt"
    "|deg|degrees?|dd|°"
)
# Words that may stand beside an axis without changing what it means.
FILLERS = (
    "coord(?:inate)?s?|koordinate|pos(?:ition)?s?|val(?:ue)?s?|axis|data|decimal|utm|gps|grid|local"
)

_PLAIN_WORD = re.compile(f"{UNITS}|{FILLERS}")
_BRACKETED = re.compile(r"[(\[].*?[)\]]")
_ERROR_WORDS = {"err", "error", "sd", "std", "stdev", "sigma", "delta", "uncertainty", "accuracy"}
_HEIGHT_WORDS = {"z", "h", "height", "elevation", "elev", "ele", "altitude", "alt", "depth"}
_COUNT_WORDS = {"i", "k", "n", "no", "nr", "num", "number", "id", "index", "idx", "point", "vertex"}
_COUNT_WORDS |= {"pt", "station", "row", "fid", "oid", "unnamed"}
_PART_WORDS = {"fid", "part", "ring", "polygon", "contour"}


class _Names(NamedTuple):
    """The words for the two axes of one system of coordinates."""

    x: str
    y: str
    among_others: bool  # whether the word names the axis even beside unknown ones, as in POINT_X
    in_degrees: bool = False


_EASTING, _NORTHING = "eastings?|rechtswert", "northings?|hochwert"
_LONGITUDE, _LATITUDE = "longitude|long?|lng", "latitude|lat"

# In order of preference, for a table that has more than one pair.
_SYSTEMS = (
    _Names("x", "y", among_others=False),
    _Names(f"{_EASTING}|east|e", f"{_NORTHING}|north|n", among_others=False),
    _Names("x", "y", among_others=True),
    _Names(_EASTING, _NORTHING, among_others=True),
    _Names(_LONGITUDE, _LATITUDE, among_others=False, in_degrees=True),
    _Names(_LONGITUDE, _LATITUDE, among_others=True, in_degrees=True),
)


class Axes(NamedTuple):
    """The places of x and y among the names of a header."""

    x: int
    y: int
    in_degrees: bool
    units: tuple[str, str]  # empty where none is given

    def warnings(self, vertices: Vertices) -> tuple[str, ...]:
        """What the names suggest is wrong with taking these vertices as points of a plane."""
        if self.in_degrees:
            return warn_of_degrees(vertices)
        x_unit, y_unit = self.units
        if x_unit and y_unit and x_unit != y_unit:
            return (f"x is in {x_unit} and y in {y_unit}, but the numbers are taken as they are",)
        return ()


def find_axes(names: Sequence[str]) -> Axes | None:
    """The columns that are named as x and y, or None if there is no such pair."""
    for system in _SYSTEMS:
        xs = [k for k, name in enumerate(names) if _names_axis(name, system.x, system)]
        ys = [k for k, name in enumerate(names) if _names_axis(name, system.y, system)]
        if not xs or not ys or xs == ys:
            continue
        if len(xs) > 1 or len(ys) > 1:
            found = ", ".join(names[k] for k in sorted({*xs, *ys}))
            raise ValueError(
                f"more than two columns may be the coordinates ({found}); "
                "head just two of them x and y"
            )
        x_name, y_name = names[xs[0]], names[ys[0]]
        in_degrees = system.in_degrees or (_says_degrees(x_name) and _says_degrees(y_name))
        return Axes(xs[0], ys[0], in_degrees, (_unit(x_name), _unit(y_name)))
    return None


def names_height(name: str) -> bool:
    """Whether a column's name is one for a height, such as ``Elevation (m)``."""
    return bool(_HEIGHT_WORDS.intersection(_words(name)))


def names_count(name: str) -> bool:
    """Whether a column's name, if it has any, is one for a count of the rows."""
    words = _words(name)
    return not words or bool(_COUNT_WORDS.intersection(words))


def names_part(name: str) -> bool:
    """Whether a column's name is one for the number of the polygon that a row belongs to."""
    return bool(_PART_WORDS.intersection(_words(name)))


def _names_axis(name: str, axis: str, system: _Names) -> bool:
    """Whether a name has a word that matches ``axis``, in the way that the system asks."""
    words = _words(_BRACKETED.sub(" ", name))
    if not system.among_others:
        words = [word for word in words if not _PLAIN_WORD.fullmatch(word)]
        return len(words) == 1 and re.fullmatch(axis, words[0]) is not None
    run_together = f"({FILLERS}|point)?({axis})({UNITS}|{FILLERS}|s)?"  # as in xpos and posx
    is_error = bool(_ERROR_WORDS.intersection(words))
    return not is_error and any(re.fullmatch(run_together, word) for word in words)


def _words(name: str) -> list[str]:
    """The runs of letters in a name, in lower case: ``PosX_mm`` gives pos, x and mm."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", name)
    return re.findall(r"[^\W\d_]+|°", spaced.lower())


def _says_degrees(name: str) -> bool:
    words = f"{_LONGITUDE}|{_LATITUDE}|deg|degrees?|°"
    return any(re.fullmatch(words, word) for word in _words(name))


def _unit(name: str) -> str:
    units = [word for word in _words(name) if re.fullmatch(UNITS, word)]
    return units[-1] if units else ""
