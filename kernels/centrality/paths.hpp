#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "kernels/engines/engine.hpp"
#include "kernels/engines/scored.hpp"

// Centralities with lengths, between subsets, or from a sample. Those have one method, which searches from
// one source at a time and runs on every kernel; one that shares traversals does it on a single thread.
// Everything else is left to `engine`. All throw std::invalid_argument for values that do not fit the graph.
namespace betwixt {

/// Two paths tie if the longer is within this relative distance of the shorter.
inline constexpr double length_tolerance = 1e-10;

/// Which paths are shortest, and which of them count.
struct PathChoice {
  /// By edge, each above zero. Empty means that every edge is one step.
  std::vector<double> lengths;
  /// Each is every vertex unless it is set; repeats count once. A source and a target make half a pair, as in
  /// igraph and networkx, so that two vertices that are both in both lists make a whole one.
  std::optional<std::vector<Vertex>> sources;
  std::optional<std::vector<Vertex>> targets;
  /// At 0, lengths are added in order from the source, and only sums that are equal to the last bit tie.
  double tolerance = length_tolerance;

  /// Whether an engine can do it.
  [[nodiscard]] bool is_plain() const { return lengths.empty() && !sources && !targets; }
};

/// By vertex or by edge, not normalised. O(s m log n) for s sources.
[[nodiscard]] std::vector<double> betweenness_along(const Graph& graph, const PathChoice& paths,
                                                    Scored scored, const Engine& engine, Kernel& kernel);

struct SourceSample {
  /// From 2 to the number of sources.
  std::size_t size = 0;
  std::uint64_t seed = 1;
};

struct BetweennessEstimate {
  std::vector<double> values;
  /// From the spread among the sampled sources, so too low for a score that rests on a few that were missed.
  std::vector<double> standard_errors;
};

/// An unbiased estimate, from sources that are drawn without replacement.
[[nodiscard]] BetweennessEstimate estimate_betweenness(const Graph& graph, const PathChoice& paths,
                                                       Scored scored, SourceSample sample, Kernel& kernel);

/// As `closeness` and `path_lengths` give them.
struct DistanceSummary {
  std::vector<double> closeness;
  double diameter = 0;
  double mean_distance = 0;
};

/// `lengths` as in PathChoice. O(n m log n).
[[nodiscard]] DistanceSummary summarize_distances(const Graph& graph, const std::vector<double>& lengths,
                                                  const Engine& engine, Kernel& kernel);

}  // namespace betwixt
