#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/engines/tuned/snapshot.hpp"

namespace betwixt::tuned {

/// A folded graph that loses edges and stays folded: a core vertex left with one edge becomes part of a tree.
/// Numbers stay as they were in the folded graph.
class ShrinkingGraph {
 public:
  explicit ShrinkingGraph(const FoldedGraph& folded);

  [[nodiscard]] Edge ends(EdgeId edge) const { return graph_.edges()[edge]; }
  [[nodiscard]] bool is_left(EdgeId edge) const { return role_[edge] != Role::gone; }
  [[nodiscard]] bool is_in_core(EdgeId edge) const { return role_[edge] == Role::core; }
  [[nodiscard]] Vertex first_vertex_count() const { return graph_.vertex_count(); }
  [[nodiscard]] EdgeId first_core_edge_count() const { return first_core_edge_count_; }
  [[nodiscard]] Vertex first_core_size() const { return static_cast<Vertex>(core_degree_.size()); }
  [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }
  [[nodiscard]] Vertex core_size() const { return core_size_; }
  [[nodiscard]] std::span<const double> weight() const { return weight_; }

  /// The core, in which the vertices that have left it are isolated. O(n + m).
  [[nodiscard]] Snapshot snapshot() const;

  struct Side {
    /// The end of the bridge that is on this side.
    Vertex end = 0;
    std::vector<Vertex> vertices;
  };
  /// If `edge` is a bridge, the side of it with fewer vertices. The search stops when that side is complete.
  [[nodiscard]] std::optional<Side> smaller_side(EdgeId edge);

  /// The edges that are left among `vertices`, which no edge leaves, numbered by their place in that list.
  [[nodiscard]] Snapshot extract(std::span<const Vertex> vertices);

  void remove_edge(EdgeId edge);

  /// Whether a side of a bridge holds the whole core.
  [[nodiscard]] bool holds_core(const Side& side, EdgeId bridge) const;

  /// Drops a side that has been cut off from `anchor`, and returns the core vertex that it was reached
  /// through. Its edges must be gone, and some of the core must stay.
  Vertex drop_side(const Side& side, Vertex anchor);

  /// Folds `v` if it has one core edge left, and so on along the path; returns the edges that left the core.
  [[nodiscard]] std::vector<EdgeId> fold_from(Vertex v);

  /// Writes the score of every tree edge.
  void score_trees(std::span<double> scores);
  [[nodiscard]] double tree_score(EdgeId edge) const;

 private:
  enum class Role : std::uint8_t { core, tree, gone };
  static constexpr Vertex no_parent = UINT32_MAX;

  [[nodiscard]] bool is_core_vertex(Vertex v) const { return parent_[v] == no_parent; }
  [[nodiscard]] Vertex child_end(EdgeId tree_edge) const;
  void leave_core(EdgeId edge, Role role);

  Graph graph_;
  EdgeId first_core_edge_count_;
  std::vector<Role> role_;
  std::vector<std::uint32_t> core_degree_;
  std::vector<Vertex> parent_;
  std::vector<double> weight_;
  struct TreeEdge {
    EdgeId edge;
    Vertex child;
  };
  std::vector<TreeEdge> tree_edges_;
  Vertex vertex_count_;
  Vertex core_size_;
  /// Scratch, all zero between calls.
  std::vector<Vertex> label_;
};

}  // namespace betwixt::tuned
