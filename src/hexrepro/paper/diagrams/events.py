"""The nine free-boundary events, and how they group into the five wired ones."""

from matplotlib.figure import Figure

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.paper.diagrams.board import Board, cluster_key
from hexrepro.paper.diagrams.sheet import WIDTH, Sheet
from hexrepro.paper.diagrams.specimens import Specimen, event_if_legible, find, origin
from hexrepro.paper.diagrams.wiring import when_wired
from hexrepro.presentation import style

HEXAGON = Hexagon(13, 7)  # long A, B and C make even :ABC common enough to find
SIZE = 1.12
WIRED_NAMES = {
    Crossing.ISOLATED: "none joined",
    Crossing.AB: "only $A$, $B$ joined",
    Crossing.BC: "only $B$, $C$ joined",
    Crossing.CA: "only $C$, $A$ joined",
    Crossing.ABC: "all joined",
}


def draw() -> Figure:
    """Draw the diagram. Each equation has free sides on its left and wired sides on its right."""
    samples = find(HEXAGON, Crossing, event_if_legible)
    merging = [event for event in Crossing if when_wired(event) == Crossing.ABC]
    unchanged = [event for event in Crossing if event not in merging]
    sheet = Sheet(height=7.15)

    sheet.heading(0.1, "(a)  Four events are the same whether $A$, $B$ and $C$ are free or wired")
    for i, event in enumerate(unchanged):
        x, y = WIDTH * (1 + 2 * (i % 2)) / 4, 0.84 + 1.55 * (i // 2)
        _free(sheet, samples[event], event, x - 0.76, y)
        sheet.text(x, y, "=", size=14)
        _wired(sheet, samples[event], event, x + 0.76, y)

    sheet.heading(3.55, "(b)  The other five become one, since a path may run along a wired side")
    for i, event in enumerate(merging):
        x, y = WIDTH / 2 + 1.31 * (i - 2), 4.29
        _free(sheet, samples[event], event, x, y)
        if i:
            sheet.text(x - 0.66, y - 0.1, "+", size=14)
    sheet.brace(0.1, WIDTH - 0.1, 5.25)
    sheet.text(WIDTH / 2, 5.52, "=", size=14)
    _wired(sheet, samples[merging[0]], Crossing.ABC, WIDTH / 2, 6.17)

    sheet.key(1.1, 6.25, cluster_key())
    sheet.small_print(origin(HEXAGON))
    return sheet.figure


def _free(sheet: Sheet, sample: Specimen, event: Crossing, x: float, y: float) -> None:
    """Draw a sample with free sides, above its event's symbol."""
    board = Board(sheet, sample, x, y, SIZE)
    board.clusters()
    board.number()
    sheet.text(x, y + 0.87, style.label(event), size=11, va="baseline")


def _wired(sheet: Sheet, sample: Specimen, event: Crossing, x: float, y: float) -> None:
    """Draw a sample with wired sides, above its event in words."""
    board = Board(sheet, sample, x, y, SIZE)
    board.clusters(wired="ABC")
    board.number()
    sheet.text(x, y + 0.87, WIRED_NAMES[event], size=9, va="baseline")
