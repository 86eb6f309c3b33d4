#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/clustering/multilevel/options.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt::multilevel {

/// A vertex that stands for one or more of the original graph.
struct Supernode {
  std::int64_t size = 0;
  /// The sum of their original degrees, weighted.
  std::int64_t volume = 0;
  /// Its entry on the diagonal: theirs, and twice the edges among them.
  std::int64_t self = 0;

  Supernode& operator+=(const Supernode& other) {
    size += other.size;
    volume += other.volume;
    self += other.self;
    return *this;
  }
};

/// The paper's sparse symmetric matrix S. Whole numbers, so that sums do not depend on their order.
struct Similarity {
  Graph graph;
  /// By edge: the whole weights of the original edges that it stands for.
  std::vector<std::int64_t> weight;
  std::vector<Supernode> nodes;

  [[nodiscard]] Vertex vertex_count() const { return graph.vertex_count(); }

  /// Calls `visit(neighbour, weight)`.
  template <typename Visit>
  void for_each_neighbour(Vertex v, Visit visit) const {
    const auto neighbours = graph.neighbours(v);
    const auto edges = graph.incident_edges(v);
    for (std::size_t i = 0; i < neighbours.size(); ++i) visit(neighbours[i], weight[edges[i]]);
  }

  /// The sum of `v`'s row, without the diagonal.
  [[nodiscard]] std::int64_t strength(Vertex v) const;
};

/// With `weights`, a diagonal of one is the mean weight.
[[nodiscard]] Similarity similarity_of(const Graph& graph, Diagonal diagonal,
                                       std::span<const double> weights = {});

/// CᵀSC: one vertex for each group. O(n + m).
[[nodiscard]] Similarity contracted(const Similarity& fine, const Partition& groups);

/// The rows and columns of the vertices that are `kept`, in their order. O(n + m).
[[nodiscard]] Similarity submatrix(const Similarity& whole, const std::vector<bool>& kept);

}  // namespace betwixt::multilevel
