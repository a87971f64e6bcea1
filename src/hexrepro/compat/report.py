"""The paper's report, from tables by name."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from hexrepro.paper.report.content import write


def write_report(
    tables: Mapping[str, Any], provenance: object, figures: Sequence[Path], output: Path
) -> None:
    used = {name: table for name, table in tables.items() if name != "summary"}
    write(**used, provenance=provenance, figures=figures, output=output)
