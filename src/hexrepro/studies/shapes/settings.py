"""The section ``shapes`` of the config."""

from hexrepro.config import entries, values
from hexrepro.config.document import Value
from hexrepro.store.counts import CountsRun
from hexrepro.support.errors import blaming


def read(value: Value, scope: entries.Scope) -> dict[str, CountsRun]:
    """Read the section, and return a run for each hexagon, by name."""
    keys = values.section(value, {"samples": values.whole, "hexagons": lambda listed: listed})
    with blaming("hexagons"):
        runs = entries.listing(keys["hexagons"], scope, keys["samples"])
        for name, run in runs.items():
            if not run.domain.is_site_hexagon:
                raise ValueError(
                    f"this study takes hexagons on triangular-site; list {name} under the "
                    "top-level hexagons"
                )
    return runs
