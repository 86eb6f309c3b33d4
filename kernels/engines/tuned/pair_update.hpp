#pragma once

#include <span>
#include <vector>

#include "kernels/engines/per_thread.hpp"
#include "kernels/engines/tuned/group_shares.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt::tuned {

/// Updates edge scores after a removal by redoing only the pairs that it touched, which stored distances
/// find.
///
/// A touched pair (s, t) had σ(s, u)·σ(v, t) paths through the edge and, if its distance stays, all its new
/// paths as well. So only the new graph is searched: a new path gains what it is worth now, less what it was
/// worth before. The lost paths of all pairs run along the two sides, and are taken off in one pass over
/// each.
class PairUpdate final : private Job {
 public:
  /// What `PairUpdate` needs beyond O(n + m) for each thread.
  [[nodiscard]] static std::size_t quadratic_bytes(Vertex vertex_count);

  /// `weight` must outlive this object; `score_count` is above every position in `snapshot`.
  PairUpdate(const Snapshot& snapshot, std::span<const double> weight, std::size_t score_count);

  /// For an edge that is no bridge. False, on the master, if a distance or a path count outgrew its type;
  /// `scores` and this object are then of no use.
  [[nodiscard]] bool remove(Edge edge, Kernel& kernel, std::span<double> scores);

  /// Updates `scores` for the loss of `lost` vertices that reached the core through `root`. False as above.
  [[nodiscard]] bool lose(Vertex root, double lost, std::span<double> scores);

  /// For an edge that lies on no path between the vertices that stay in the core.
  void forget(Edge edge) { core_.remove_edge(edge); }

 private:
  struct Workspace {
    explicit Workspace(const MeasuredCore& core) : dag(core), rows(core.vertex_count()) {}
    GroupDag dag;
    GroupRows rows;
    /// Distances that other ranks have to hear of.
    std::vector<std::uint64_t> changes;
  };

  [[nodiscard]] std::size_t unit_count() const override { return touched_.groups().size(); }
  void prepare(int threads) override { workspaces_.prepare(threads); }
  Work run(std::size_t unit, int thread, std::span<double> sums) override;
  void exchange_distances(Kernel& kernel);

  MeasuredCore core_;
  TouchedPairs touched_;
  std::span<const double> weight_;
  std::size_t score_count_;
  PerThread<Workspace> workspaces_;
  /// The change in each score; for each vertex, the worth of each lost path from it to its side's end; and
  /// a count of overflows.
  std::vector<double> sums_;
  bool logs_changes_ = false;
};

}  // namespace betwixt::tuned
