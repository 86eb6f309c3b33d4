#pragma once

#include <cstdint>
#include <vector>

#include "kernels/engines/engine.hpp"

namespace betwixt {

/// For each vertex, (c - 1) over its sum of distances, where c is the size of its component; 0 if it is
/// isolated. O(n m) at worst.
[[nodiscard]] std::vector<double> closeness(const Graph& graph, const Engine& engine, Kernel& kernel);

/// Both are over the pairs that some path joins, and 0 if there is none.
struct PathLengths {
  std::uint32_t diameter = 0;
  double mean_distance = 0;
};

/// O(n m) at worst.
[[nodiscard]] PathLengths path_lengths(const Graph& graph, const Engine& engine, Kernel& kernel);

/// Divides by (n-1)(n-2)/2, the pairs that a vertex can lie between. Below 3 vertices the scores stay 0.
[[nodiscard]] std::vector<double> normalize_vertex_betweenness(std::vector<double> scores,
                                                               Vertex vertex_count);

/// Divides by n(n-1)/2, the pairs that an edge can lie between.
[[nodiscard]] std::vector<double> normalize_edge_betweenness(std::vector<double> scores, Vertex vertex_count);

}  // namespace betwixt
