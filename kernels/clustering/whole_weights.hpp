#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt {

/// Holds a product of two sums of whole weights, such as 4W²Q, where W is the total weight.
using WeightProduct = __int128;

/// Weights as whole numbers in the same proportions, so that their sums are exact in any order, and equal
/// modularities compare as equal. They keep the decimal places that the first 15 digits of their total have.
class WholeWeights {
 public:
  /// Without `weights`, or if all are equal, every edge weighs 1. Throws as `require_edge_values` does.
  WholeWeights(const Graph& graph, std::span<const double> weights);

  [[nodiscard]] const std::vector<std::int64_t>& of_edges() const { return of_edges_; }
  /// The sum over its edges.
  [[nodiscard]] std::int64_t of_vertex(Vertex v) const { return of_vertices_[v]; }
  [[nodiscard]] std::int64_t total() const { return total_; }
  /// Of an edge, rounded down; 1 if there is none.
  [[nodiscard]] std::int64_t mean() const { return of_edges_.empty() ? 1 : total_ / std::ssize(of_edges_); }

  /// What 4W²Q gains when two clusters merge. Their vertices weigh `first` and `second`, and the edges that
  /// join them `between`.
  [[nodiscard]] WeightProduct gain_of_merge(std::int64_t first, std::int64_t second,
                                            std::int64_t between) const {
    return WeightProduct{4} * between * total_ - WeightProduct{2} * first * second;
  }
  /// Q from 4W²Q; 0 for a graph without edges.
  [[nodiscard]] double modularity(WeightProduct scaled) const;
  /// The leading bits of 4W²Q, as Cut::scaled_modularity has them.
  [[nodiscard]] std::int64_t narrowed(WeightProduct scaled) const;

 private:
  std::vector<std::int64_t> of_edges_;
  std::vector<std::int64_t> of_vertices_;
  std::int64_t total_ = 0;
};

}  // namespace betwixt
