#include "kernels/clustering/whole_weights.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <numeric>

#include "kernels/graph/edge_values.hpp"

namespace betwixt {

WholeWeights::WholeWeights(const Graph& graph, std::span<const double> weights)
    : of_edges_(graph.edge_count(), 1), of_vertices_(graph.vertex_count()) {
  require_edge_values(graph, weights, "weight");
  if (std::ranges::adjacent_find(weights, std::not_equal_to{}) != weights.end()) {
    // A power of ten, because scores are written as decimals.
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    const double scale = std::pow(10.0, 15 - std::ceil(std::log10(sum)));
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      of_edges_[edge] = std::max(1LL, std::llround(weights[edge] * scale));
    }
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    of_vertices_[graph.edges()[edge].source] += of_edges_[edge];
    of_vertices_[graph.edges()[edge].target] += of_edges_[edge];
    total_ += of_edges_[edge];
  }
}

double WholeWeights::modularity(WeightProduct scaled) const {
  const auto total = static_cast<double>(total_);
  return total_ > 0 ? static_cast<double>(scaled) / (4 * total * total) : 0;
}

std::int64_t WholeWeights::narrowed(WeightProduct scaled) const {
  const int bits = 2 * static_cast<int>(std::bit_width(static_cast<std::uint64_t>(total_))) + 2;
  return static_cast<std::int64_t>(scaled >> std::max(0, bits - 63));
}

}  // namespace betwixt
