#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt::tuned {

/// Sources searched at once, one to a vector lane.
inline constexpr std::size_t batch_size = 16;

struct Batch {
  std::array<Vertex, batch_size> sources{};
  std::uint32_t size = 0;
  /// Whether the searches reach a vertex at much the same time, so that running them together pays.
  bool travels_together = true;

  [[nodiscard]] std::span<const Vertex> members() const { return std::span(sources).first(size); }
};

/// Groups the vertices that have an edge and a weight above zero, those close to each other together: the
/// fewer levels a vertex lies on in a batch, the fewer times its edges are read. O(n + m).
[[nodiscard]] std::vector<Batch> batch_sources(const Graph& graph, std::span<const double> source_weight);

}  // namespace betwixt::tuned
