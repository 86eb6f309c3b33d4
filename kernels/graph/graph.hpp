#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace betwixt {

using Vertex = std::uint32_t;
/// An edge's place in the list that the graph was built from.
using EdgeId = std::uint32_t;

struct Edge {
  Vertex source = 0;
  Vertex target = 0;

  friend bool operator==(const Edge&, const Edge&) = default;
};

/// A simple, undirected, unweighted graph in compressed adjacency form.
class Graph {
 public:
  Graph() = default;
  /// `edges` must list no edge twice. Throws std::invalid_argument for a self-loop or an end that is not
  /// below `vertex_count`. O(n + m).
  Graph(Vertex vertex_count, std::vector<Edge> edges);

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(first_arc_.size() - 1); }
  [[nodiscard]] EdgeId edge_count() const { return static_cast<EdgeId>(edges_.size()); }
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  [[nodiscard]] std::uint32_t degree(Vertex v) const { return first_arc_[v + 1] - first_arc_[v]; }
  [[nodiscard]] std::span<const Vertex> neighbours(Vertex v) const {
    return {heads_.data() + first_arc_[v], degree(v)};
  }
  /// The edge that leads to each of `neighbours(v)`, in the same order.
  [[nodiscard]] std::span<const EdgeId> incident_edges(Vertex v) const {
    return {arc_edges_.data() + first_arc_[v], degree(v)};
  }
  /// Where `v`'s neighbours start among all 2m arcs; lets a caller keep an array with one slot per arc.
  [[nodiscard]] std::uint32_t first_arc(Vertex v) const { return first_arc_[v]; }

 private:
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> first_arc_{0};
  std::vector<Vertex> heads_;
  std::vector<EdgeId> arc_edges_;
};

}  // namespace betwixt
