"""The rare-events study in words and a table."""

import pandas as pd

from hexrepro.analysis.verdict import DOUBT_BELOW
from hexrepro.presentation import numbers
from hexrepro.presentation.notation import symbol
from hexrepro.presentation.table import Cell, Table
from hexrepro.studies.rare_events.analysis import ROUGHEST, Agreement, agreement_of, comparable
from hexrepro.studies.section import Section, span

LATTICE_SHIFT = 1  # where a side ends is uncertain by about one site


def rare_events_section(table: pd.DataFrame, replicas: int) -> Section:
    """``replicas`` is the total over all rows."""
    details = {"replicas": f"{replicas:,}", "table": _table(table)}
    rows = comparable(table)
    if rows.empty:
        text = f"Too few trials: no probability is measured to {ROUGHEST:.0%} or better."
        return Section("Rare events", False, text, details)
    errors = span(*(f"{error:.1%}" for error in rows["relative_error"].agg(["min", "max"])))
    ratios = span(*(numbers.significant(ratio) for ratio in rows["ratio"].agg(["min", "max"])))
    good, meaning = _meaning(agreement_of(rows, replicas / len(table)))
    text = (
        f"Splitting measured {len(rows)} of {len(table)}, down to "
        f"{numbers.significant(rows['measured'].min(), 2)}, to within {errors}. "
        f"Measured/predicted is {ratios}, {meaning}"
    )
    return Section("Rare events", good, text, details)


def _meaning(fit: Agreement) -> tuple[bool, str]:
    """Whether the theory stands, if need be with a lattice effect, and the words for that."""
    p = numbers.p_statement(fit.p_value)
    if fit.p_value >= DOUBT_BELOW:
        return True, f"consistent with theory ({p})."
    shift = numbers.with_error(fit.shift, fit.shift_error)
    text = f"which departs from the continuum theory ({p}). The best shift of the short sides, "
    text += f"{shift} sites, "
    if fit.shifted_p_value is not None and fit.shifted_p_value < DOUBT_BELOW:
        return False, f"{text}does not account for it ({numbers.p_statement(fit.shifted_p_value)})."
    if abs(fit.shift) > LATTICE_SHIFT:
        return False, f"{text}is too large for a lattice effect."
    return True, f"{text}accounts for it and is small enough for a lattice effect."


def _table(table: pd.DataFrame) -> Table:
    rows: list[list[Cell]] = []
    for row in table.to_dict("records"):
        measured, error, predicted = row["measured"], row["stderr"], row["predicted"]
        cells = ["not seen" if measured == 0 else numbers.significant(measured), "–"]
        if measured > 0 and error > 0:
            cells = [numbers.with_error(measured / unit, error / unit) for unit in (1, predicted)]
        rows.append([symbol(row["event"]), row["hexagon"], numbers.significant(predicted), *cells])
    return Table("lllll", ["", "hexagon", "predicted", "measured", "measured/predicted"], rows)
