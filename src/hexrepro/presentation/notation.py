"""The paper's symbol for the probability of each event, for every medium that we print in."""

from typing import NamedTuple

from hexrepro.geometry.crossing import Crossing
from hexrepro.geometry.events import EIGHT_MARKS


class Math(NamedTuple):
    """One formula, spelled for LaTeX (and so for matplotlib) and for typst, without dollars."""

    latex: str
    typst: str


def symbol(event: str) -> Math:
    """An event's symbol: W, with joined sides above and isolated ones below.

    The paper has no symbols for eight marks, whose events are written like W(AB/CD).
    """
    if event in EIGHT_MARKS.keys:
        return Math(f"W({event})", f"W({' '.join(event).replace('/', 'slash')})")
    if event == Crossing.ISOLATED:
        return Math("W_{ABC}", "W_(A B C)")
    # The braces and the class keep the colon from being spaced as a relation.
    latex = event.replace(":", "{:}")
    typst = " ".join(event).replace(":", 'class("normal", :)')
    left_out = "".join(side for side in "ABC" if side not in event)
    if left_out:
        return Math(rf"W^{{{latex}}}{{}}_{{{left_out}}}", f'attach(W^({typst}) "", br: {left_out})')
    return Math(f"W^{{{latex}}}", f"W^({typst})")
