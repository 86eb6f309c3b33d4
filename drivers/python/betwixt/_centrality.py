"""Betweenness and closeness."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from ._arguments import checked_seed, thread_limit, whole
from ._network import EdgeValues, Network


class Estimate(NamedTuple):
    """A score that was estimated from a sample."""

    value: float
    standard_error: float


def _score(
    network: Network, of_edges: bool, sources: Iterable[Any] | None, targets: Iterable[Any] | None,
    normalize: bool, threads: int | None, samples: int = 0, seed: int = 1,
) -> tuple[list[float], list[float]]:
    scores, errors = network.graph.betweenness(
        of_edges, network.lengths, network.numbers(sources, "source"), network.numbers(targets, "target"),
        exact_ties=False, samples=samples, seed=seed, threads=thread_limit(threads))
    if not normalize or not scores:
        return scores, errors
    pairs = math.comb(len(network.names) - (not of_edges), 2) or 1
    return [score / pairs for score in scores], [error / pairs for error in errors]


def betweenness(
    graph: Any, *, lengths: EdgeValues = None, sources: Iterable[Any] | None = None,
    targets: Iterable[Any] | None = None, normalize: bool = False, threads: int | None = None,
) -> dict[Any, float]:
    """Each vertex's share of the shortest paths between other vertices, with each pair counted once.

    Paths whose ``lengths`` are within a relative 1e-10 tie. With ``sources`` or ``targets``, only paths from
    one to the other count, each source and target as half a pair, as in networkx and igraph. ``normalize``
    divides by (n-1)(n-2)/2. ``help(betwixt)`` describes the arguments that all functions share.
    """
    network = Network(graph, lengths=lengths)
    scores, _ = _score(network, False, sources, targets, normalize, threads)
    return dict(zip(network.names, scores, strict=True))


def edge_betweenness(
    graph: Any, *, lengths: EdgeValues = None, sources: Iterable[Any] | None = None,
    targets: Iterable[Any] | None = None, normalize: bool = False, threads: int | None = None,
) -> dict[tuple[Any, Any], float]:
    """As ``betweenness``, for each edge as the graph first lists it. ``normalize`` divides by n(n-1)/2."""
    network = Network(graph, lengths=lengths)
    scores, _ = _score(network, True, sources, targets, normalize, threads)
    return dict(zip(network.edges(), scores, strict=True))


def estimate_betweenness(
    graph: Any, samples: int, *, of_edges: bool = False, seed: int = 1, lengths: EdgeValues = None,
    sources: Iterable[Any] | None = None, targets: Iterable[Any] | None = None, normalize: bool = False,
    threads: int | None = None,
) -> dict[Any, Estimate]:
    """Estimates ``betweenness``, or ``edge_betweenness``, from ``samples`` of the sources, at least 2.

    The standard error comes from the spread within the sample, so it is too low for a score that rests on a
    few sources that the sample missed.
    """
    network = Network(graph, lengths=lengths)
    scores, errors = _score(
        network, of_edges, sources, targets, normalize, threads, whole("samples", samples, 2),
        checked_seed(seed))
    keys = network.edges() if of_edges else network.names
    return dict(zip(keys, map(Estimate, scores, errors), strict=True))


def closeness(graph: Any, *, lengths: EdgeValues = None, threads: int | None = None) -> dict[Any, float]:
    """For each vertex, the number of others in its component over the sum of its distances to them, or 0."""
    network = Network(graph, lengths=lengths)
    scores = network.graph.closeness(network.lengths, thread_limit(threads))
    return dict(zip(network.names, scores, strict=True))
