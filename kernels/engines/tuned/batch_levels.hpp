#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/source_batches.hpp"

namespace betwixt::tuned {

/// One bit for each source of a batch.
using LaneMask = std::uint16_t;
inline constexpr LaneMask all_lanes = 0xFFFF;

/// Which vertices lie on which level of a batch's searches, and in which lanes.
class BatchLevels {
 public:
  /// A level's vertices, and the lanes in which each lies on it.
  struct Visits {
    std::span<const Vertex> vertices;
    const LaneMask* lanes;
  };

  explicit BatchLevels(const Graph& graph);

  /// Makes level 0. Spare lanes repeat the first source, so that every lane reaches every vertex.
  void start(const Batch& batch);
  /// Makes a level of what has been marked in `lanes_on(count())`. False if that is nothing.
  bool close_level();

  [[nodiscard]] std::size_t count() const { return levels_.size(); }
  [[nodiscard]] Visits visits(std::size_t level) const {
    const auto [begin, end, arcs] = levels_[level];
    return {std::span(visited_).subspan(begin, end - begin), visit_lanes_.data() + begin};
  }
  /// Only those in `count` lanes from `first_lane` on, which become the lowest. The result lasts until the
  /// next call.
  [[nodiscard]] Visits visits_in(std::size_t level, std::size_t first_lane, std::size_t count);
  [[nodiscard]] std::uint64_t arcs(std::size_t level) const { return levels_[level].arcs; }

  /// By vertex, the lanes in which it lies on `level`, or a multiple of three levels away. That is enough to
  /// tell a vertex's parents, peers and children apart.
  [[nodiscard]] LaneMask* lanes_on(std::size_t level) { return lanes_by_phase_[level % 3].data(); }
  /// Once all levels are closed, puts `lanes_on(0)` and `lanes_on(1)` in the two halves of a word.
  void pack_phases();
  [[nodiscard]] const std::uint32_t* packed_phases() const { return packed_phases_.data(); }
  /// By vertex, the lanes in which it lies on no closed level.
  [[nodiscard]] const LaneMask* unreached() const { return unreached_.data(); }
  /// Lists, in rising order, the vertices that some lane has yet to reach.
  [[nodiscard]] std::span<const Vertex> list_open_vertices();
  [[nodiscard]] std::uint64_t open_arcs() const { return open_arcs_; }

 private:
  struct Level {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::uint64_t arcs = 0;
  };

  void sweep_all_vertices(Level& next);
  void follow_frontier(Level& next);

  const Graph& graph_;
  /// The arrays by vertex are padded to whole vectors, with vertices that have no edges.
  std::vector<std::uint32_t> degree_;
  std::vector<LaneMask> all_unreached_;
  std::vector<Vertex> visited_;
  std::vector<LaneMask> visit_lanes_;
  std::vector<Level> levels_;
  std::array<std::vector<LaneMask>, 3> lanes_by_phase_;
  std::vector<LaneMask> unreached_;
  /// The last list that was asked for.
  std::vector<Vertex> listed_;
  std::vector<LaneMask> chosen_lanes_;
  std::vector<std::uint32_t> packed_phases_;
  std::uint64_t open_arcs_ = 0;
};

}  // namespace betwixt::tuned
