#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/arc_list.hpp"
#include "kernels/engines/tuned/large_array.hpp"
#include "kernels/engines/tuned/snapshot.hpp"
#include "kernels/engines/tuned/vertex_set.hpp"

namespace betwixt::tuned {

using Distance = std::uint8_t;
/// 255 is left unused, so that a sum that saturates equals no distance.
inline constexpr Distance longest_distance = 254;

/// A core that loses edges, with the distance between every two of its vertices.
class MeasuredCore {
 public:
  /// Whether its vertex numbers, positions and distances are sure to fit their types. O(n + m).
  [[nodiscard]] static bool can_hold(const Snapshot& snapshot);
  [[nodiscard]] static std::size_t matrix_bytes(Vertex vertex_count) {
    return vertex_count * stride_for(vertex_count);
  }

  explicit MeasuredCore(const Snapshot& snapshot);

  /// Leaves the distances as they are. A vertex leaves `members()` with its last edge.
  void remove_edge(Edge edge);

  [[nodiscard]] std::size_t vertex_count() const { return lists_.size(); }
  [[nodiscard]] std::size_t arc_capacity() const { return arcs_.size; }
  [[nodiscard]] const VertexSet& members() const { return members_; }
  /// They count in no lane.
  [[nodiscard]] ArcList arcs_from(CoreVertex v) const { return arcs_.part(lists_[v].first, lists_[v].size); }
  /// Has 64 entries for each word of `members()`; those of other vertices mean nothing.
  [[nodiscard]] Distance* distances_from(CoreVertex v) const { return matrix_.data() + v * stride_; }

 private:
  struct Range {
    std::uint32_t first;
    std::uint32_t size;
  };

  [[nodiscard]] static std::size_t stride_for(Vertex vertex_count) {
    return (std::size_t{vertex_count} + 63) / 64 * 64;
  }

  std::size_t stride_;
  std::vector<Range> lists_;
  ArcStore store_;
  ArcList arcs_;
  VertexSet members_;
  LargeArray<Distance> matrix_;
};

}  // namespace betwixt::tuned
