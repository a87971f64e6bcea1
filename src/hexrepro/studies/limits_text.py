"""The limits of polygons' ladders in words and tables."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from hexrepro.analysis.comparison import possible
from hexrepro.analysis.extrapolation import limit
from hexrepro.analysis.extrapolation.corners import corner_power
from hexrepro.analysis.verdict import outcome_of
from hexrepro.presentation import numbers
from hexrepro.presentation.document import literal
from hexrepro.presentation.notation import Math, symbol
from hexrepro.presentation.table import Cell, Name, Table
from hexrepro.presentation.verdict import AGREEMENT
from hexrepro.studies.limits import Series, judge, limits_of
from hexrepro.studies.section import Section

SHARED = Path(__file__).with_name("limits.typ").read_text("utf-8")


def section_on(series: Sequence[Series], title: str, subject: str, template: Path) -> Section:
    """``subject`` says what was simulated. The template may use what ``limits.typ`` defines."""
    details = {
        "accept": str(limit.ACCEPT_FROM),
        "ladders": _ladders(series),
        "limits": _limits(series),
    }
    outcome, _ = judge(series)
    source = SHARED + template.read_text("utf-8")
    return Section(title, outcome.good, _finding(series, subject), source, details)


def _finding(series: Sequence[Series], subject: str) -> str:
    table, (_, p_value) = possible(limits_of(series)), judge(series)
    sentences = []
    if not table.empty:
        worst = table.iloc[int(table["z"].abs().argmax())]
        sentences.append(
            f"For {subject}, the {len(table)} limits, with uncertainties up to "
            f"{numbers.significant(table['uncertainty'].max(), 2)}, are "
            f"{AGREEMENT[outcome_of(p_value)]} ({numbers.p_statement(p_value)}). The farthest is "
            f"{worst['event']} for {literal(worst['shape'])} on {worst['lattice']}, "
            f"at z = {numbers.score(worst['z'])}."
        )
    if lacking := [one for one in series if not one.scaling.extrapolation]:
        first = lacking[0]
        others = f", nor for {numbers.counted(len(lacking) - 1, 'other ladder')}"
        sentences.append(
            f"There is no limit for {literal(first.name)} on {first.lattice} "
            f"({first.scaling.obstacle}){others * (len(lacking) > 1)}."
        )
    return " ".join(sentences)


def _ladders(series: Sequence[Series]) -> Table:
    rows = []
    for one in series:
        ladder, result = one.scaling.ladder, one.scaling.extrapolation
        fits = ["no limit", ""]
        if result:
            fits = [
                ", ".join(f"{fit.ladder.sizes[0]:.0f}" for fit in result.fits),
                ", ".join(f"{fit.chi2:.1f}/{fit.dof}" for fit in result.fits),
            ]
        row: list[Cell] = [
            Name(one.name),
            one.lattice,
            str(len(ladder.rungs)),
            numbers.span(f"{ladder.sizes[0]:.0f}", f"{ladder.sizes[-1]:.0f}"),
            f"{ladder.samples.sum():,.0f}",
            f"{corner_power(one.domains[0].shape):.2f}",
        ]
        rows.append([*row, *fits])
    size, power, quality = Math("L", "L"), Math(r"\kappa", "kappa"), Math("", "chi^2 slash nu")
    header: list[Cell] = ["shape", "lattice", "rungs", size, "samples", power, "from", quality]
    return Table("llrlrrll", header, rows, [("", 6), ("the two fits", 2)])


def _limits(series: Sequence[Series]) -> Table:
    rows: list[list[Cell]] = []
    for one in series:
        scaling = one.scaling
        for index, row in enumerate(possible(limits_of([one])).to_dict("records")):
            ends = scaling.ladder.measured[[0, -1], index], scaling.stderr[[0, -1], index]
            rows.append(
                [
                    Name(one.name) if index == 0 else one.lattice * (index == 1),
                    symbol(row["event"]),
                    *(numbers.with_error(*end) for end in np.transpose(ends)),
                    numbers.with_error(row["limit"], row["uncertainty"]),
                    numbers.probability(row["predicted"]),
                    numbers.score(row["z"]),
                ]
            )
    header: list[Cell] = ["", "", "smallest rung", "largest rung", "limit", "predicted"]
    return Table("llllllr", [*header, Math("z", "z")], rows)
