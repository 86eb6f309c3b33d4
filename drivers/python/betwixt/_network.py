"""Turns the caller's graph into numbered vertices and edges, and keeps the way back."""

import math
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

from . import _native

# An attribute's name, a number for each edge, or True for the entries of a matrix.
EdgeValues = Union[str, bool, Iterable[float], None]  # noqa: UP007  (mypy 1.0 needs Union in an alias)


@dataclass
class Listing:
    """The edges as the caller has them, with self-loops and repeats."""

    names: list[Any]
    ends: NDArray[np.uint32]
    may_repeat: bool = True
    # A function from an attribute's name to a value for each edge, or the entries of a matrix.
    values_of: Any = None


def _numbered(groups: Iterable[Iterable[Any]], number_of: dict[Any, int]) -> NDArray[np.uint32]:
    return np.frombuffer(_native.number_names(groups, number_of), np.uint32)


def _require_undirected(is_directed: bool, cure: str) -> None:
    if is_directed:
        raise ValueError(f"the graph is directed, and betwixt takes only undirected ones; pass {cure}")


def _from_networkx(graph: Any) -> Listing:
    _require_undirected(graph.is_directed(), "graph.to_undirected()")
    rows = dict(graph.adjacency())
    names = list(rows)
    number_of = dict(zip(names, range(len(names)), strict=True))
    if graph.is_multigraph():
        ends = _numbered(graph.edges(), number_of).reshape(-1, 2)
    else:
        # The same order as graph.edges(), several times as fast.
        heads = _numbered(rows.values(), number_of)
        tails = np.repeat(np.arange(len(names), dtype=np.uint32), list(map(len, rows.values())))
        is_first = np.flatnonzero(heads >= tails)
        ends = np.column_stack((tails[is_first], heads[is_first]))

    def values_of(key: str) -> Iterator[Any]:
        return (data.get(key) for _, _, data in graph.edges(data=True))

    return Listing(names, ends, graph.is_multigraph(), values_of)


def _from_igraph(graph: Any) -> Listing:
    _require_undirected(graph.is_directed(), "graph.as_undirected()")
    names = graph.vs["name"] if "name" in graph.vertex_attributes() else list(range(graph.vcount()))
    if len(set(names)) < len(names):
        [(name, count)] = Counter(names).most_common(1)
        raise ValueError(f"{count} vertices are named {name!r}; rename them, or delete graph.vs['name']")

    def values_of(key: str) -> Any:
        return graph.es[key] if key in graph.edge_attributes() else [None] * graph.ecount()

    ends = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.uint32, 2 * graph.ecount())
    return Listing(names, ends.reshape(-1, 2), graph.has_multiple(), values_of)


def _from_matrix(given: Any) -> Listing:
    if given.shape != (given.shape[0],) * 2:
        raise ValueError(f"an adjacency matrix must be square, and this one has the shape {given.shape}")
    matrix = given.tocsr(copy=True)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    if np.isnan(matrix.data).any():
        raise ValueError("the matrix holds NaN; set those entries to 0 if they are not edges")
    _require_undirected((matrix != matrix.T).nnz > 0, "a symmetric matrix, such as matrix.maximum(matrix.T)")
    entries = matrix.tocoo()
    upper = entries.row < entries.col
    ends = np.column_stack((entries.row[upper], entries.col[upper])).astype(np.uint32)
    return Listing(list(range(given.shape[0])), ends, False, entries.data[upper])


def _from_pairs(pairs: Any) -> Listing:
    kinds = "a networkx or igraph graph, a SciPy sparse matrix, or pairs of names"
    if isinstance(pairs, str | bytes | Mapping) or not isinstance(pairs, Iterable):
        raise TypeError(f"the graph must be {kinds}, not {type(pairs).__name__}")
    rows = pairs.tolist() if isinstance(pairs, np.ndarray) else list(pairs)
    has_text = any(issubclass(kind, str | bytes) for kind in set(map(type, rows)))
    try:
        are_pairs = not has_text and set(map(len, rows)) <= {2}
    except TypeError:
        are_pairs = False
    if not are_pairs:
        odd = next(row for row in rows
                   if isinstance(row, str | bytes) or not hasattr(row, "__len__") or len(row) != 2)
        raise TypeError(f"the graph must be {kinds}, and {odd!r} is no pair; give weights and lengths apart")
    number_of: dict[Any, int] = {}
    ends = _numbered(rows, number_of).reshape(-1, 2)
    return Listing(list(number_of), ends)


