#include "kernels/engines/tuned/pair_update.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "kernels/engines/tuned/spread.hpp"

namespace betwixt::tuned {
namespace {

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
    for (const Visit member : side.paths.members()) {
      side.paths.credit(member.vertex) = -std::exchange(lost[member.vertex], 0);
      if (side.paths.paths(member.vertex) > largest_pair_count) ++sums_.back();
    }
    side.paths.add_shares(sums_);
  }
  for (std::size_t position = 0; position < score_count_; ++position) {
    scores[position] += std::exchange(sums_[position], 0);
  }
  return sums_.back() == 0;
}

bool PairUpdate::lose(Vertex root, double lost, std::span<double> scores) {
  if (!contains(core_.members(), root)) return true;  // no edge is left in the core
  RootedPaths& paths = touched_.side(0).paths;
  paths.trace(static_cast<CoreVertex>(root), core_.members());
  for (const Visit member : paths.members().subspan(1)) {
    const CoreVertex v = member.vertex;
    if (paths.paths(v) > largest_pair_count) return false;
    paths.credit(v) = -lost * weight_[v] / paths.paths(v);
  }
  paths.add_shares(scores);
  return true;
}

Work PairUpdate::run(std::size_t unit, int thread, std::span<double> sums) {
  auto& [dag, rows, changes] = workspaces_.get(thread, core_);
  const TouchedPairs::Group& group = touched_.groups()[unit];
  const GroupSums parts{.edges = sums.first(score_count_), .lost = sums.subspan(score_count_)};
  if (!dag.trace(touched_, group) || !add_group_shares({touched_, group, dag, weight_}, rows, parts)) {
    ++sums.back();
    return {};
  }
  for (const CoreVertex t : dag.moved()) {
    // A row is written by its own vertex's unit, if it has one, so no two threads write one entry.
    const bool has_own_unit = touched_.is_source(t);
    for (unsigned lanes = dag.further_from(t); lanes != 0; lanes &= lanes - 1) {
      const CoreVertex s = group.sources[std::countr_zero(lanes)];
      const Distance distance = core_.distances_from(s)[t];
      if (!has_own_unit) core_.distances_from(t)[s] = distance;
      if (logs_changes_) changes.push_back(std::bit_cast<std::uint64_t>(DistanceChange{s, t, distance}));
    }
  }
  return {.sources = group.sources.size(), .edges_traversed = dag.arcs_read()};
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
