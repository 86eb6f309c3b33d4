"""Girvan-Newman and multilevel clustering."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arguments import checked_seed, thread_limit, whole
from ._native import Graph
from ._network import EdgeValues, Network, groups_of


@dataclass(frozen=True)
class Clustering:
    """Sets of names, the largest first, and their modularity, which is weighted if weights were given."""

    clusters: list[set[Any]]
    modularity: float


class Cut(NamedTuple):
    """After so many removals the graph had so many components, of this modularity."""

    removals: int
    clusters: int
    modularity: float


def _largest_first(groups: list[set[Any]]) -> list[set[Any]]:
    return sorted(groups, key=len, reverse=True)


@dataclass(frozen=True)
class Dendrogram(Clustering):
    """The chosen clustering of a run of Girvan-Newman, and all the others that it passed through.

    ``removed`` has the two ends of each edge in turn, and its betweenness then, not divided by its weight.
    ``cuts`` has the graph as it began, and then every split. ``names`` are the leaves of ``linkage()``.
    """

    removed: list[tuple[Any, Any, float]] = field(repr=False)
    cuts: list[Cut] = field(repr=False)
    names: list[Any] = field(repr=False)
    _ends: NDArray[np.uint32] = field(repr=False, compare=False)
    _order: list[int] = field(repr=False)

    def cut(self, clusters: int) -> Clustering:
        """The clustering with that many clusters, which the run must have reached."""
        fewest = self.cuts[0].clusters
        cut = self.cuts[whole("clusters", clusters, fewest, self.cuts[-1].clusters) - fewest]
        labels = self._graph().components(self._order[:cut.removals])
        return Clustering(_largest_first(groups_of(self.names, labels)), cut.modularity)

    def linkage(self) -> NDArray[np.float64]:
        """A matrix for scipy.cluster.hierarchy. Of R removals, number r splits at the height R + 1 - r.

        What a stopped run left whole joins at 0, and the graph's components at R + 1.
        """
        return np.array(self._graph().linkage(self._order), np.float64).reshape(-1, 4)

    def _graph(self) -> Graph:
        # Made anew, so that a result holds only what pickle can store.
        return Graph(len(self.names), self._ends)


def girvan_newman(
    graph: Any, *, weights: EdgeValues = None, lengths: EdgeValues = None, clusters: int | None = None,
    max_removals: int | None = None, stop_modularity: float | None = None, gmean: bool = False,
    threads: int | None = None,
) -> Dendrogram:
    """Keeps removing the edge of highest betweenness over weight. Of tied edges the first goes.

    It stops at the first of: ``clusters`` components; ``max_removals``; one removal after the modularity
    exceeds ``stop_modularity``; with ``gmean``, a top score below the geometric mean of the first scores.
    The chosen cut is the last under ``clusters`` or ``gmean``, and else the one of highest modularity.
    ``lengths`` make every removal cost a whole pass over its component, and ``weights`` cost almost nothing.
    """
    network = Network(graph, weights, lengths)
    if clusters is not None:
        components = max(network.graph.components([]), default=-1) + 1
        clusters = whole("clusters", clusters, components, len(network.names))
    if max_removals is not None:
        max_removals = whole("max_removals", max_removals)
    if stop_modularity is not None and not 0 <= stop_modularity < 1:
        raise ValueError(f"stop_modularity must be at least 0 and below 1, not {stop_modularity}")
    order, scores, found, chosen = network.graph.girvan_newman(
        network.weights, network.lengths, max_removals, clusters, stop_modularity, bool(gmean), [],
        thread_limit(threads))
    cuts = [Cut(*cut) for cut in found]
    edges = list(network.edges())
    labels = network.graph.components(order[:cuts[chosen].removals])
    return Dendrogram(
        _largest_first(groups_of(network.names, labels)), cuts[chosen].modularity,
        [(*edges[edge], score) for edge, score in zip(order, scores, strict=True)],
        cuts, network.names, network.ends, order)


def multilevel(
    graph: Any, *, weights: EdgeValues = None, clusters: int | None = None, cohesion: float | None = None,
    levels: int = 3, matching: Literal["hesn", "rvrm", "lvrm"] = "hesn",
    diagonal: Literal["degree", "one", "zero"] = "degree", refinement: Literal["fm", "kl", "none"] = "fm",
    residual: bool = False, hub_degree: int = 20, core: int = 3, put_back: bool = False, seed: int = 1,
) -> Clustering:
    """Oliveira and Seok's multilevel spectral clustering, on one thread. ``weights`` are similarities.

    It splits until there are ``clusters``, or every cluster's cohesion is above ``cohesion``; with neither,
    while that raises the modularity. ``residual`` clusters only the ``core``-core of the vertices with a
    degree below ``hub_degree``, and ``put_back`` then gives the others their neighbours' clusters.
    """
    network = Network(graph, weights)
    vertices, labels, modularity = network.graph.multilevel(
        network.weights, None if clusters is None else whole("clusters", clusters, 1), cohesion,
        whole("levels", levels), matching, diagonal, refinement, bool(residual),
        whole("hub_degree", hub_degree), whole("core", core), bool(put_back), checked_seed(seed))
    return Clustering(_largest_first(groups_of([network.names[v] for v in vertices], labels)), modularity)
