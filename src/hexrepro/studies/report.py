"""What goes into ``studies.pdf``. The wording and layout are in ``studies.typ``."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from hexrepro.pipeline.provenance import versions
from hexrepro.presentation.document import compile_pdf
from hexrepro.presentation.origin import origin
from hexrepro.simulation.limits import STREAM_VERSION
from hexrepro.studies.findings import read_sections

TEMPLATE = Path(__file__).with_name("studies.typ")


def write_report(inputs: Sequence[Path], seed: int, counts: str, output: Path) -> None:
    """Set the report from the studies' tables, JSON records and PDF figures."""
    sections = read_sections(inputs)
    records = [json.loads(path.read_bytes()) for path in inputs if path.suffix == ".json"]
    data = {
        "studies": {name: section._asdict() for name, section in sections.items()},
        "provenance": _provenance(records, seed, counts),
    }
    compile_pdf(TEMPLATE, data, [path for path in inputs if path.suffix == ".pdf"], output)


def _provenance(records: Sequence[dict[str, Any]], seed: int, counts: str) -> dict[str, object]:
    """Direct sampling and splitting each keep a record, and either may be absent."""
    archive = {
        "compared": sum(record["archive"]["compared"] for record in records),
        "different": [name for record in records for name in record["archive"]["different"]],
    }
    libraries = versions()
    facts = {
        "Package": f"hexrepro {libraries.pop('hexrepro')}",
        "Counts": counts,
        "Seed": str(seed),
        "Stream version": str(STREAM_VERSION),
    }
    direct = next((record for record in records if "samples" in record), {})
    if direct:
        facts["Direct samples"] = f"{sum(direct['samples'].values()):,}"
    facts["Libraries"] = ", ".join("\N{NO-BREAK SPACE}".join(pair) for pair in libraries.items())
    return {
        "origin": origin({"counts": counts, "archive": archive}),
        "facts": facts,
        "kernel": direct.get("kernel"),
        "different": archive["different"],
    }
