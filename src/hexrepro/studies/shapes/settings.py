"""The section ``shapes`` of the config."""

from hexrepro.config import entries, values
from hexrepro.config.document import Value
from hexrepro.errors import blaming
from hexrepro.store.counts import CountsRun


def read(value: Value, scope: entries.Scope) -> dict[str, CountsRun]:
    """A run for each hexagon."""
    keys = values.section(value, {"samples": values.whole, "hexagons": lambda listed: listed})
    with blaming("hexagons"):
        runs = entries.listing(keys["hexagons"], scope, keys["samples"])
        for name in (name for name, run in runs.items() if not run.domain.plain):
            raise ValueError(
                f"this study takes hexagons on triangular-site; list {name} under the top-level "
                "hexagons"
            )
    return runs
