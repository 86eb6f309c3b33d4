#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/graph/components.hpp"

namespace betwixt {

/// The partition in which vertices with equal labels share a group; labels may be any numbers.
[[nodiscard]] Partition partition_from_labels(std::span<const std::uint32_t> labels);

/// Each group's vertices in rising order, the largest group first; among equals, that with the lowest vertex.
[[nodiscard]] std::vector<std::vector<Vertex>> groups_largest_first(const Partition& partition);

/// Newman and Girvan's Q, with `weights` by edge if there are any; 0 for a graph without edges. O(n + m).
[[nodiscard]] double modularity(const Graph& graph, const Partition& partition,
                                std::span<const double> weights = {});

/// Two groups, one of each partition, that have vertices in common.
struct Overlap {
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  Vertex shared = 0;
};

/// The cells of the contingency table that are not zero, in rising order of both groups. Throws
/// std::invalid_argument unless the partitions have equally many vertices. O(n log n).
[[nodiscard]] std::vector<Overlap> overlaps(const Partition& first, const Partition& second);

/// Each is 1 for equal partitions.
struct PartitionSimilarity {
  /// |A ∩ B| / |A ∪ B| summed over all pairs of groups, one of each partition.
  double jaccard_sum = 0;
  /// That sum over the number of groups in the reference: Narayanan and others' λ, from 0 to 1.
  double jaccard_lambda = 0;
  /// Mutual information over the arithmetic mean of the two entropies (Danon and others).
  double nmi = 0;
  /// Hubert and Arabie's: about 0 for unrelated partitions, and possibly below.
  double adjusted_rand = 0;
};

/// Only λ depends on which one is the reference. Throws std::invalid_argument unless both have the same
/// number of vertices, above 0. O(n log n).
[[nodiscard]] PartitionSimilarity compare_partitions(const Partition& reference, const Partition& other);

}  // namespace betwixt
