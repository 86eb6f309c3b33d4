#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/clustering/whole_weights.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt {

/// The components of a graph that loses edges, and their modularity on the whole graph, which must outlive
/// this. The sums are integers, so every rank gets the same Q to the last bit.
class SplittingClusters {
 public:
  explicit SplittingClusters(const Graph& graph, std::span<const double> weights = {});

  /// For an edge whose ends stay joined. O(1).
  void remove(EdgeId edge) { removed_[edge] = true; }
  /// For an edge that was all that joined its ends. Searches only as far as the lighter side reaches, so all
  /// splits together cost O(m log m).
  void split(EdgeId edge);

  /// As in Cut::modularity.
  [[nodiscard]] double modularity() const { return weights_.modularity(scaled_modularity_); }

 private:
  [[nodiscard]] std::vector<Vertex> lighter_side(Edge edge);

  const Graph& graph_;
  WholeWeights weights_;
  std::vector<bool> removed_;
  /// All false between searches.
  std::vector<bool> reached_;
  Partition clusters_;
  std::vector<std::int64_t> degree_sum_;
  /// 4W²Q.
  WeightProduct scaled_modularity_ = 0;
};

}  // namespace betwixt
