#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/engines/tuned/large_array.hpp"
#include "kernels/engines/tuned/vertex_set.hpp"
#include "kernels/graph/graph.hpp"

namespace betwixt::tuned {

/// Sources whose touched pairs are redone at once, one to a lane. Their doubles fill a cache line.
inline constexpr std::size_t group_size = 8;
/// One bit for each source of a group.
using GroupLanes = std::uint8_t;

/// Arcs, each in one word of two arrays, so that vector code can filter them. It does not own them.
struct ArcList {
  /// Arcs are copied in blocks of this many, so any list of them has as many to spare at its end.
  static constexpr std::size_t block = 16;
  static constexpr EdgeId most_positions = EdgeId{1} << 24U;

  /// The tail in the low half, and the head in the high half.
  std::uint32_t* ends = nullptr;
  /// In the low byte the lanes in which the arc counts, and above that its edge's place among the scores.
  std::uint32_t* tags = nullptr;
  std::size_t size = 0;

  [[nodiscard]] CoreVertex tail(std::size_t i) const { return static_cast<CoreVertex>(ends[i]); }
  [[nodiscard]] CoreVertex head(std::size_t i) const { return static_cast<CoreVertex>(ends[i] >> 16U); }
  [[nodiscard]] GroupLanes lanes(std::size_t i) const { return static_cast<GroupLanes>(tags[i]); }
  [[nodiscard]] EdgeId position(std::size_t i) const { return tags[i] >> 8U; }
  [[nodiscard]] ArcList part(std::size_t first, std::size_t count) const {
    return {ends + first, tags + first, count};
  }
};

/// Uninitialised room for arcs, with the block to spare.
class ArcStore {
 public:
  explicit ArcStore(std::size_t capacity) : capacity_(capacity), words_(2 * (capacity + ArcList::block)) {}

  [[nodiscard]] ArcList all() const {
    return {words_.data(), words_.data() + capacity_ + ArcList::block, capacity_};
  }

 private:
  std::size_t capacity_;
  LargeArray<std::uint32_t> words_;
};

}  // namespace betwixt::tuned
