#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/core_scans.hpp"

namespace betwixt::tuned {

/// The shortest paths from one root to a set of vertices that holds all the vertices on those paths.
class RootedPaths {
 public:
  explicit RootedPaths(const MeasuredCore& core);

  /// Finds the paths and counts them. The root's stored distances to `members` must be right.
  void trace(CoreVertex root, std::span<const std::uint64_t> members);

  /// Adds to `sums` each edge's share of the paths, when one that ends at v is worth `credit(v)`.
  void add_shares(std::span<double> sums);

  /// By rising distance, the root first.
  [[nodiscard]] std::span<const Visit> members() const { return {members_.data(), level_starts_.back()}; }
  [[nodiscard]] std::size_t level_count() const { return level_starts_.size() - 1; }
  [[nodiscard]] std::span<const Visit> level(std::size_t distance) const {
    return {members_.data() + level_starts_[distance], members_.data() + level_starts_[distance + 1]};
  }
  /// From child to parent. A vertex's arcs lie together, and before those of its children.
  [[nodiscard]] ArcList arcs() const { return arcs_; }
  [[nodiscard]] double paths(CoreVertex v) const { return nodes_[v].paths; }
  /// Zero after `trace`.
  [[nodiscard]] double& credit(CoreVertex v) { return nodes_[v].credit; }

 private:
  struct Node {
    double paths = 0;
    double credit = 0;
  };

  void list_by_distance(const Distance* distance, std::span<const std::uint64_t> members);

  const MeasuredCore& core_;
  std::vector<Node> nodes_;
  /// Lanes stand for levels here, modulo 8. A member has its parents' lane, and `level_bits_` has its own.
  std::vector<Visit> members_;
  std::vector<CoreVertex> unsorted_;
  std::vector<std::uint32_t> level_starts_;
  LaneTable level_bits_;
  ArcStore store_;
  ArcList arcs_;
};

}  // namespace betwixt::tuned
