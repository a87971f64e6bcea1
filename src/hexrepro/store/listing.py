"""A listing: runs by the names that the tables give them, as the workflow hands them to a job."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from hexrepro.geometry.domain import Domain
from hexrepro.geometry.lattice import lattice_named
from hexrepro.geometry.polygon import Polygon
from hexrepro.store.counts import CountsRun
from hexrepro.store.run import Run
from hexrepro.store.run_names import run_of
from hexrepro.support.files import read_json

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


class Listing(dict[str, Run[Any]]):
    """Runs, by the names that the tables give them."""

    def domain(self, name: str) -> Domain:
        """The shape and lattice behind a name. A hexagon need not be listed: its name says all."""
        return self[name].domain if name in self else Domain.parse(name)


def read_listing(path: Path) -> Listing:
    """The reverse of `to_json`."""
    return Listing({name: _run(entry) for name, entry in read_json(path).items()})


HEXAGONS_ONLY = Listing()  # serves for tables in which every name is a hexagon's


def read_results(listing: Listing, merged: Sequence[Path]) -> list[tuple[Run[Any], list[Any]]]:
    """Each run with its rows, from files in the order of the listing."""
    pairs = zip(listing.values(), merged, strict=True)
    return [(run, run.read_merged(path)) for run, path in pairs]
