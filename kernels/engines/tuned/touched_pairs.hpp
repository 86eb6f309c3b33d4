#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/tuned/rooted_paths.hpp"

namespace betwixt::tuned {

/// The pairs that have a shortest path through one edge (u, v). They are the (s, t) with s nearer to u, t
/// nearer to v, and d(s, u) + 1 + d(v, t) = d(s, t).
class TouchedPairs {
 public:
  /// The vertices nearer to one end of the edge. Their paths to that end stay on the side and do not change.
  struct Side {
    explicit Side(const MeasuredCore& core);

    CoreVertex end = 0;
    VertexSet members;
    std::size_t size = 0;
    /// The end's distances before the removal.
    LargeArray<Distance> depth;
    RootedPaths paths;
  };

  /// Up to `group_size` vertices of one side to search from. Every touched pair has at least one source.
  struct Group {
    std::span<const CoreVertex> sources;
    std::size_t side = 0;
  };

  explicit TouchedPairs(const MeasuredCore& core);

  /// Call it when `edge` has left the core but the distances have not changed.
  void find(Edge edge);

  /// Side 0 is the smaller.
  [[nodiscard]] Side& side(std::size_t number) { return sides_[number]; }
  [[nodiscard]] const Side& side(std::size_t number) const { return sides_[number]; }
  /// Those with most partners first.
  [[nodiscard]] std::span<const Group> groups() const { return groups_; }
  [[nodiscard]] bool is_source(CoreVertex v) const { return contains(source_set_, v); }
  [[nodiscard]] std::size_t pair_count() const { return pair_count_; }

 private:
  /// A vertex of side 0 with more partners than the far end.
  struct Candidate {
    CoreVertex vertex = 0;
    std::uint32_t partner_count = 0;
  };

  void count_partners();
  void choose_sources();
  void form_groups();
  [[nodiscard]] std::span<std::uint64_t> partners_at(std::size_t slot);

  const MeasuredCore& core_;
  std::array<Side, 2> sides_;
  /// For each vertex of side 0, how many partners it has, and which slot of `partner_sets_` lists them.
  struct Partners {
    std::uint32_t count = 0;
    std::uint32_t slot = 0;
  };
  std::vector<Partners> partners_;
  std::vector<std::uint64_t> partner_sets_;
  std::vector<Candidate> candidates_;
  std::array<std::vector<CoreVertex>, 2> sources_;
  std::vector<Group> groups_;
  VertexSet source_set_;
  std::size_t pair_count_ = 0;
};

}  // namespace betwixt::tuned
