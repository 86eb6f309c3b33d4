"""Fast betweenness centrality and Girvan-Newman clustering of undirected graphs.

Every function takes a networkx or igraph graph, a symmetric SciPy sparse matrix, or pairs of names. It
answers in the caller's names: the nodes, igraph's "name" attribute or else its indices, or the rows' numbers.
All components are kept, self-loops are dropped, and repeats of an edge are one edge, with the highest of
their weights and the shortest of their lengths.

``weights`` are strengths and ``lengths`` are distances, and neither is used unless it is given. Each is the
name of an edge attribute, a number for each edge in the graph's order, or True for the entries of a matrix.
``threads`` is an upper limit, by default every core that is free.
"""

from ._centrality import Estimate, betweenness, closeness, edge_betweenness, estimate_betweenness
from ._clustering import Clustering, Cut, Dendrogram, girvan_newman, multilevel

__all__ = [
    "Clustering",
    "Cut",
    "Dendrogram",
    "Estimate",
    "betweenness",
    "closeness",
    "edge_betweenness",
    "estimate_betweenness",
    "girvan_newman",
    "multilevel",
]
