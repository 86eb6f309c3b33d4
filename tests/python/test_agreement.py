"""The answers, against igraph 1.0 and networkx."""

import json
import math
import os
import random
import subprocess

import betwixt
import igraph
import networkx as nx
import pytest
from scipy.cluster import hierarchy


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-12)


def as_igraph(graph):
    return igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")


def as_sets(groups):
    return {frozenset(group) for group in groups}


def expect_igraphs_centralities(other, lengths, sources=None, targets=None):
    paths = {"sources": sources, "targets": targets}
    found = betwixt.betweenness(other, lengths=lengths, **paths)
    assert list(found.values()) == close(other.betweenness(weights=lengths, **paths))
    found = betwixt.edge_betweenness(other, lengths=lengths, **paths)
    assert list(found.values()) == close(other.edge_betweenness(weights=lengths, **paths))
    if sources is None:
        expected = [0 if math.isnan(score) else score for score in other.closeness(weights=lengths)]
        assert list(betwixt.closeness(other, lengths=lengths).values()) == close(expected)


@pytest.mark.parametrize("lengths", [None, "whole", "tenths", "real"])
def test_centralities_are_igraphs(graph, lengths):
    expect_igraphs_centralities(as_igraph(graph), lengths)
    expect_igraphs_centralities(as_igraph(graph), lengths, list(graph)[:7], list(graph)[4:])


@pytest.mark.parametrize("lengths", [None, "whole", "real"])
def test_centralities_are_those_of_networkx(graph, lengths):
    for ours, theirs in [(betwixt.betweenness, nx.betweenness_centrality),
                         (betwixt.edge_betweenness, nx.edge_betweenness_centrality)]:
        assert ours(graph, lengths=lengths, normalize=True) == close(theirs(graph, weight=lengths))
    expected = nx.closeness_centrality(graph, distance=lengths, wf_improved=False)
    assert betwixt.closeness(graph, lengths=lengths) == close(expected)


def expect_igraphs_clusters(other):
    """Random weights leave no ties for the two to break in different ways."""
    ours = betwixt.girvan_newman(other, weights="real")
    theirs = other.community_edge_betweenness(weights="real")
    for cut in ours.cuts[::1 + len(ours.cuts) // 40]:
        expected = theirs.as_clustering(cut.clusters)
        assert as_sets(ours.cut(cut.clusters).clusters) == as_sets(other.vs[c]["name"] for c in expected)
        assert cut.modularity == close(expected.modularity)
    assert len(ours.clusters) == theirs.optimal_count


def test_weighted_girvan_newman_is_igraphs(graph):
    expect_igraphs_clusters(as_igraph(graph))


def test_girvan_newman_by_lengths_removes_igraphs_top_edges(graph):
    left = as_igraph(graph)
    for source, target, score in betwixt.girvan_newman(graph, lengths="tenths").removed:
        scores = left.edge_betweenness(weights="tenths")
        edge = left.get_eid(source, target)
        assert [scores[edge], max(scores)] == close([score, score])
        left.delete_edges(edge)
    assert left.ecount() == 0


def test_linkage_gives_scipy_the_same_cuts(graph):
    found = betwixt.girvan_newman(graph)
    assert hierarchy.is_valid_linkage(found.linkage())
    for cut in found.cuts:
        labels = hierarchy.fcluster(found.linkage(), len(found.removed) - cut.removals, "distance")
        groups = nx.utils.groups(dict(zip(found.names, labels, strict=True))).values()
        assert as_sets(groups) == as_sets(found.cut(cut.clusters).clusters)


def test_multilevel_follows_weights_and_gives_their_modularity():
    graph = nx.complete_graph(12)
    for a, b, data in graph.edges(data=True):
        data["score"] = 0.9 if a % 3 == b % 3 else 0.01
    found = betwixt.multilevel(graph, weights="score")
    assert as_sets(found.clusters) == as_sets(range(first, 12, 3) for first in range(3))
    assert found.modularity == close(nx.community.modularity(graph, found.clusters, weight="score"))


def real_network(name):
    """The catalogue's network, as the program reads it, with seeded values."""
    program = os.environ.get("BETWIXT_PROGRAM")
    if not program:
        pytest.skip("BETWIXT_PROGRAM must name a betwixt that finds the datasets")
    command = [program, "centrality", name, "--metric", "edge-betweenness", "--json"]
    scores = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["scores"]
    other = igraph.Graph.TupleList(sorted((score["source"], score["target"]) for score in scores))
    rng = random.Random(1)
    other.es["real"] = [rng.uniform(0.1, 1) for _ in scores]
    other.es["tenths"] = [rng.randint(1, 10) / 10 for _ in scores]
    return other


@pytest.mark.parametrize("name", ["dip-human", "dip-pylori", "worm-metabolic"])
def test_small_real_networks(name):
    other = real_network(name)
    for lengths in [None, "tenths", "real"]:
        expect_igraphs_centralities(other, lengths)
    if name == "dip-human":
        expect_igraphs_clusters(other)
        graph = other.to_networkx(vertex_attr_hashable="name")
        assert betwixt.betweenness(graph, normalize=True) == close(nx.betweenness_centrality(graph))


def test_subsets_of_a_large_real_network():
    other = real_network("hprd-2007")
    for lengths in [None, "tenths"]:
        expect_igraphs_centralities(other, lengths, other.vs["name"][::200], other.vs["name"][::3])
