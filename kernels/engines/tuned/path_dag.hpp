#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/measured_core.hpp"

namespace betwixt::tuned {

/// The shortest paths from one source to a few targets, found by walking back from the targets along stored
/// distances. The cost follows the size of those paths, not of the graph. Arcs run from child to parent.
class PathDag {
 public:
  explicit PathDag(const MeasuredCore& core);

  /// Finds the paths and counts them. The source's stored distances to `targets` may be too short, after a
  /// removal, and are put right; its other distances must be right. False if one outgrows its byte.
  [[nodiscard]] bool trace(CoreVertex source, std::span<const std::uint64_t> targets);

  /// Adds to `sums` each edge's share of the paths, when one that ends at v is worth `credit(v)`.
  void add_shares(std::span<double> sums);

  /// By rising distance as it was before `trace`, without the source.
  [[nodiscard]] std::span<const CoreVertex> targets() const { return {members_.data() + 1, target_count_}; }
  [[nodiscard]] double paths(CoreVertex v) const { return nodes_[v].paths; }
  /// Zero after `trace`.
  [[nodiscard]] double& credit(CoreVertex v) { return nodes_[v].credit; }
  /// Adjacency entries that the last `trace` read.
  [[nodiscard]] std::uint64_t arcs_read() const { return arcs_read_; }

  /// Parents' arcs come before their children's.
  template <typename Visit>
  void for_each_arc(Visit visit) const {
    for (const Level& level : levels_) {
      for (const Arc arc : level.from_targets) visit(arc);
      for (const Arc arc : level.from_others) visit(arc);
    }
  }

 private:
  struct Node {
    double paths = 0;
    double credit = 0;
  };

  /// The arcs whose child is at one distance.
  struct Level {
    std::span<Arc> from_targets;
    std::span<Arc> from_others;
  };

  enum Mark : std::uint8_t { outside, has_parents, seeks_parents };

  void clear();
  void list_by_distance(std::span<const std::uint64_t> targets);
  [[nodiscard]] bool settle_targets();
  void add_ancestors();
  [[nodiscard]] std::span<Arc> find_parents(std::span<const CoreVertex> children, std::size_t level);
  [[nodiscard]] std::span<Arc> select(std::span<const CoreVertex> tails, const std::uint8_t* label,
                                      std::uint8_t wanted);
  [[nodiscard]] std::size_t degree_sum(std::span<const CoreVertex> vertices) const;

  const MeasuredCore& core_;
  CoreVertex source_ = 0;
  Distance* distance_ = nullptr;
  std::vector<Node> nodes_;
  std::vector<std::uint8_t> marks_;
  /// The source, the targets, then the other vertices on their paths.
  std::vector<CoreVertex> members_;
  std::size_t member_count_ = 0;
  std::size_t target_count_ = 0;
  std::vector<CoreVertex> scratch_;
  LargeArray<Arc> arcs_;
  std::size_t arc_count_ = 0;
  std::vector<Level> levels_;
  std::uint64_t arcs_read_ = 0;
};

}  // namespace betwixt::tuned
