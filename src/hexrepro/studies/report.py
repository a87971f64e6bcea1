"""What goes into ``studies.pdf``. The wording and layout are in ``studies.typ``."""

from collections.abc import Sequence
from pathlib import Path

from hexrepro.files import Json
from hexrepro.presentation.document import compile_pdf
from hexrepro.presentation.origin import libraries, origin
from hexrepro.studies.section import StoredSection


def write(
    sections: Sequence[StoredSection], provenance: Json, figures: Sequence[Path], output: Path
) -> None:
    """Set the report from each study's section and figures."""
    facts = {
        "Package": f"hexrepro {provenance['package']}",
        "Counts": provenance["counts"],
        "Seed": str(provenance["seed"]),
        "Stream version": str(provenance["stream"]),
    }
    if provenance["samples"]:
        facts["Direct samples"] = f"{sum(provenance['samples'].values()):,}"
    data = {
        "studies": [section._asdict() for section in sections],
        "provenance": {
            "origin": origin(provenance),
            "facts": facts | {"Libraries": libraries(provenance)},
            "kernel": provenance["kernel"] or None,
            "different": provenance["archive"]["different"],
        },
    }
    parts = {f"section{i}.typ": section.template for i, section in enumerate(sections)}
    compile_pdf(Path(__file__).with_name("studies.typ"), data, figures, output, parts)
