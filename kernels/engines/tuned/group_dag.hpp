#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/touched_pairs.hpp"

namespace betwixt::tuned {

/// The new shortest paths from a group of sources to their partners, found by walking back from the partners
/// along stored distances. The cost follows the size of those paths, not of the graph, and one read of a
/// vertex's arcs serves every source that wants its parents on that level.
class GroupDag {
 public:
  explicit GroupDag(const MeasuredCore& core);

  /// Also puts right the sources' stored distances to their partners. False if one outgrows its byte.
  [[nodiscard]] bool trace(const TouchedPairs& touched, const TouchedPairs::Group& group);

  /// Each vertex once, with the sources whose partner it is.
  [[nodiscard]] std::span<const Visit> partners() const { return {visits_.data(), partner_count_}; }
  /// The sources that are further from `v` than they were.
  [[nodiscard]] GroupLanes further_from(CoreVertex v) const { return further_.data()[v]; }
  /// The vertices that are now further from some source.
  [[nodiscard]] std::span<const CoreVertex> moved() const { return moved_; }
  /// Every vertex on the paths, the sources too, and some more than once.
  [[nodiscard]] std::span<const Visit> vertices() const { return {visits_.data(), visit_count_}; }
  /// Arcs from child to parent. In every lane, a vertex's arcs are in an earlier list than its children's.
  [[nodiscard]] std::span<const ArcList> steps() const { return steps_; }
  /// Adjacency entries that the last `trace` read.
  [[nodiscard]] std::uint64_t arcs_read() const { return arcs_read_; }

 private:
  /// In `steps_`, the arcs into the sources and into their neighbours come first. Then each level has a list
  /// from its partners, and one from its other vertices.
  static constexpr std::size_t close_steps = 2;
  [[nodiscard]] ArcList& from_partners(std::size_t level) { return steps_[close_steps + 2 * level]; }
  [[nodiscard]] ArcList& from_others(std::size_t level) { return steps_[close_steps + 2 * level + 1]; }

  void start(const TouchedPairs& touched, const TouchedPairs::Group& group);
  [[nodiscard]] bool settle_partners(const RootedPaths& other_side);
  void move_down(Visit visit, std::size_t level);
  void add_ancestors();
  [[nodiscard]] std::span<Visit> list_heads(std::span<const ArcList> lists);
  void add_close_steps(std::span<const CoreVertex> sources);
  [[nodiscard]] ArcList select(std::span<const Visit> tails, const LaneTable& wanted);
  /// The lanes in which `level` is that far from the source.
  [[nodiscard]] GroupLanes lanes_at(std::size_t level, std::size_t distance) const;

  const MeasuredCore& core_;
  /// Levels are shifted so that a partner is on the same one in all its lanes: `depth_shift_` beyond its
  /// distance from its own side's end.
  GroupDistances distances_;
  std::size_t depth_shift_ = 0;
  /// By vertex, the lanes in which its level is 0, 1, 2 or 3 modulo 4: enough to tell its parents.
  std::array<LaneTable, 4> by_phase_;
  LaneTable at_depth_;
  /// These two are zero but for the partners of the last `trace`.
  LaneTable is_partner_;
  LaneTable further_;
  /// The lanes in which an ancestor is two steps from the source; all zero between traces.
  LaneTable second_lanes_;
  /// All zero between steps.
  LaneTable marks_;
  std::vector<Visit> visits_;
  std::size_t partner_count_ = 0;
  std::size_t visit_count_ = 0;
  std::vector<Visit> trying_;
  std::vector<CoreVertex> moved_;
  ArcStore store_;
  std::size_t arc_count_ = 0;
  std::vector<ArcList> steps_;
  std::uint64_t arcs_read_ = 0;
};

}  // namespace betwixt::tuned
