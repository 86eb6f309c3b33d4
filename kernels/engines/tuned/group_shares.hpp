#pragma once

#include <span>

#include "kernels/engines/tuned/group_dag.hpp"

namespace betwixt::tuned {

/// Path counts up to here can be multiplied three at a time in doubles.
inline constexpr double largest_pair_count = 1e100;

/// For each vertex, in each lane: how many new paths lead to it, and what each is worth.
struct GroupRows {
  explicit GroupRows(std::size_t vertex_count)
      : small_paths(vertex_count * group_size),
        paths(vertex_count * group_size),
        credits(vertex_count * group_size) {}

  /// Floats take half the cache, and count exactly up to 2^24. Doubles serve once that has been too little.
  LargeArray<float> small_paths;
  LargeArray<double> paths;
  LargeArray<double> credits;
  bool needs_doubles = false;
};

/// The touched pairs of one group of sources, with their new paths.
struct GroupPairs {
  const TouchedPairs& touched;
  const TouchedPairs::Group& group;
  const GroupDag& dag;
  std::span<const double> weight;
};

struct GroupSums {
  /// The change in each edge's score.
  std::span<double> edges;
  /// For each vertex, the worth of each lost path from it to its side's end.
  std::span<double> lost;
};

/// Adds what the pairs gain on their new paths, and lose on the old ones. False if a path
/// count is too large; `sums` is then of no use.
[[nodiscard]] bool add_group_shares(const GroupPairs& pairs, GroupRows& rows, GroupSums sums);

}  // namespace betwixt::tuned
