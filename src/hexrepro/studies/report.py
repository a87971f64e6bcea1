"""What goes into ``studies.pdf``. The wording and layout are in ``studies.typ``."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from hexrepro.presentation.document import compile_pdf
from hexrepro.presentation.origin import provenance_section
from hexrepro.studies.section import Section


def write(
    sections: Sequence[Section],
    provenance: Mapping[str, Any],
    figures: Sequence[Path],
    output: Path,
) -> None:
    """Compile the report from each study's section and figures, and write it to ``output``."""
    direct = sum(provenance["samples"].values())
    samples = {"Direct samples": f"{direct:,}"} if direct else {}
    data = {
        "studies": [section._asdict() for section in sections],
        "provenance": provenance_section(provenance, samples),
    }
    parts = {f"section{i}.typ": section.template for i, section in enumerate(sections)}
    compile_pdf(Path(__file__).with_name("studies.typ"), data, figures, output, parts)
