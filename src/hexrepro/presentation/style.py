"""What all figures share: the style sheet, named colours, labels, and how they are saved."""

from pathlib import Path

import matplotlib.style
from matplotlib.figure import Figure

from hexrepro.presentation.notation import symbol
from hexrepro.support.files import atomic

STYLE_SHEET = Path(__file__).with_name("hexrepro.mplstyle")
TEXT_WIDTH = 6.5  # inches
_UNDATED = {".pdf": {"CreationDate": None}, ".svg": {"Date": None}}

_SHEET = matplotlib.rc_params_from_file(STYLE_SHEET, use_default_template=False)
_CYCLE: list[str] = _SHEET["axes.prop_cycle"].by_key()["color"]
BLUE, VERMILION, GREEN, ORANGE, SKY, PURPLE, YELLOW = _CYCLE
BLACK, GREY, LIGHT_GREY = "#000000", "#777777", "#D9D9D9"
MEASURED, PREDICTED = BLUE, VERMILION


def use() -> None:
    """Switch matplotlib to our style, for the whole process unless inside `rc_context`."""
    # Resetting first keeps a user's own matplotlibrc out of the figures.
    matplotlib.style.use(["default", STYLE_SHEET])


def new_figure(height: float, width: float = TEXT_WIDTH) -> Figure:
    """An empty figure, sized in inches, with constrained layout and no tie to pyplot."""
    use()
    return Figure(figsize=(width, height))


def label(event: str) -> str:
    """The paper's symbol for the probability of an event, as matplotlib text."""
    # Unlike TeX, matplotlib pads a colon even inside braces.
    return f"${symbol(event).latex}$".replace("{:}", r"\!:\!")


def save(figure: Figure, *paths: str | Path) -> None:
    """Write the figure to each .pdf, .svg or .png path, atomically and undated."""
    # Each drawing nudges the layout, so settle it once: all formats then show the same figure.
    figure.draw_without_rendering()
    figure.set_layout_engine("none")
    for path in paths:
        undated = _UNDATED.get(Path(path).suffix.lower(), {})
        with atomic(path) as partial:
            figure.savefig(partial, metadata=undated)
