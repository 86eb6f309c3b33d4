#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "kernels/engines/tuned/measured_core.hpp"

namespace betwixt::tuned {

/// Writes to `found` the `candidates` v for which `row[v] == base[v] + offset`, and returns how many they
/// are. Both rows start on a cache line.
std::size_t find_offset_by(const Distance* row, const Distance* base, Distance offset,
                           std::span<const std::uint64_t> candidates, std::uint64_t* found);

/// How many members `added` has that `set` lacks; `set` then has them too.
std::size_t unite(std::span<std::uint64_t> set, const std::uint64_t* added);

/// A vertex, in some of a group's lanes.
struct Visit {
  CoreVertex vertex = 0;
  GroupLanes lanes = 0;
};

/// A byte for each vertex of a core, in whole cache lines, and with the spare bytes that a gather reads.
class LaneTable {
 public:
  explicit LaneTable(const MeasuredCore& core) : bytes_(64 * core.members().size() + 64) {
    std::fill_n(data(), 64 * core.members().size() + 64, 0);
  }
  [[nodiscard]] GroupLanes* data() const { return bytes_.data(); }

 private:
  LargeArray<GroupLanes> bytes_;
};

/// Lists the arcs from `tails`, each in those of its tail's lanes that are in `wanted[head]` too, if there
/// are any. Sets the size of `out`, which needs room for all the arcs from `tails`, and returns their number.
std::size_t select_arcs(const MeasuredCore& core, std::span<const Visit> tails, const LaneTable& wanted,
                        ArcList& out);

/// The distances from a group's sources. A lane's level of v is `rows[lane][v] + shifts[lane]`.
struct GroupDistances {
  std::array<Distance*, group_size> rows{};
  std::array<Distance, group_size> shifts{};
  std::size_t size = 0;
};

/// For the first `64 * words` vertices, writes the lanes in which each one's level is `k` modulo 4 to
/// `by_phase[k]`, and those in which it is `depth[v] + depth_shift` to `at_depth`.
void sort_into_levels(const GroupDistances& group, const Distance* depth, Distance depth_shift,
                      std::size_t words, std::span<const LaneTable, 4> by_phase, const LaneTable& at_depth);

}  // namespace betwixt::tuned
