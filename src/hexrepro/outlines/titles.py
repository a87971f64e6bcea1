"""Telling a title or a note from a vertex, so that no vertex is ever dropped as one."""

import re
from collections.abc import Sequence

from hexrepro.outlines.cells import MISSING
from hexrepro.outlines.reading import is_number, to_number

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
    rest = without_years(rest, coordinates)
    if any("," in value for value in coordinates):  # so 1,5 is one number
        rest = re.sub(r"(?<=\d),(?=\d)", ".", rest)
    if _PAIR.search(rest):
        return above_header and len(words) > 1
    return bool(words)


def without_years(text: str, coordinates: Sequence[str]) -> str:
    """The text with a word in place of each year, unless the coordinates are about as large."""
    if all(abs(float(to_number(value))) < _FAR_BELOW_A_YEAR for value in coordinates):
        return _YEAR.sub("year", text)
    return text


def is_spoilt_row(
    cells: Sequence[str], columns: Sequence[int], pattern: Sequence[bool], by_spaces: bool
) -> bool:
    """Whether a line is laid out as a vertex with a slip in it, like ``0,zero``.

    ``columns`` are those of x and y, and ``pattern`` says which cells of a row are numbers.
    """
    coordinates = [cells[k] for k in columns if k < len(cells)]
    if any(MISSING.match(cell) for cell in coordinates):
        return True
    if not by_spaces:
        has_number = any(_STARTS_AS_NUMBER.match(cell) and " " not in cell for cell in coordinates)
        is_sentence = any(len(cell.split()) > 2 for cell in coordinates)
        return has_number and not is_sentence
    # Spaces cut any title into cells, so "Polygon 1" needs more than a number to count as a row.
    numbers = sum(is_number(cell) for cell in cells)
    if numbers != sum(pattern) - 1 or abs(len(cells) - len(pattern)) > 1:
        return False
    has_word = any(_WORD.search(cell) for cell in coordinates)
    return numbers > 1 or (len(cells) == len(pattern) and not has_word)
