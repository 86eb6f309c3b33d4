#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "kernels/clustering/dendrogram.hpp"
#include "kernels/engines/engine.hpp"

namespace betwixt {

/// Edges within this relative distance of the top score are tied.
inline constexpr double tie_tolerance = 1e-9;

/// Removal ends as soon as any limit that is set is reached, or else when no edge is left.
struct StopRule {
  std::optional<std::size_t> max_removals;
  /// Stop once there are at least this many components.
  std::optional<std::uint32_t> clusters;
  /// Once the components' modularity exceeds this, make one more removal and stop (Bocu and Tabirca).
  std::optional<double> modularity;
};

struct GirvanNewmanOptions {
  StopRule stop;
  /// One distinct number per edge: among tied edges the lowest goes first. Empty means input order.
  std::vector<std::uint32_t> tie_rank;
  /// Called on the master after each removal, with the number made so far.
  std::function<void(std::size_t)> on_removal;
};

/// Removes the most central edge until the stop rule says so (Girvan and Newman 2002). Ties go by rank, so
/// the order does not depend on the kernel or the engine. Only the master's result is meaningful.
/// O(n m²) at worst.
[[nodiscard]] Dendrogram girvan_newman(const Graph& graph, const Engine& engine, Kernel& kernel,
                                       const GirvanNewmanOptions& options = {});

}  // namespace betwixt
