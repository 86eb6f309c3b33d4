#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "drivers/analysis/clustering/tie_sensitivity.hpp"
#include "drivers/harness/tasks/tie_rule.hpp"
#include "drivers/networks/network/network.hpp"
#include "kernels/clustering/dendrogram.hpp"
#include "kernels/clustering/partition_scores.hpp"

namespace betwixt {

/// How a method that removes edges came to its clusters.
struct Division {
  /// Has all the removals that were made, also those after the cut.
  Dendrogram dendrogram;
  Cut cut;
  TieRule ties;
  /// How many of the removals came from a checkpoint.
  std::size_t resumed = 0;
  std::optional<TieSensitivity> sensitivity;
};

/// What `betwixt cluster` found, by any method.
struct Clustering {
  std::string method;
  /// What was clustered.
  Network network;
  Partition partition;
  double seconds = 0;
  std::optional<Division> division;
  /// A JSON object with what only the multilevel method has; else empty.
  std::string multilevel_json;
};

/// Each vertex's cluster as users see it: numbered from 1, the largest first.
[[nodiscard]] inline std::vector<std::uint32_t> cluster_numbers(const Partition& partition) {
  std::vector<std::uint32_t> numbers(partition.group_of.size());
  std::uint32_t number = 0;
  for (const std::vector<Vertex>& cluster : groups_largest_first(partition)) {
    ++number;
    for (const Vertex member : cluster) numbers[member] = number;
  }
  return numbers;
}

/// Weighted, if the network is.
[[nodiscard]] inline double modularity_of(const Clustering& clustering) {
  return modularity(clustering.network.graph, clustering.partition, clustering.network.weights);
}

/// Null unless other tie orders were tried.
[[nodiscard]] inline const TieSensitivity* sensitivity_of(const Clustering& clustering) {
  const auto& division = clustering.division;
  return division && division->sensitivity ? &*division->sensitivity : nullptr;
}

}  // namespace betwixt
