"""What all figures share: the style sheet, named colours, labels, and how they are saved."""

from pathlib import Path

import matplotlib.style
from matplotlib.figure import Figure

from hexrepro.files import atomic
from hexrepro.presentation.notation import symbol

STYLE_SHEET = Path(__file__).with_name("hexrepro.mplstyle")
TEXT_WIDTH = 6.5  # inches

# Resetting first keeps a user's own matplotlibrc out of the figures.
matplotlib.style.use(["default", STYLE_SHEET])

_CYCLE: list[str] = matplotlib.rcParams["axes.prop_cycle"].by_key()["color"]
BLUE, VERMILION, GREEN, ORANGE, SKY, PURPLE, YELLOW = _CYCLE
BLACK, GREY, LIGHT_GREY = "#000000", "#777777", "#D9D9D9"
MEASURED, PREDICTED = BLUE, VERMILION


def new_figure(height: float, width: float = TEXT_WIDTH) -> Figure:
    """An empty figure, sized in inches, with constrained layout and no tie to pyplot."""
    return Figure(figsize=(width, height))


def label(event: str) -> str:
    """The paper's symbol for the probability of an event, as matplotlib text."""
    # Unlike TeX, matplotlib pads a colon even inside braces.
    return f"${symbol(event).latex}$".replace("{:}", r"\!:\!")


def save(figure: Figure, *paths: str | Path) -> None:
    """Write the figure to each .pdf or .png path, atomically and undated."""
    # Each drawing nudges the layout, so settle it once: all formats then show the same figure.
    figure.draw_without_rendering()
    figure.set_layout_engine("none")
    for path in paths:
        undated = {"CreationDate": None} if Path(path).suffix == ".pdf" else {}
        with atomic(path) as partial:
            figure.savefig(partial, metadata=undated)
