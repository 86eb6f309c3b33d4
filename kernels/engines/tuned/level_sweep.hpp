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

/// Lists the visits in eight lanes from `first_lane` on, with those lanes shifted down; returns their number.
std::size_t list_in_lanes(BatchLevels::Visits visits, std::size_t first_lane, Vertex* vertices,
                          LaneMask* lanes);

/// From an edge's source to its target, or the other way.
enum class Way { forth, back };

/// Lists the places of the edges that lead one level down in some of the `wanted` lanes, and those lanes.
std::size_t list_steps(std::span<const Edge> edges, Way way, const std::uint32_t* packed_phases,
                       LaneMask wanted, EdgeId* places, LaneMask* lanes);

}  // namespace betwixt::tuned
