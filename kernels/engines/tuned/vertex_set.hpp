#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace betwixt::tuned {

/// Sixteen bits name any vertex of a core whose distance matrix fits in 4 GB.
using CoreVertex = std::uint16_t;

/// A set of vertices, one bit each, 64 to a word.
using VertexSet = std::vector<std::uint64_t>;

[[nodiscard]] inline bool contains(std::span<const std::uint64_t> set, std::size_t v) {
  return (set[v / 64] >> v % 64 & 1U) != 0;
}

inline void add_member(std::span<std::uint64_t> set, std::size_t v) {
  set[v / 64] |= std::uint64_t{1} << v % 64;
}

inline void remove_member(std::span<std::uint64_t> set, std::size_t v) {
  set[v / 64] &= ~(std::uint64_t{1} << v % 64);
}

/// In rising order.
template <typename Visit>
void for_each_member(std::span<const std::uint64_t> set, Visit visit) {
  for (std::size_t word = 0; word < set.size(); ++word) {
    for (std::uint64_t bits = set[word]; bits != 0; bits &= bits - 1) {
      visit(static_cast<CoreVertex>(64 * word + std::countr_zero(bits)));
    }
  }
}

}  // namespace betwixt::tuned
