"""What both reports say about the source of their counts."""

from collections.abc import Mapping
from typing import Any

from hexrepro.presentation import numbers


def origin(provenance: Mapping[str, Any]) -> str:
    """Where the counts came from, and how they compare with the archived run."""
    if provenance["counts"] == "archived":
        return "The counts were archived: they ship with the package, and were not simulated anew."
    compared, different = provenance["archive"]["compared"], provenance["archive"]["different"]
    simulated = "The counts were simulated in this run."
    if not compared:
        return f"{simulated} None of its shards coincides with an archived one."
    shards = f"the {numbers.counted(compared, 'shard')} that it shares with the archived run"
    if different:
        return f"{simulated} They DIFFER from the archive in {len(different)} of {shards}."
    return f"{simulated} They are identical to the archive in {shards}."


def libraries(provenance: Mapping[str, Any]) -> str:
    """Each library with its version."""
    pairs = sorted(provenance["libraries"].items())
    return ", ".join("\N{NO-BREAK SPACE}".join(pair) for pair in pairs)
