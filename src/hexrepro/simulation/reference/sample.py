"""One whole sample on the lattice's real graph, with its clusters labelled.

The sites and the sides of the ring come from the layout. The bonds, the clusters and the event
are found without the walk or its grid of cells, so they check both.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from hexrepro.geometry.domain import Domain
from hexrepro.geometry.events import Event
from hexrepro.simulation.colours import is_black, stream_key
from hexrepro.simulation.layout.layout import lay_out
from hexrepro.simulation.layout.ring import lattice_points
from hexrepro.simulation.layout.sites import Bools, Floats, position
from hexrepro.simulation.reference.labelling import event_between, wiring_between
from hexrepro.simulation.sampling import probability, whole_number


class Graph(NamedTuple):
    """The sites and bonds of a domain. Sites are numbered row by row, from the bottom."""

    domain: Domain
    points: NDArray[np.int32]  # (i, j) of each site
    bonds: NDArray[np.int32]  # the two sites of each bond
    touching: tuple[NDArray[np.int32], ...]  # the sites with a neighbour in A, B, C and any D

    @property
    def positions(self) -> Floats:
        """(x, y) of each site, in the plane of `Domain.outline`."""
        return np.column_stack(position(self.domain.lattice, *self.points.astype(np.int64).T))

    @property
    def cells(self) -> NDArray[np.int32]:
        """The cell (x, y) whose hash decides each bond of a bond model, or site of a site model."""
        if self.domain.lattice.samples_bonds:
            return self.points.take(self.bonds[:, 0], 0) + self.points.take(self.bonds[:, 1], 0)
        cells = self.domain.lattice.zoom * self.points
        if self.domain.is_site_hexagon:  # `Bounds` puts its first row of sites at y = 0, not 1
            cells[:, 1] -= 1
        return cells


class Sample(NamedTuple):
    """A graph's sites or bonds, occupied by chance."""

    graph: Graph
    occupied: Bools  # for each site; in a bond model, all are
    open: Bools  # for each bond; in a site model, those between occupied sites
    labels: NDArray[np.int32]  # each site's cluster: positive, or 0 if it is not occupied
    on_sides: tuple[set[int], ...]  # the clusters that touch A, B, C and any D
    event: Event


def graph_of(domain: Domain) -> Graph:
    """The graph on which `simulate` counts."""
    lattice = domain.lattice
    box, sites, ring, sides = lay_out(domain)
    number = np.full(sites.size, -1, np.int32)
    places = np.flatnonzero(sites)
    number[places] = np.arange(len(places))
    steps = np.array([di + dj * box.width for di, dj in lattice.bonds])
    ends = [np.column_stack([number[places], number[places + step]]) for step in steps]
    bonds = np.concatenate([pairs[pairs[:, 1] >= 0] for pairs in ends])

    touching = []
    for side in range(max(len(domain.events.side_names), 3)):  # with four marks, C is empty
        i, j = lattice_points(lattice, box, ring.node[ring.is_site & (sides == side)])
        beside = number[np.add.outer((j - box.bottom) * box.width + i - box.left, [steps, -steps])]
        touching.append(np.unique(beside[beside >= 0]))
    points = np.column_stack([places % box.width + box.left, places // box.width + box.bottom])
    return Graph(domain, points.astype(np.int32), bonds, tuple(touching))


def sample_of(domain: Domain | Graph, seed: int, number: int, p: float | None = None) -> Sample:
    """The sample that `simulate` counts under this number. For many, pass the domain's graph."""
    graph = domain if isinstance(domain, Graph) else graph_of(domain)
    lattice = graph.domain.lattice
    key = stream_key(graph.domain, whole_number("seed", seed))
    x, y = graph.cells.T
    chosen = is_black(key, whole_number("sample", number), x, y, probability(p, lattice), lattice)
    return label(graph, chosen)


def label(graph: Graph, chosen: Bools) -> Sample:
    """Find the clusters, given which bonds of a bond model or sites of a site model are chosen."""
    size, (tails, heads) = len(graph.points), graph.bonds.T
    if graph.domain.lattice.samples_bonds:
        occupied, is_open = np.ones(size, np.bool_), chosen
    else:
        occupied, is_open = chosen, chosen[tails] & chosen[heads]
    ends = tails[is_open], heads[is_open]
    joins = sparse.csr_array((np.ones(len(ends[0])), ends), (size, size))
    _, component = sparse.csgraph.connected_components(joins, directed=False)
    labels = np.where(occupied, component + 1, 0)
    on_sides = tuple(set(labels[sites].tolist()) - {0} for sites in graph.touching)
    event = wiring_between(*on_sides) if len(on_sides) == 4 else event_between(*on_sides)
    return Sample(graph, occupied, is_open, labels, on_sides, event)
