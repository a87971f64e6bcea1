"""How a hull walk is drawn: the ring that it may step on, its path and its two ends."""

from matplotlib.artist import Artist
from matplotlib.colors import to_hex, to_rgb
from matplotlib.lines import Line2D

from hexrepro.paper.diagrams.board import Board
from hexrepro.paper.diagrams.honeycomb import route
from hexrepro.presentation import style
from hexrepro.presentation.clusters import INK
from hexrepro.simulation.reference.trace import Walk

FIRST, SECOND = style.VERMILION, style.BLUE  # red and blue, as in the paper


def tint(colour: str) -> str:
    """The pale shade of a walk's colour, for the ring sites that are occupied for it."""
    red, green, blue = (0.65 + 0.35 * part for part in to_rgb(colour))
    return to_hex((red, green, blue))


def draw_walks(board: Board, walks: list[Walk], weight: float) -> None:
    """Draw the first walk, or both. Each path runs from an open circle to a filled square."""
    coloured = list(zip(walks, (FIRST, SECOND), strict=False))
    for walk, colour in coloured:
        board.tiles(set(walk.ring), tint(colour), "white")
    for walk, colour in coloured:
        points, size = board.place(route(walk)), 3.4 * weight
        board.sheet.line(points, colour, lw=weight, solid_joinstyle="round")
        board.sheet.line(points[:1], colour, marker="o", ms=size, mfc="white", mew=0.8 * weight)
        board.sheet.line(points[-1:], colour, marker="s", ms=size, mec="white", mew=0.4)


def walk_key() -> dict[str, Artist]:
    """The legend's entries for the marks of `draw_walks`."""
    return {
        "first walk": Line2D([], [], color=FIRST, lw=1.4),
        "second walk": Line2D([], [], color=SECOND, lw=1.4),
        "start": Line2D([], [], color=INK, ls="", marker="o", ms=4.5, mfc="white"),
        "end": Line2D([], [], color=INK, ls="", marker="s", ms=4),
    }
