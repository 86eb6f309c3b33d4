#include "kernels/engines/tuned/pair_update.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "kernels/engines/tuned/spread.hpp"

namespace betwixt::tuned {
namespace {

/// The square root of what doubles hold safely, as two counts get multiplied.
constexpr double largest_count = 1e140;

struct DistanceChange {
  CoreVertex source;
  CoreVertex target;
  std::uint32_t distance;
};

}  // namespace

std::size_t PairUpdate::quadratic_bytes(Vertex vertex_count) {
  // Beside the matrix, a bit for each pair of the smaller side, in an array that grows by doubling.
  const std::size_t matrix = MeasuredCore::matrix_bytes(vertex_count);
  return matrix + matrix / 8;
}

PairUpdate::PairUpdate(const Snapshot& snapshot, std::span<const double> weight, std::size_t score_count)
    : core_(snapshot),
      touched_(core_),
      weight_(weight),
      score_count_(score_count),
      sums_(score_count + core_.vertex_count() + 1) {}

bool PairUpdate::remove(Edge edge, Kernel& kernel, std::span<double> scores) {
  core_.remove_edge(edge);
  touched_.find(edge);
  constexpr std::size_t edge_visits_per_pair = 8;
  const std::size_t edge_visits = edge_visits_per_pair * touched_.pair_count();
  logs_changes_ = kernel.rank_count() > 1 && is_worth_spreading(*this, edge_visits, kernel);
  run_spread_if_worthwhile(*this, edge_visits, kernel, sums_);
  if (logs_changes_) exchange_distances(kernel);

  const std::span<double> lost = std::span(sums_).subspan(score_count_);
  for (const std::size_t number : {0, 1}) {
    TouchedPairs::Side& side = touched_.side(number);
    lost[side.end] = 0;
    for (const CoreVertex v : side.paths.targets()) side.paths.credit(v) = -std::exchange(lost[v], 0);
    side.paths.add_shares(sums_);
  }
  for (std::size_t position = 0; position < score_count_; ++position) {
    scores[position] += std::exchange(sums_[position], 0);
  }
  return sums_.back() == 0;
}

bool PairUpdate::lose(Vertex root, double lost, std::span<double> scores) {
  PathDag& dag = touched_.side(0).paths;
  if (!dag.trace(static_cast<CoreVertex>(root), core_.members())) return false;
  for (const CoreVertex v : dag.targets()) {
    if (dag.paths(v) > largest_count) return false;
    dag.credit(v) = -lost * weight_[v] / dag.paths(v);
  }
  dag.add_shares(scores);
  return true;
}

Work PairUpdate::run(std::size_t unit, int thread, std::span<double> sums) {
  auto& [dag, partners, changes] = workspaces_.get(thread, core_);
  const TouchedPairs::Source source = touched_.sources()[unit];
  const CoreVertex s = source.vertex;
  touched_.find_partners(source, partners.data());
  if (!dag.trace(s, partners)) {
    ++sums.back();
    return {};
  }

  const TouchedPairs::Side& own = touched_.side(source.side);
  const TouchedPairs::Side& other = touched_.side(1 - source.side);
  const Distance* const distance = core_.distances_from(s);
  const Distance* const other_depth = other.depth.data();
  const int to_other_end = own.depth.data()[s] + 1;
  const double own_paths = own.paths.paths(s);
  const std::span<double> lost = sums.subspan(score_count_);
  double lost_here = 0;
  double most_paths = own_paths;
  for (const CoreVertex t : dag.targets()) {
    // A row is written by its own vertex's unit, if it has one, so no two threads write one entry.
    const bool has_own_unit = touched_.is_source(t);
    const bool stays = distance[t] == to_other_end + other_depth[t];
    Distance* const mirror =
        has_own_unit || stays ? core_.distances_from(s) + t : core_.distances_from(t) + s;
    *mirror = distance[t];
    if (logs_changes_ && !stays)
      changes.push_back(std::bit_cast<std::uint64_t>(DistanceChange{s, t, distance[t]}));
    if (has_own_unit && source.side == 1) continue;  // counted from its other end

    const double other_paths = other.paths.paths(t);
    const double new_paths = dag.paths(t);
    const auto kept = static_cast<double>(stays);
    const double pairs = weight_[s] * weight_[t];
    const double old_worth = pairs / (own_paths * other_paths + kept * new_paths);
    dag.credit(t) = pairs / new_paths - kept * old_worth;
    lost[t] += old_worth * own_paths;
    lost_here += old_worth * other_paths;
    most_paths = std::max({most_paths, other_paths, new_paths});
  }
  lost[s] += lost_here;
  if (most_paths > largest_count) ++sums.back();
  dag.add_shares(sums);
  return {.sources = 1, .edges_traversed = dag.arcs_read()};
}

void PairUpdate::exchange_distances(Kernel& kernel) {
  std::vector<std::uint64_t> own_changes;
  workspaces_.for_each_made([&](Workspace& workspace) {
    own_changes.insert(own_changes.end(), workspace.changes.begin(), workspace.changes.end());
    workspace.changes.clear();
  });
  for (const std::uint64_t word : kernel.gather_all(std::move(own_changes))) {
    const auto [s, t, distance] = std::bit_cast<DistanceChange>(word);
    core_.distances_from(s)[t] = core_.distances_from(t)[s] = static_cast<Distance>(distance);
  }
}

}  // namespace betwixt::tuned
