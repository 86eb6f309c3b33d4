#!/usr/bin/python3
"""graph-tool as a peer; see docs/peers.md."""

import importlib
import sys
import time
from collections.abc import Callable
from typing import Any

# By name, because neither package has type information for every Python.
graph_tool = importlib.import_module("graph_tool")
centrality = importlib.import_module("graph_tool.centrality")
stats = importlib.import_module("graph_tool.stats")
numpy = importlib.import_module("numpy")


def betweenness(graph: Any) -> Any:
    return centrality.betweenness(graph, norm=False)[0].a


def edge_betweenness(graph: Any) -> Any:
    return centrality.betweenness(graph, norm=False)[1].a


def closeness(graph: Any) -> Any:
    # An isolated vertex gets NaN.
    return numpy.nan_to_num(centrality.closeness(graph).a)


def diameter(graph: Any) -> Any:
    pairs, bins = stats.distance_histogram(graph)
    distances = bins[:-1]
    mean = numpy.average(distances, weights=pairs)
    return [distances[pairs > 0].max(), mean]


TASKS: dict[str, Callable[[Any], Any]] = {
    "betweenness": betweenness,
    "edge-betweenness": edge_betweenness,
    "closeness": closeness,
    "diameter": diameter,
}


def read_request(path: str) -> tuple[dict[str, str], Any]:
    fields: dict[str, str] = {}
    with open(path, encoding="ascii") as text:
        while "edges" not in fields:
            key, value = text.readline().split(maxsplit=1)
            fields[key] = value.strip()
        edges = numpy.loadtxt(text, dtype="int64", ndmin=2)
    graph = graph_tool.Graph(directed=False)
    graph.add_vertex(int(fields["vertices"]))
    graph.add_edge_list(edges)
    return fields, graph


def run(path: str) -> None:
    fields, graph = read_request(path)
    task = TASKS[fields["task"]]
    for _ in range(int(fields["warmups"])):
        task(graph)
    cpu_start = time.process_time()
    start = time.perf_counter()
    values = task(graph)
    seconds = time.perf_counter() - start
    print("cpu_seconds", time.process_time() - cpu_start)
    print("seconds", seconds)
    print("values", *map(float, values), sep="\n")


def describe() -> None:
    print("protocol 1")
    print("version", graph_tool.__version__.split()[0])
    print("tasks", *TASKS)
    print("threads", "yes" if graph_tool.openmp_enabled() else "no")


def main(arguments: list[str]) -> None:
    if arguments == ["describe"]:
        describe()
    elif len(arguments) == 2 and arguments[0] == "run":
        run(arguments[1])
    else:
        sys.exit("give `describe`, or `run REQUEST`; see docs/peers.md")


if __name__ == "__main__":
    main(sys.argv[1:])
