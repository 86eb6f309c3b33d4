"""The networkx backend. Its functions have networkx's names, arguments and scaling.

What would not give networkx's answer raises NotImplementedError, before any argument is used up, so that
networkx can fall back.
"""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterator
from numbers import Integral
from typing import Any

import networkx
import numpy as np

from ._arguments import thread_limit
from ._network import Network, groups_of


def convert_from_nx(graph: Any, *_arguments: Any, **_options: Any) -> Any:
    """Each call converts for itself, which costs little and can never be stale."""
    return graph


def convert_to_nx(result: Any, **_options: Any) -> Any:
    return result


def can_run(_name: str, _arguments: Any, _options: Any) -> bool:
    return True


def should_run(name: str, arguments: Any, options: Any) -> bool | str:
    vertex = arguments[1] if len(arguments) > 1 else options.get("u")
    return "one node takes one search" if name == "closeness_centrality" and vertex is not None else True


def _decline_if(condition: bool, what: str) -> None:
    if condition:
        raise NotImplementedError(f"betwixt does not take {what}")


def _network(graph: Any, weight: Any = None) -> Network:
    # networkx has just cached the graph as its own conversion, and would warn of that at the next call.
    (getattr(graph, "__networkx_cache__", None) or {}).get("backends", {}).pop("betwixt", None)
    _decline_if(graph.is_directed(), "directed graphs")
    if weight is None:
        return Network(graph)
    _decline_if(callable(weight), "a function as the weight")
    lengths = [data.get(weight, 1) for _, _, data in graph.edges(data=True)]
    _decline_if(not all(issubclass(kind, float | Integral) for kind in set(map(type, lengths))),
                "weights other than int and float")
    _decline_if(not all(1e-280 <= length < 2**53 for length in lengths), "weights up to zero, or huge ones")
    total = math.fsum(lengths)
    _decline_if(total >= 2**53 or min(lengths, default=1) <= total / 2**52, "weights that a sum would lose")
    return Network(graph, lengths=lengths)


def _ordered_pairs(
    network: Network, of_edges: bool, sources: list[int] | None, targets: list[int] | None = None,
) -> list[float]:
    """Betweenness before networkx scales it. As there, only lengths that are equal to the last bit tie."""
    scores, _ = network.graph.betweenness(
        of_edges, network.lengths, sources, targets, exact_ties=True, samples=0, seed=0,
        threads=thread_limit())
    return [2 * score for score in scores]


def _sample(network: Network, k: int | None, seed: Any) -> list[int] | None:
    if k is None:
        return None
    version = tuple(map(int, re.findall(r"\d+", networkx.__version__)))
    _decline_if(version < (3, 6), "k before networkx 3.6, which scaled samples in other ways")
    return network.numbers(seed.sample(network.names, k), "source")


def _scale(ends: int, sources: int, normalized: bool) -> float:
    """For paths that could have `ends` vertices at either end, of which `sources` were searched from."""
    if ends < 2:
        return 1
    if sources == 0:
        return math.nan
    return 1 / (sources * (ends - 1)) if normalized else ends / (2 * sources)


def betweenness_centrality(
    G: Any, k: int | None = None, normalized: bool = True, weight: Any = None, endpoints: bool = False,
    seed: Any = None,
) -> dict[Any, float]:
    _decline_if(k == 0, "k=0")
    network = _network(G, weight)
    count = len(network.names)
    sample = _sample(network, None if k == count else k, seed)
    scores = _ordered_pairs(network, False, sample)
    sources = range(count) if sample is None else set(sample)
    if endpoints:
        component = network.graph.components([])
        sizes, starts = Counter(component), Counter(component[v] for v in sources)
        for v, own in enumerate(component):
            scores[v] += starts[own] + (sizes[own] - 2 if v in sources else 0)
        of_source = of_other = _scale(count, len(sources), normalized)
    else:
        of_source, of_other = (_scale(count - 1, len(sources) - own, normalized) for own in (1, 0))
    return {name: scores[v] * (of_source if v in sources else of_other)
            for v, name in enumerate(network.names)}


def edge_betweenness_centrality(
    G: Any, k: int | None = None, normalized: bool = True, weight: Any = None, seed: Any = None,
) -> dict[tuple[Any, Any], float]:
    _decline_if(k == 0, "k=0")
    network = _network(G, weight)
    _decline_if(G.is_multigraph(), "a multigraph for edge betweenness")
    count = len(network.names)
    scale = _scale(count, count if k is None else k, normalized)
    scores = [score * scale for score in _ordered_pairs(network, True, _sample(network, k, seed))]
    found = dict(zip(network.edges(), scores, strict=True))
    return dict.fromkeys(G.edges(), 0.0) | found if network.has_loops else found


def betweenness_centrality_subset(
    G: Any, sources: Any, targets: Any, normalized: bool = False, weight: Any = None,
) -> dict[Any, float]:
    network = _network(G, weight)
    _decline_if(not isinstance(sources, Collection) or not isinstance(targets, Collection), "iterators")
    _decline_if(len({v for v in sources if v in G}) < len(sources), "sources that are repeated or absent")
    scores = _ordered_pairs(network, False, network.numbers(list(sources), "source"),
                            network.numbers([v for v in targets if v in G], "target"))
    scale = _scale(len(G) - 1, len(G) - 1, normalized)
    return {name: score * scale for name, score in zip(network.names, scores, strict=True)}


def closeness_centrality(G: Any, u: Any = None, distance: Any = None, wf_improved: bool = True) -> Any:
    network = _network(G, distance)
    _decline_if(u is not None and u not in G, "a node that is not in the graph")
    scores = network.graph.closeness(network.lengths, thread_limit())
    if wf_improved and len(scores) > 1:
        component = np.array(network.graph.components([]))
        scores = (scores * ((np.bincount(component)[component] - 1) / (len(scores) - 1))).tolist()
    found = dict(zip(network.names, scores, strict=True))
    return found if u is None else found[u]


def girvan_newman(G: Any, most_valuable_edge: Any = None) -> Iterator[tuple[set[Any], ...]]:
    """Of tied edges the first goes, where networkx leaves it to rounding."""
    network = _network(G)
    _decline_if(most_valuable_edge is not None, "most_valuable_edge")
    _decline_if(G.is_multigraph(), "a multigraph for Girvan-Newman")
    _decline_if(len(network.ends) == 0, "a graph without edges for Girvan-Newman")
    return _splits(network)


def _splits(network: Network) -> Iterator[tuple[set[Any], ...]]:
    """Goes on in stages that double, as most callers take only the first few splits."""
    components = max(network.graph.components([])) + 1
    removed: list[int] = []
    given = 0
    while len(removed) < len(network.ends):
        removed, _, cuts, _ = network.graph.girvan_newman(
            [], [], None, components + 2 * given + 1, None, False, removed, thread_limit())
        for removals, _, _ in cuts[given + 1:]:
            yield tuple(groups_of(network.names, network.graph.components(removed[:removals])))
        given = len(cuts) - 1
