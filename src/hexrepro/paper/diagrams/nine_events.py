"""The nine events for a newcomer: a real sample of each, with its name and its meaning."""

from pathlib import Path

from matplotlib.figure import Figure
from PIL import Image  # matplotlib's own writer of PNG

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.hexagon import Hexagon
from hexrepro.paper.diagrams.board import Board, cluster_key
from hexrepro.paper.diagrams.sheet import WIDTH, Sheet
from hexrepro.paper.diagrams.specimens import event_if_legible, find, origin
from hexrepro.presentation import style
from hexrepro.presentation.clusters import in_words
from hexrepro.support.files import atomic

HEXAGON = Hexagon(13, 7)  # long A, B and C make even :ABC common enough to find
SIZE = 1.02
ROWS = [list(Crossing)[:4], list(Crossing)[4:]]  # the second row's events link all three sides


def save_for_web(figure: Figure, *paths: str | Path) -> None:
    """As `style.save`, but a PNG gets a palette, which makes it a third of the size."""
    style.save(figure, *paths)
    for path in paths:
        if Path(path).suffix.lower() == ".png":
            with Image.open(path) as image:
                small = image.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE)
            with atomic(path) as partial:
                small.save(partial, "png")


def draw() -> Figure:
    """Two rows of samples, with the key to their colours in the spare place."""
    samples = find(HEXAGON, Crossing, event_if_legible)
    sheet = Sheet(height=3.8)
    pitch = (WIDTH - 0.1) / 5
    for row, events in enumerate(ROWS):
        for column, event in enumerate(events):
            x, y = WIDTH / 2 + pitch * (column - 2), 0.8 + 1.74 * row
            sheet.text(x, y - 0.62, event, family="monospace", weight="bold", size=10)
            board = Board(sheet, samples[event], x, y, SIZE)
            board.clusters()
            board.number()
            sheet.text(x, y + 0.72, in_words(event, letters=24), size=8.5, va="top")

    key = cluster_key()
    del key["wired side"]
    key = {words.replace("cluster joining", "joins"): look for words, look in key.items()}
    sheet.key(WIDTH / 2 + 2 * pitch, 0.8, key, fontsize=8.5, borderpad=0)
    sheet.small_print(origin(HEXAGON))
    return sheet.figure
