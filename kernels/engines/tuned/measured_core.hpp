#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/large_array.hpp"
#include "kernels/engines/tuned/snapshot.hpp"
#include "kernels/engines/tuned/vertex_set.hpp"

namespace betwixt::tuned {

struct Arc {
  CoreVertex tail;
  CoreVertex head;
  /// The edge's place among the component's scores.
  EdgeId position;
};

using Distance = std::uint8_t;
/// 255 is left unused, so that a sum that saturates equals no distance.
inline constexpr Distance longest_distance = 254;

/// A core that loses edges, with the distance between every two of its vertices.
class MeasuredCore {
 public:
  /// Arcs are copied in blocks of this many, so any list of them has as many to spare at its end.
  static constexpr std::size_t arc_block = 16;

  /// Whether `core`'s vertex numbers and distances are sure to fit their types. O(n + m).
  [[nodiscard]] static bool can_hold(const Graph& core);
  [[nodiscard]] static std::size_t matrix_bytes(Vertex vertex_count) {
    return vertex_count * stride_for(vertex_count);
  }

  explicit MeasuredCore(const Snapshot& snapshot);

  /// Leaves the distances as they are. A vertex leaves `members()` with its last edge.
  void remove_edge(Edge edge);

  [[nodiscard]] std::size_t vertex_count() const { return lists_.size(); }
  [[nodiscard]] std::size_t arc_capacity() const { return arcs_.size(); }
  [[nodiscard]] const VertexSet& members() const { return members_; }
  [[nodiscard]] std::span<const Arc> arcs_from(CoreVertex v) const {
    return {arcs_.data() + lists_[v].first, lists_[v].size};
  }
  /// Has 64 entries for each word of `members()`; those of other vertices mean nothing.
  [[nodiscard]] Distance* distances_from(CoreVertex v) const { return matrix_.data() + v * stride_; }

 private:
  struct ArcList {
    std::uint32_t first;
    std::uint32_t size;
  };

  [[nodiscard]] static std::size_t stride_for(Vertex vertex_count) {
    return (std::size_t{vertex_count} + 63) / 64 * 64;
  }

  std::size_t stride_;
  std::vector<ArcList> lists_;
  std::vector<Arc> arcs_;
  VertexSet members_;
  LargeArray<Distance> matrix_;
};

}  // namespace betwixt::tuned
