#!/usr/bin/python3
"""The peers that are Python libraries. CMake makes a program of this file for each, and fills in its name."""

import importlib
import os
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

PEER = "@peer@"

Edges = list[tuple[int, int]]


@dataclass
class Library:
    version: str
    has_threads: bool
    make_graph: Callable[[int, Edges], Any]
    tasks: dict[str, Callable[[Any], Any]]


def diameter_and_mean(pairs_by_distance: Iterable[tuple[float, float]]) -> list[float]:
    found = [(distance, pairs) for distance, pairs in pairs_by_distance if distance > 0 and pairs > 0]
    return [max(found)[0], sum(d * pairs for d, pairs in found) / sum(pairs for _, pairs in found)]


def longest_and_mean(distances: Any) -> list[float]:
    """Of an array in which a zero stands for no pair."""
    return [distances.max(), distances.sum() / (distances > 0).sum()]


def zero_for_nan(scores: Iterable[float]) -> list[float]:
    return [score if score == score else 0 for score in scores]


def within_components(closeness: Iterable[float], components: Iterable[Any], n: int) -> list[float]:
    """Undoes Wasserman and Faust's scaling by the share of the graph that a vertex reaches."""
    scores = list(closeness)
    for members in components:
        for v in members:
            scores[v] = scores[v] * (n - 1) / (len(members) - 1) if len(members) > 1 else 0
    return scores


# The libraries are imported by name, because not all of them have type information.
def graph_tool() -> Library:
    package = importlib.import_module("graph_tool")
    centrality = importlib.import_module("graph_tool.centrality")
    stats = importlib.import_module("graph_tool.stats")

    def make_graph(n: int, edges: Edges) -> Any:
        graph = package.Graph(directed=False)
        graph.add_vertex(n)
        graph.add_edge_list(edges)
        return graph

    def diameter(graph: Any) -> list[float]:
        pairs, distances = stats.distance_histogram(graph)
        return diameter_and_mean(zip(distances, pairs))

    return Library(package.__version__.split()[0], package.openmp_enabled(), make_graph, {
        "betweenness": lambda graph: centrality.betweenness(graph, norm=False)[0].a,
        "edge-betweenness": lambda graph: centrality.betweenness(graph, norm=False)[1].a,
        "closeness": lambda graph: zero_for_nan(centrality.closeness(graph).a),
        "diameter": diameter,
    })


def python_igraph() -> Library:
    igraph = importlib.import_module("igraph")

    def diameter(graph: Any) -> list[float]:
        return diameter_and_mean((start, pairs) for start, _, pairs in graph.path_length_hist(False).bins())

    return Library(igraph.__version__, False, igraph.Graph, {
        "betweenness": lambda graph: graph.betweenness(),
        "edge-betweenness": lambda graph: graph.edge_betweenness(),
        "closeness": lambda graph: zero_for_nan(graph.closeness()),
        "diameter": diameter,
    })


def networkit() -> Library:
    package = importlib.import_module("networkit")
    centrality = package.centrality
    edge_order: list[int] = []

    def make_graph(n: int, edges: Edges) -> Any:
        graph = package.Graph(n)
        for edge in edges:
            graph.addEdge(*edge)
        graph.indexEdges()
        edge_order.extend(graph.edgeId(*edge) for edge in edges)
        return graph

    # NetworKit counts each pair in both directions.
    def betweenness(graph: Any) -> list[float]:
        return [score / 2 for score in centrality.Betweenness(graph).run().scores()]

    def edge_betweenness(graph: Any) -> list[float]:
        scores = centrality.Betweenness(graph, computeEdgeCentrality=True).run().edgeScores()
        return [scores[edge] / 2 for edge in edge_order]

    def closeness(graph: Any) -> list[float]:
        scores = centrality.Closeness(graph, True, centrality.ClosenessVariant.GENERALIZED).run().scores()
        components = package.components.ConnectedComponents(graph).run().getComponents()
        return within_components(scores, components, graph.numberOfNodes())

    def diameter(graph: Any) -> list[float]:
        distances = package.distance.APSP(graph).run().getDistances(asarray=True)
        return longest_and_mean(distances[distances < graph.numberOfNodes()])

    return Library(package.__version__, True, make_graph, {
        "betweenness": betweenness,
        "edge-betweenness": edge_betweenness,
        "closeness": closeness,
        "diameter": diameter,
    })


def rustworkx() -> Library:
    os.environ["RAYON_NUM_THREADS"] = os.environ.get("OMP_NUM_THREADS", "1")
    package = importlib.import_module("rustworkx")

    def make_graph(n: int, edges: Edges) -> Any:
        graph = package.PyGraph()
        graph.add_nodes_from(range(n))
        graph.add_edges_from_no_data(edges)
        return graph

    def in_order(scores: Any) -> list[float]:
        return [score for _, score in sorted(scores.items())]

    return Library(package.__version__, True, make_graph, {
        "betweenness": lambda graph: in_order(package.betweenness_centrality(graph, normalized=False)),
        "edge-betweenness": lambda graph: in_order(package.edge_betweenness_centrality(graph, False)),
        "closeness": lambda graph: in_order(package.closeness_centrality(graph, wf_improved=False)),
        "diameter": lambda graph: longest_and_mean(package.distance_matrix(graph)),
    })


LIBRARIES: dict[str, Callable[[], Library]] = {
    "graph-tool": graph_tool,
    "networkit": networkit,
    "python-igraph": python_igraph,
    "rustworkx": rustworkx,
}


def read_request(path: str) -> tuple[dict[str, str], Edges]:
    fields: dict[str, str] = {}
    with open(path, encoding="ascii") as text:
        while "edges" not in fields:
            key, value = text.readline().split(maxsplit=1)
            fields[key] = value.strip()
        return fields, [(int(source), int(target)) for source, target in map(str.split, text)]


def run(library: Library, path: str) -> None:
    fields, edges = read_request(path)
    graph = library.make_graph(int(fields["vertices"]), edges)
    task = library.tasks[fields["task"]]
    for _ in range(int(fields["warmups"])):
        task(graph)
    cpu_start = time.process_time()
    start = time.perf_counter()
    values = task(graph)
    seconds = time.perf_counter() - start
    print("cpu_seconds", time.process_time() - cpu_start)
    print("seconds", seconds)
    print("values", *map(float, values), sep="\n")


def describe(library: Library) -> None:
    print("protocol 1")
    print("version", library.version)
    print("tasks", *library.tasks)
    print("threads", "yes" if library.has_threads else "no")


def main(arguments: list[str]) -> None:
    if arguments == ["describe"]:
        describe(LIBRARIES[PEER]())
    elif len(arguments) == 2 and arguments[0] == "run":
        run(LIBRARIES[PEER](), arguments[1])
    else:
        sys.exit("give `describe`, or `run REQUEST`, as the manual's peer protocol says")


if __name__ == "__main__":
    main(sys.argv[1:])
