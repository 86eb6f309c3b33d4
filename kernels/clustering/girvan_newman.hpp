#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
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
  /// Stop when the top score is below the geometric mean of the whole graph's edge scores, and not tied
  /// with it (Gmean, by Narayanan and others). Edges on no shortest path are left out of the mean.
  bool geometric_mean = false;
};

struct GirvanNewmanOptions {
  StopRule stop;
  /// One distinct number per edge: among tied edges the lowest goes first. Empty means input order.
  std::vector<std::uint32_t> tie_rank;
  /// What an earlier run on the same graph, with the same rule and ranks, had removed. This run goes on from
  /// there, and its result begins with these. Every rank needs them.
  std::vector<Removal> resume_from;
  /// Called on the master with each new removal, and the number made so far, `resume_from` included.
  std::function<void(std::size_t, const Removal&)> on_removed;
  /// Strengths by edge, or none: an edge's score is its betweenness over its weight, and modularity is
  /// weighted (Newman 2004). They leave the paths as they are.
  std::vector<double> weights{};
  /// Distances by edge, or none, as in PathChoice. With them the engine is not used.
  std::vector<double> lengths{};
};

/// Removes the most central edge until the stop rule says so (Girvan and Newman 2002). Ties go by rank, so
/// the order does not depend on the kernel or the engine. Only the master's result is meaningful.
/// Throws std::invalid_argument if the options do not fit the graph. O(n m²) at worst.
[[nodiscard]] Dendrogram girvan_newman(const Graph& graph, const Engine& engine, Kernel& kernel,
                                       const GirvanNewmanOptions& options = {});

/// The cut that a run under `stop` asked for: its last under Gmean or a number of clusters, else its best.
[[nodiscard]] Cut chosen_cut(const Dendrogram& dendrogram, const StopRule& stop);

/// Of positive numbers; 0 if there are none.
[[nodiscard]] double geometric_mean(std::span<const double> scores);

}  // namespace betwixt
