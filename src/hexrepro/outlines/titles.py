"""Telling a title or a note from a vertex, so that no vertex is ever dropped as one."""

import re
from collections.abc import Sequence

from hexrepro.outlines.cells import MISSING
from hexrepro.outlines.reading import to_number

_MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DATE_OR_TIME = re.compile(
    rf"\b{_MONTH} \d\d?,? (19|20)\d\d\b|\d+(?P<mark>[-/.])\d+(?P=mark)\d+|\d+[:/]\d+", re.IGNORECASE
)
_YEAR = re.compile(r"(?<= )(19|20)\d\d(?![.,]?\d)")
_FAR_BELOW_A_YEAR = 500
_NUMBER_OF_POINTS = re.compile(r"(?<= )\d+ (points|vertices|corners|rows)\b", re.IGNORECASE)
_NUMBER = r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?"
_LONE_NUMBER = re.compile(rf"(?<![\w.]){_NUMBER}", re.IGNORECASE)
# Two numbers with only punctuation between them, or "y =". The first may follow a letter, as in
# SVG's M0,0.
_PAIR = re.compile(
    rf"(?<![\d.]){_NUMBER}[\s,;|\"']+(y[\s\"']*[=:]\s*)?{_NUMBER}(?![\w])", re.IGNORECASE
)
_WORD = re.compile(r"(?<![#/\w])[^\W\d_]{3,}")
_STARTS_AS_NUMBER = re.compile(r"[-+]?[.,]?\d")


def is_title(text: str, coordinates: Sequence[str], above_header: bool) -> bool:
    """Whether a line before or after a table of these coordinates is words, with no vertex in them.

    Above a header that names the columns, a sentence may mention two numbers, as in
    "Image size: 640, 480".
    """
    if any(MISSING.match(word) for word in re.split(r"[\s,;|]+", text.strip())[:2]):
        return False
    words = _WORD.findall(text)
    if not _PAIR.search(text):
        return bool(words) or not _LONE_NUMBER.search(text)

    rest = _NUMBER_OF_POINTS.sub("some", _DATE_OR_TIME.sub("date", text))
    if all(abs(float(to_number(value))) < _FAR_BELOW_A_YEAR for value in coordinates):
        rest = _YEAR.sub("year", rest)
    if any("," in value for value in coordinates):  # so 1,5 is one number
        rest = re.sub(r"(?<=\d),(?=\d)", ".", rest)
    if _PAIR.search(rest):
        return above_header and len(words) > 1
    return bool(words)


def is_spoilt_row(cells: Sequence[str], columns: Sequence[int]) -> bool:
    """Whether a line is laid out as a vertex, with a slip in it: like ``0,zero``."""
    coordinates = [cells[k] for k in columns if k < len(cells)]
    if any(" " in cell for cell in coordinates):  # a sentence that happens to have a comma
        return False
    return any(_STARTS_AS_NUMBER.match(cell) for cell in coordinates)
