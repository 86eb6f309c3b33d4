#pragma once

#include <span>

#include "kernels/engines/scored.hpp"
#include "kernels/graph/graph.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt::tuned {

/// A set of ordered pairs, each source with every vertex: the pair (s, t) counts for
/// `source_weight[s] * target_weight[t]`. No weight is negative.
struct WeightedPairs {
  /// Connected, but for isolated vertices, whose weights are ignored.
  const Graph& graph;
  std::span<const double> source_weight;
  std::span<const double> target_weight;
  Scored scored = Scored::edges;
  /// A promise that the two weights are the same, and that each edge's source is above its target. A pair's
  /// paths then cross an edge once each way, so it is enough to count them downwards, twice.
  bool counts_one_way = false;
};

/// For every vertex or edge, its share of the pairs' shortest paths. O(m) for each source.
[[nodiscard]] std::vector<double> pair_shares(const WeightedPairs& pairs, Kernel& kernel);

}  // namespace betwixt::tuned
