#pragma once

#include <span>

#include "kernels/engines/tuned/measured_core.hpp"

namespace betwixt::tuned {

/// Writes to `found` the `candidates` v for which `row[v] == base[v] + offset`, and returns how many they
/// are. Both rows start on a cache line.
std::size_t find_offset_by(const Distance* row, const Distance* base, Distance offset,
                           std::span<const std::uint64_t> candidates, std::uint64_t* found);

/// How many members `added` has that `set` lacks; `set` then has them too.
std::size_t unite(std::span<std::uint64_t> set, const std::uint64_t* added);

struct ArcScan {
  std::size_t read = 0;
  std::size_t kept = 0;
};

/// Writes to `out` the arcs from `tails` for which `label[head] == wanted`. `out` needs room for all the arcs
/// from `tails`, and a block more.
ArcScan select_arcs(const MeasuredCore& core, std::span<const CoreVertex> tails, const std::uint8_t* label,
                    std::uint8_t wanted, Arc* out);

}  // namespace betwixt::tuned
