#pragma once

#include <span>

#include "kernels/engines/tuned/batch_levels.hpp"

namespace betwixt::tuned {

/// The arrays below, outputs too, are as long as a multiple of this.
inline constexpr std::size_t sweep_width = 16;

struct Swept {
  std::size_t visits = 0;
  std::uint64_t visit_arcs = 0;
  /// Of the vertices that still have unreached lanes.
  std::uint64_t open_arcs = 0;
};

/// Takes the `marked` lanes out of `unreached`, and lists the vertices that lost any, with those lanes.
Swept sweep_level(const LaneMask* marked, std::span<LaneMask> unreached, const std::uint32_t* degree,
                  Vertex* visited, LaneMask* visit_lanes);

/// Lists the places where `lanes` is not zero, and returns how many they are.
std::size_t list_nonzero(std::span<const LaneMask> lanes, Vertex* places);

}  // namespace betwixt::tuned