def _listing_of(graph: Any) -> Listing:
    # A library that has not been imported cannot have made the graph.
    if (networkx := sys.modules.get("networkx")) and isinstance(graph, networkx.Graph):
        return _from_networkx(graph)
    if (igraph := sys.modules.get("igraph")) and isinstance(graph, igraph.Graph):
        return _from_igraph(graph)
    if (sparse := sys.modules.get("scipy.sparse")) and sparse.issparse(graph):
        return _from_matrix(graph)
    return _from_pairs(graph)


def _as_number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan


def _checked_values(listing: Listing, given: EdgeValues, kind: str) -> NDArray[np.float64] | None:
    if given is None or given is False:
        return None
    if given is True and isinstance(listing.values_of, np.ndarray):
        values = listing.values_of.tolist()
    elif isinstance(given, str) and callable(listing.values_of):
        values = list(listing.values_of(given))
    elif isinstance(given, Iterable) and not isinstance(given, str | Mapping):
        values = list(given)
    else:
        raise TypeError(f"{kind}s must be a number for each edge, the name of an attribute if the graph has "
                        f"attributes, or True for a matrix, not {given!r}")
    if len(values) != len(listing.ends):
        raise ValueError(f"there are {len(values)} {kind}s for {len(listing.ends)} edges")
    numbers = np.fromiter(map(_as_number, values), np.float64, len(values))
    is_usable = (numbers > 0) & np.isfinite(numbers) | (listing.ends[:, 0] == listing.ends[:, 1])
    if not is_usable.all():
        first = int(is_usable.argmin())
        edge = tuple(listing.names[v] for v in listing.ends[first])
        found = "is missing" if values[first] is None else f"is {values[first]!r}"
        raise ValueError(f"the {kind} of the edge {edge!r} {found}; each must be a finite number above 0")
    return numbers


class Network:
    """A simple graph. Its edges are in the order of their first listing, which breaks ties."""

    def __init__(self, graph: Any, weights: EdgeValues = None, lengths: EdgeValues = None) -> None:
        listing = _listing_of(graph)
        sources, targets = listing.ends.T
        kept = np.flatnonzero(sources != targets)
        # The rows of `kept` that list an edge first, and for every row the number of its edge.
        first = edge_of = np.arange(len(kept))
        if listing.may_repeat:
            keys = (np.minimum(sources, targets).astype(np.int64) << 32 | np.maximum(sources, targets))[kept]
            if not np.diff(np.sort(keys)).all():
                _, first, group = np.unique(keys, return_index=True, return_inverse=True)
                edge_of = np.argsort(np.argsort(first))[group]
                first = np.sort(first)

        def combined(given: EdgeValues, kind: str, choose: Any) -> list[float]:
            values = _checked_values(listing, given, kind)
            if values is None:
                return []
            chosen = values[kept[first]]
            choose.at(chosen, edge_of, values[kept])
            return list(chosen.tolist())

        self.names = listing.names
        self.has_loops = len(kept) < len(sources)
        self.ends = listing.ends.take(kept[first], axis=0)
        self.weights = combined(weights, "weight", np.maximum)
        self.lengths = combined(lengths, "length", np.minimum)
        self.graph = _native.Graph(len(self.names), self.ends)

    def edges(self) -> Iterator[tuple[Any, Any]]:
        names = np.fromiter(self.names, object, len(self.names))
        return zip(names[self.ends[:, 0]].tolist(), names[self.ends[:, 1]].tolist(), strict=True)

    def numbers(self, names: Iterable[Any] | None, role: str) -> list[int] | None:
        if names is None:
            return None
        if isinstance(names, str):
            raise TypeError(f"{role}s must be a collection of names, such as [{names!r}]")
        number_of = {name: number for number, name in enumerate(self.names)}
        try:
            return [number_of[name] for name in names]
        except KeyError as error:
            raise ValueError(f"the {role} {error} is not in the graph") from None


def groups_of(names: list[Any], labels: list[int]) -> list[set[Any]]:
    """The sets of names that share a label, in the labels' order."""
    groups: list[set[Any]] = [set() for _ in range(max(labels, default=-1) + 1)]
    for name, label in zip(names, labels, strict=True):
        groups[label].add(name)
    return groups
