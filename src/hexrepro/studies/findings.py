"""The sections of whichever studies were run, from their files in ``results/studies``."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from hexrepro.analysis.comparison import read_table
from hexrepro.studies.finite_size.analysis import scalings_of
from hexrepro.studies.finite_size.section import finite_size_section
from hexrepro.studies.rare_events.section import rare_events_section
from hexrepro.studies.section import Section
from hexrepro.studies.shapes.section import shapes_section


def read_sections(paths: Iterable[Path]) -> dict[str, Section]:
    """Only the files that are named count: others may be left over from another config."""
    files = {path.name: path for path in paths}
    tables = {path.stem: read_table(path) for path in files.values() if path.suffix == ".csv"}
    scalings = scalings_of(tables["finite_size"]) if "finite_size" in tables else []
    sections = {}
    if "shapes" in tables:
        sections["shapes"] = shapes_section(tables["shapes"], tables["shapes_fit"], scalings)
    if scalings:
        sections["finite_size"] = finite_size_section(scalings)
    if "rare_events" in tables:
        replicas = json.loads(files["rare_events.json"].read_bytes())["replicas"]
        sections["rare_events"] = rare_events_section(tables["rare_events"], replicas)
    return sections


def verdict_text(sections: Mapping[str, Section]) -> str:
    """The content of ``verdict.txt``: a line for each study."""
    return "".join(f"{section.title}. {section.verdict}\n" for section in sections.values())
