"""A listing: runs by the names that the tables give them, as the workflow hands them to a job."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, TypeAlias

from hexrepro.domain import Domain
from hexrepro.files import Stored, read_json
from hexrepro.lattice import lattice_named
from hexrepro.polygon import Polygon
from hexrepro.store.counts import CountsRun
from hexrepro.store.run import Run
from hexrepro.store.subjects import run_of

OVERALL = "overall"  # names the last row of a table of fits, and so nothing else


def to_json(listing: Mapping[str, Run[Any]]) -> dict[str, Any]:
    """A polygon goes as it was typed, since advice on its scale must be in the user's units."""
    entries: dict[str, Any] = {}
    for name, run in listing.items():
        entries[name] = {"seed": run.seed, "size": run.size}
        if isinstance(shape := run.domain.shape, Polygon):
            polygon = {"vertices": shape.vertices, "marks": shape.marks, "scale": shape.scale}
            entries[name] |= {"polygon": polygon, "lattice": run.domain.lattice.name}
        else:
            entries[name]["text"] = run.text
    return entries


def _run(entry: Mapping[str, Any]) -> Run[Any]:
    if "text" in entry:
        return run_of(entry["text"], entry["seed"], entry["size"])
    domain = Domain(Polygon(**entry["polygon"]), lattice_named(entry["lattice"]))
    return CountsRun(entry["seed"], entry["size"], domain)


def read_listing(path: Path) -> dict[str, Run[Any]]:
    """The reverse of `to_json`."""
    return {name: _run(entry) for name, entry in read_json(path).items()}


class Domains(dict[str, Domain]):
    """What each name in a table stands for. A hexagon's name speaks for itself."""

    def __missing__(self, name: str) -> Domain:
        return Domain.parse(name)


def _read_domains(path: Path) -> Domains:
    return Domains({name: run.domain for name, run in read_listing(path).items()})


Listing: TypeAlias = Annotated[Mapping[str, Run[Any]], Stored(read_listing)]
Catalogue: TypeAlias = Annotated[Mapping[str, Domain], Stored(_read_domains)]
HEXAGONS: Catalogue = Domains()


def read_results(listing: Listing, merged: Sequence[Path]) -> list[tuple[Run[Any], list[Any]]]:
    """Each run with its rows, from files in the order of the listing."""
    pairs = zip(listing.values(), merged, strict=True)
    return [(run, run.read_merged(path)) for run, path in pairs]
