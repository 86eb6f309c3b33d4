#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt {

inline constexpr std::uint32_t unreachable = std::numeric_limits<std::uint32_t>::max();

struct SearchTree {
  /// By vertex; `unreachable` outside the source's component.
  std::vector<std::uint32_t> distance;
  /// The source's component, nearest first.
  std::vector<Vertex> order;

  [[nodiscard]] std::uint32_t depth() const { return distance[order.back()]; }
};

/// O(n + m).
[[nodiscard]] SearchTree breadth_first_search(const Graph& graph, Vertex source);

}  // namespace betwixt
