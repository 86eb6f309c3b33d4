"""The networkx backend, against networkx itself."""

import itertools
import warnings

import networkx as nx
import pytest


def expect_the_same(function, *arguments, **options):
    found, expected = (function(*arguments, **options, backend=name) for name in ("betwixt", "networkx"))
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-12, nan_ok=True)
    assert not isinstance(found, dict) or list(found) == list(expected)


@pytest.mark.parametrize("weight", [None, "tenths", "absent"])
def test_every_option_gives_the_answer_of_networkx(graph, weight):
    nodes = list(graph)
    graph.add_edge(nodes[3], nodes[3])
    for normalized, k in itertools.product([True, False], [None, 1, 5, len(graph)]):
        options = {"k": k, "normalized": normalized, "weight": weight, "seed": 7}
        expect_the_same(nx.edge_betweenness_centrality, graph, **options)
        for endpoints in [True, False]:
            expect_the_same(nx.betweenness_centrality, graph, endpoints=endpoints, **options)
    for flag in [True, False]:
        expect_the_same(nx.betweenness_centrality_subset, graph, nodes[3:], [*nodes[:6], "x"], flag, weight)
        expect_the_same(nx.closeness_centrality, graph, distance=weight, wf_improved=flag)
    expect_the_same(nx.closeness_centrality, graph, nodes[1], weight)


@pytest.mark.parametrize("size", range(4))
def test_the_smallest_graphs(size):
    for function in [nx.betweenness_centrality, nx.edge_betweenness_centrality, nx.closeness_centrality]:
        expect_the_same(function, nx.path_graph(size))
    expect_the_same(nx.betweenness_centrality, nx.path_graph(size), endpoints=True)


def test_girvan_newman_gives_every_split(graph):
    def first_of_the_top(left):
        scores = nx.edge_betweenness_centrality(left)
        tied = max(scores.values()) * (1 - 1e-9)
        return next(edge for edge, score in scores.items() if score >= tied)

    expected = list(nx.community.girvan_newman(graph, first_of_the_top))
    assert list(nx.community.girvan_newman(graph, backend="betwixt")) == expected


@pytest.mark.parametrize("graph, weight", [
    (nx.DiGraph([(0, 1), (1, 2)]), None),
    (nx.Graph([(0, 1, {"cost": 0}), (1, 2, {})]), "cost"),
    (nx.path_graph(4), lambda *_: 2),
])
def test_what_is_declined_falls_back(graph, weight):
    with pytest.raises(NotImplementedError):
        nx.betweenness_centrality(graph, weight=weight, backend="betwixt")
    expected = nx.betweenness_centrality(graph, 2, weight=weight, seed=1)
    with nx.config(backend_priority=["betwixt"]):
        assert nx.betweenness_centrality(graph, 2, weight=weight, seed=1) == expected


def test_a_changed_graph_is_seen_without_a_warning():
    graph = nx.cycle_graph(3)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert nx.betweenness_centrality(graph, weight="cost", backend="betwixt")[1] == 0
        graph[0][2]["cost"] = 5
        assert nx.betweenness_centrality(graph, weight="cost", backend="betwixt")[1] == 1
