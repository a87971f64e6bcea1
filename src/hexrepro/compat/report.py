"""Version 1.0's function that writes the paper's report."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from hexrepro.paper.report.content import write


def write_report(
    tables: Mapping[str, Any], provenance: Mapping[str, Any], figures: Sequence[Path], output: Path
) -> None:
    """Write the report from a dict of tables. Today's report works out its own summary."""
    used = {name: table for name, table in tables.items() if name != "summary"}
    write(**used, provenance=provenance, figures=figures, output=output)
