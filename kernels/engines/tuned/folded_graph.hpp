#pragma once

#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt::tuned {

/// From this many vertices on, the rows of a batch of searches are far too large for a core's own caches.
inline constexpr Vertex large_core_size = 1U << 15U;

/// A connected graph, renumbered, with the trees that hang from its 2-core folded into weights. No search
/// need enter a tree: all that its vertices reach, they reach through its root. A graph that is a tree keeps
/// one vertex as its core.
struct FoldedGraph {
  /// The first vertices, by falling degree, so that loops over neighbours have predictable lengths. Each
  /// edge's source is above its target.
  Graph core;
  /// From child (`source`) to parent (`target`), children first. Their ids follow the core's edges.
  std::vector<Edge> tree_edges;
  /// For every vertex, itself and all that hang from it.
  std::vector<double> weight;
  std::vector<Vertex> original_vertex;
  std::vector<EdgeId> original_edge;
};

/// O(n log n + m).
[[nodiscard]] FoldedGraph fold_trees(const Graph& connected);

/// The vertices, by falling degree; those of equal degree keep their order. O(n + largest degree).
[[nodiscard]] std::vector<Vertex> by_falling_degree(std::span<const std::uint32_t> degrees);

/// The pairs that a bridge joins, with `side` of the component's `total` vertices on one side of it.
[[nodiscard]] inline double bridge_score(double side, double total) { return side * (total - side); }

}  // namespace betwixt::tuned
