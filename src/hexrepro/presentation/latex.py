"""Tables as LaTeX that needs no package, and that compiles alone as well as by ``\\input``."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from hexrepro.presentation.notation import Math
from hexrepro.presentation.outline import Outline, Point
from hexrepro.presentation.table import Cell, Name, Table

ROWS_PER_PAGE = 36  # a tabular cannot break, so a longer table is set as several

# LaTeX makes \@nodocument \relax once a document has begun.
_OPENING = r"""% Made by hexrepro. Compile this file, or \input it into a document.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\hexreproEnd{}
\else
  \documentclass{article}
  \usepackage[a4paper,landscape,margin=1cm]{geometry}
  \def\hexreproEnd{\end{document}}
  \begin{document}\pagestyle{empty}\centering\footnotesize\setlength{\tabcolsep}{3pt}
\fi
"""
_NUMBER = re.compile(r"[<+-]?\d[\d.,()+ex-]*")
_SPECIAL = re.compile(r"[#$%&_{}]")
_WORDS = {
    "\\": "backslash", "~": "asciitilde", "^": "asciicircum", "<": "less", ">": "greater",
    "|": "bar", "'": "quotesingle", "`": "asciigrave",
}  # fmt: skip
_ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßœłšžčřěćńśźż"  # what pdflatex knows without a package
_PICTURE = 22  # points


def latex(tables: Iterable[Table]) -> str:
    """The text of a .tex file with these tables, one below the other."""
    pages = [
        _tabular(table, table.rows[start : start + ROWS_PER_PAGE])
        for table in tables
        for start in range(0, len(table.rows), ROWS_PER_PAGE)
    ]
    return _OPENING + "\\par\\bigskip\n".join(pages) + "\\hexreproEnd\n"


def number(text: str) -> str:
    """A number from ``numbers.py``, or a hexagon's name, for use in maths mode."""
    text = re.sub(r"\((\+.+),(-.+)\)", r"^{\1}_{\2}", text)
    text = re.sub(r"e(-?\d+)", r"x10^{\1}", text)
    return text.replace("x", r"{\times}").replace(",", "{,}").replace("<", "{<}")


def _character(char: str) -> str:
    if char in _WORDS:
        return rf"\text{_WORDS[char]}{{}}"
    if char == '"':
        return r"\texttt{\char34}"
    if char.isascii() or char.lower() in _ACCENTED:
        return _SPECIAL.sub(r"\\\g<0>", char) + "{}" * (char == "-")
    # Only XeTeX and LuaTeX can set any character, and pdflatex would stop at it.
    return rf'\ifdefined\Umathcode\symbol{{"{ord(char):X}}}\else[U+{ord(char):04X}]\fi{{}}'


def _picture(outline: Outline) -> str:
    def lines(points: Sequence[Point]) -> str:
        return "".join(
            rf"\qbezier({a:.3f},{b:.3f})({(a + c) / 2:.3f},{(b + d) / 2:.3f})({c:.3f},{d:.3f})"
            for (a, b), (c, d) in pairwise(points)
        )

    letters = (
        rf"\put({x:.3f},{y:.3f}){{\makebox(0,0){{\tiny ${name}$}}}}"
        for name, (x, y) in outline.letters.items()
    )
    return (
        rf"\raisebox{{-8pt}}{{\setlength{{\unitlength}}{{{_PICTURE}pt}}"
        r"\begin{picture}(1.6,1.6)(-0.3,-0.3)\linethickness{0.2pt}"
        + lines([*outline.boundary, outline.boundary[0]])
        + r"\linethickness{0.9pt}"
        + "".join([*map(lines, outline.sides.values()), *letters])
        + r"\end{picture}}"
    )


def _cell(cell: Cell) -> str:
    if isinstance(cell, Name):  # in braces, lest the last row's \\ take a [ or * for its own
        return f"{{{''.join(map(_character, cell.text))}}}"
    if isinstance(cell, Outline):
        return _picture(cell)
    if isinstance(cell, Math):
        return rf"$\displaystyle {cell.latex}$" if r"\frac" in cell.latex else f"${cell.latex}$"
    if _NUMBER.fullmatch(cell):
        return f"${number(cell)}$"
    return _SPECIAL.sub(r"\\\g<0>", cell).replace("–", "--")


def _tabular(table: Table, rows: Sequence[Sequence[Cell]]) -> str:
    body = [" & ".join(map(_cell, row)) + r" \\" for row in rows]
    stretch = 2.4 if any(r"\frac" in line for line in body) else 1.35
    groups = [rf"\multicolumn{{{span}}}{{c}}{{{_cell(head)}}}" for head, span in table.groups]
    lines = [
        rf"{{\renewcommand{{\arraystretch}}{{{stretch}}}%",
        rf"\begin{{tabular}}{{{table.align}}}",
        r"\hline",
        *([" & ".join(groups) + r" \\"] if groups else []),
        " & ".join(map(_cell, table.header)) + r" \\",
        r"\hline",
        *body,
        r"\hline",
        r"\end{tabular}}",
    ]
    return "\n".join(lines) + "\n"
