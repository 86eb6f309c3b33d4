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
  struct Visit {
    Vertex vertex;
    LaneMask lanes;
  };

  explicit BatchLevels(const Graph& graph);

  /// Makes level 0. Spare lanes repeat the first source, so that every lane reaches every vertex.
  void start(const Batch& batch);
  /// Makes a level of what has been marked in `lanes_on(count())`. False if that is nothing.
  bool close_level();

  [[nodiscard]] std::size_t count() const { return levels_.size(); }
  [[nodiscard]] std::span<const Visit> visits(std::size_t level) const {
    return {visits_.data() + levels_[level].begin, visits_.data() + levels_[level].end};
  }
  [[nodiscard]] std::uint64_t arcs(std::size_t level) const { return levels_[level].arcs; }

  /// By vertex, the lanes in which it lies on `level`, or a multiple of three levels away. That is enough to
  /// tell a vertex's parents, peers and children apart.
  [[nodiscard]] LaneMask* lanes_on(std::size_t level) { return lanes_by_phase_[level % 3].data(); }
  /// By vertex, the lanes in which it lies on no closed level.
  [[nodiscard]] const LaneMask* unreached() const { return unreached_.data(); }
  /// In rising order, every vertex that some lane has yet to reach, and perhaps others.
  [[nodiscard]] std::span<const Vertex> open_vertices() const { return std::span(open_).first(open_count_); }
  [[nodiscard]] std::uint64_t open_arcs() const { return open_arcs_; }

 private:
  struct Level {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::uint64_t arcs = 0;
  };

  void sweep_open_vertices(Level& next);
  void follow_frontier(Level& next);

  const Graph& graph_;
  std::vector<Visit> visits_;
  std::vector<Level> levels_;
  std::array<std::vector<LaneMask>, 3> lanes_by_phase_;
  std::vector<LaneMask> unreached_;
  std::vector<Vertex> with_edges_;
  std::vector<Vertex> open_;
  std::size_t open_count_ = 0;
  std::uint64_t open_arcs_ = 0;
};

}  // namespace betwixt::tuned
