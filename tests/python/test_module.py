"""What the functions take and give."""

import os
import pickle
import signal
import threading
import time

import betwixt
import igraph
import networkx as nx
import numpy as np
import pytest
from scipy import sparse


def test_every_kind_of_graph_is_answered_in_its_own_names():
    pairs = [("a", "b"), ("b", "c"), ("c", "b"), ("c", "c"), ("a", "c")]
    lengths = [1, 9, 1, 0, 3]
    multigraph = nx.MultiGraph([(*pair, {"cost": cost}) for pair, cost in zip(pairs, lengths, strict=True)])
    named = igraph.Graph.TupleList(pairs)
    named.es["cost"] = lengths
    for graph, given in [(iter(pairs), lengths), (np.array(pairs), np.array(lengths)), (multigraph, "cost"),
                         (named, "cost"), (multigraph.subgraph("abc"), "cost")]:
        assert betwixt.betweenness(graph, lengths=given) == {"a": 0, "b": 1, "c": 0}
    assert betwixt.edge_betweenness(pairs, lengths=lengths) == {("a", "b"): 2, ("b", "c"): 2, ("a", "c"): 0}
    assert betwixt.girvan_newman(pairs, weights=[2, 1, 9, 0, 3]).removed[0] == ("a", "b", 1)
    matrix = sparse.csr_array([[5, 1, 3], [1, 0, 1], [3, 1, 0]])
    assert betwixt.betweenness(matrix, lengths=True) == {0: 0, 1: 1, 2: 0}
    assert betwixt.betweenness(matrix) == {0: 0, 1: 0, 2: 0}
    assert betwixt.closeness(igraph.Graph(3, [(0, 1)])) == {0: 1, 1: 1, 2: 0}
    assert betwixt.edge_betweenness(nx.Graph([((0, 0), (0, 1))])) == {((0, 0), (0, 1)): 1}


def test_a_view_keeps_each_length_with_its_edge(graph):
    view = graph.subgraph(list(graph)[::-3])
    expected = nx.edge_betweenness_centrality(view, weight="real", normalized=False)
    assert betwixt.edge_betweenness(view, lengths="real") == pytest.approx(expected)


@pytest.mark.parametrize("size", [0, 1, 2])
def test_graphs_without_edges(size):
    graph = nx.empty_graph(size)
    assert betwixt.betweenness(graph, normalize=True) == betwixt.closeness(graph) == dict.fromkeys(graph, 0)
    assert betwixt.edge_betweenness(graph, lengths="cost", normalize=True) == {}
    found = betwixt.girvan_newman(graph)
    assert found.clusters == [{v} for v in graph]
    assert found.linkage().shape == (max(size - 1, 0), 4)


PATH = [("a", "b"), ("b", "c")]


@pytest.mark.parametrize("graph, options, error, message", [
    (nx.DiGraph(PATH), {}, ValueError, "directed.*to_undirected"),
    (igraph.Graph([(0, 1)], directed=True), {}, ValueError, "directed.*as_undirected"),
    (sparse.csr_array([[0, 1], [0, 0]]), {}, ValueError, "directed.*symmetric"),
    (sparse.csr_array([[0, 1]]), {}, ValueError, "square"),
    (igraph.Graph(2, vertex_attrs={"name": ["a", "a"]}), {}, ValueError, "2 vertices are named 'a'"),
    ("network.tsv", {}, TypeError, "pairs of names"),
    ([([], "a")], {}, TypeError, "unhashable"),
    (["ab", "cd"], {}, TypeError, "'ab' is no pair"),
    ([("a", "b", 0.5)], {}, TypeError, "is no pair"),
    (nx.Graph(PATH), {"lengths": "cost"}, ValueError, r"length of the edge \('a', 'b'\) is missing"),
    *[(PATH, {"lengths": [1, bad]}, ValueError, r"\('b', 'c'\) is") for bad in [0, -1, np.nan, np.inf, "x"]],
    (PATH, {"lengths": [1]}, ValueError, "1 lengths for 2 edges"),
    (PATH, {"lengths": "cost"}, TypeError, "a number for each edge"),
    (PATH, {"sources": ["x"]}, ValueError, "source 'x' is not in the graph"),
    (PATH, {"targets": "a"}, TypeError, "collection"),
    (PATH, {"threads": 0}, ValueError, "threads must be from 1"),
])
def test_refusals(graph, options, error, message):
    with pytest.raises(error, match=message):
        betwixt.betweenness(graph, **options)


def test_stop_rules_and_cuts():
    graph = nx.ring_of_cliques(4, 5)
    whole = pickle.loads(pickle.dumps(betwixt.girvan_newman(graph)))
    assert whole.clusters == [set(range(first, first + 5)) for first in range(0, 20, 5)]
    assert whole.modularity == pytest.approx(40 / 44 - 1 / 4)
    assert betwixt.girvan_newman(graph, clusters=6).clusters == whole.cut(6).clusters
    assert betwixt.girvan_newman(graph, max_removals=3).removed == whole.removed[:3]
    assert len(betwixt.girvan_newman(graph, stop_modularity=0.6).removed) == 5
    assert betwixt.girvan_newman(graph, gmean=True).removed == whole.removed[:4]
    with pytest.raises(ValueError, match="from 1 to 2"):
        betwixt.girvan_newman(graph, clusters=2).cut(3)
    with pytest.raises(ValueError, match="matching must be one of 'hesn'"):
        betwixt.multilevel(graph, matching="best")


def test_estimates_follow_their_seed():
    graph = nx.karate_club_graph()
    first, again, other = (betwixt.estimate_betweenness(graph, 5, seed=seed, threads=1) for seed in (1, 1, 2))
    assert first == again != other
    assert first[0].standard_error > 0
    whole = betwixt.estimate_betweenness(graph, len(graph), of_edges=True)
    exact = betwixt.edge_betweenness(graph)
    assert {edge: found.value for edge, found in whole.items()} == pytest.approx(exact)


@pytest.mark.parametrize("compute", [
    lambda graph: betwixt.betweenness(graph, lengths=np.linspace(1, 2, graph.ecount()), threads=3),
    lambda graph: betwixt.girvan_newman(graph),
    lambda graph: betwixt.multilevel(graph, clusters=3000, levels=0, refinement="kl"),
])
def test_other_threads_run_and_ctrl_c_stops_it(compute):
    """Each of these would take minutes, and the thread that interrupts needs the interpreter lock."""
    graph = igraph.Graph.Lattice([250, 250])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
    start = time.process_time()
    with pytest.raises(KeyboardInterrupt):
        compute(graph)
    signal.signal(signal.SIGINT, previous)
    assert time.process_time() - start < 10


def test_the_repaired_wheel_brings_its_own_libraries():
    with open("/proc/self/maps") as maps:
        loaded = {line.split()[-1] for line in maps if "libhwy" in line or "libgomp" in line}
    assert any("betwixt.libs" in path for path in loaded)
    assert all(".libs/" in path for path in loaded)
