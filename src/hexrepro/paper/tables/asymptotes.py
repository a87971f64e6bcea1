"""The paper's Table I in print."""

from fractions import Fraction
from pathlib import Path

import pandas as pd

from hexrepro.analysis.comparison import write_table
from hexrepro.files import write_text
from hexrepro.paper.audit.table_one import checked
from hexrepro.presentation import numbers
from hexrepro.presentation.latex import latex
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Table
from hexrepro.theory import asymptotes

LIMITS = {"0": Math(r"R \to 0", "R -> 0"), "infinity": Math(r"R \to \infty", "R -> oo")}
# From LaTeX, in this order.
_TYPST = {
    r"\frac": "",
    r"\,": " ",
    r"\cdot": "dot",
    "\\": "",
    "/": r"\/",
    "}{": ") / (",
    "{": "(",
    "}": ")",
}


def _raised(base: str, power: int) -> str:
    exponent = f"^{power}" if 0 < power < 10 else f"^{{{power}}}"
    return {0: "", 1: base}.get(power, base + exponent)


def _formula(entry: asymptotes.Asymptote) -> Math:
    above, below = (str(number) * (number > 1) for number in (entry.above, entry.below))
    below = r" \cdot ".join(filter(None, [below, _raised("3", entry.threes)]))
    factors = (above, "1/3", entry.thirds), (below, "2/3", entry.two_thirds)
    top, bottom = (f"{n}\\," * bool(n) + _raised(rf"\Gamma({x})", power) for n, x, power in factors)
    coefficient = (
        rf"\frac{{{top}}}{{{bottom}}}" if entry.thirds else str(Fraction(entry.coefficient))
    )
    text = typst = f"{coefficient} {_raised('R', entry.power)}".strip()
    for old, new in _TYPST.items():
        typst = typst.replace(old, new)
    return Math(text, f"display({typst})")


def printed(checks: pd.DataFrame) -> Table:
    """The result of ``checked``, with the formulas."""
    rows: list[list[Cell]] = [
        [
            LIMITS[entry.limit],
            symbol(entry.event),
            _formula(entry),
            numbers.significant(row["coefficient"], 7),
            numbers.significant(row["extrapolated"], 7),
            row["verdict"],
        ]
        for entry, row in zip(asymptotes.TABLE, checks.to_dict("records"), strict=True)
    ]
    return Table(
        "llcrrl", ["limit", "", "asymptote", "coefficient", "extrapolated", "verdict"], rows
    )


def write(csv: Path, tex: Path) -> None:
    """Write the table in both forms."""
    write_table(checks := checked(), csv)
    write_text(tex, latex([printed(checks)]))
