"""The diagram of how two wired probabilities, less Cardy's, leave a free-boundary one."""

from typing import NamedTuple

from matplotlib.figure import Figure

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.paper.diagrams.board import Board, cluster_key
from hexrepro.paper.diagrams.sheet import MARGIN, WIDTH, Sheet
from hexrepro.paper.diagrams.specimens import event_if_legible, find, origin
from hexrepro.paper.diagrams.wiring import one_cluster_joins_b_and_c, when_wired
from hexrepro.presentation import style

HEXAGON = Hexagon(13, 7)
SIZE = 1.25
COLUMNS = [WIDTH / 2 + 1.63 * (i - 1.5) for i in range(4)]


class Term(NamedTuple):
    """One hexagon of the equation."""

    sign: str
    title: str
    wired: str  # the sides that are wired
    example: Crossing  # the event of the sample that is drawn
    contents: list[Crossing]  # the free-boundary events that the term adds up


def terms() -> list[Term]:
    """The equation, with the free-boundary events that each of its terms contains."""
    all_joined = [event for event in Crossing if when_wired(event) == Crossing.ABC]
    only_bc = [event for event in Crossing if when_wired(event) == Crossing.BC]
    cardy = [event for event in Crossing if one_cluster_joins_b_and_c(event)]
    rest = [event for event in all_joined + only_bc if event not in cardy]
    return [
        Term("", "all three wired,\nall joined", "ABC", Crossing.BC_A, all_joined),
        Term("+", "all three wired,\nonly $B$, $C$ joined", "ABC", Crossing.BC, only_bc),
        Term("−", "$A$ free, touched or not;\n$B$, $C$ joined", "BC", Crossing.ABC, cardy),
        Term("=", "all free; $B$, $C$ apart,\nbut each joined to $A$", "", rest[0], rest),
    ]


def draw() -> Figure:
    """The equation in pictures, over a ledger in which all events but one cancel."""
    equation = terms()
    samples = find(HEXAGON, {term.example for term in equation}, event_if_legible)
    sheet = Sheet(height=4.65)
    for x, term in zip(COLUMNS, equation, strict=True):
        sheet.text(x, 0.22, term.title, size=9, va="center", linespacing=1.1)
        board = Board(sheet, samples[term.example], x, 1.0, SIZE)
        board.clusters(term.wired)
        board.number()
        sheet.text(x - 0.815, 1.0, term.sign, size=14)

    for left, right, name in (
        (COLUMNS[0], COLUMNS[1], "$G(m_2)$"),
        (COLUMNS[2], COLUMNS[2], r"$\Pi(m_2)$, Cardy’s formula"),
        (COLUMNS[3], COLUMNS[3], style.label(equation[-1].example)),
    ):
        sheet.brace(left - SIZE / 2, right + SIZE / 2, 1.79)
        sheet.text((left + right) / 2, 2.09, name, va="baseline")

    sheet.heading(2.38, "The free-boundary events in each term: all but one cancel")
    _ledger(sheet, equation, top=2.66)
    sheet.key(WIDTH / 2, 4.26, cluster_key(), ncols=3)
    sheet.small_print(origin(HEXAGON))
    return sheet.figure


def _ledger(sheet: Sheet, equation: list[Term], top: float) -> None:
    """Write a row for each free-boundary event, with its sign in each term that contains it."""
    *summands, result = equation
    for row, event in enumerate([*summands[2].contents, *result.contents]):
        y, survives = top + 0.235 * row, event in result.contents
        if survives:
            band = [(MARGIN, y), (WIDTH - MARGIN, y)]
            sheet.line(band, style.YELLOW, lw=16, alpha=0.3, solid_capstyle="butt")
        else:
            sheet.text(COLUMNS[-1] - 0.28, y + 0.05, "=", va="baseline")
            sheet.text(COLUMNS[-1] - 0.18, y + 0.05, "0", ha="left", va="baseline")
            sheet.line([(MARGIN, y + 0.125), (WIDTH - MARGIN, y + 0.125)], style.LIGHT_GREY, lw=0.3)
        for x, term in zip(COLUMNS, equation, strict=True):
            if event in term.contents:
                sheet.text(x - 0.28, y + 0.05, term.sign, va="baseline")
                sheet.text(x - 0.19, y + 0.05, style.label(event), ha="left", va="baseline")
