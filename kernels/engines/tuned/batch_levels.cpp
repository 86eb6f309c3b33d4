#include "kernels/engines/tuned/batch_levels.hpp"

#include <algorithm>

#include "kernels/engines/tuned/level_sweep.hpp"

namespace betwixt::tuned {

BatchLevels::BatchLevels(const Graph& graph)
    : graph_(graph),
      degree_((graph.vertex_count() / sweep_width + 2) * sweep_width),
      all_unreached_(degree_.size()),
      visited_(degree_.size()),
      visit_lanes_(degree_.size()),
      listed_(degree_.size()) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    degree_[v] = graph.degree(v);
    all_unreached_[v] = degree_[v] > 0 ? all_lanes : 0;
  }
}

void BatchLevels::start(const Batch& batch) {
  for (std::vector<LaneMask>& lanes : lanes_by_phase_) lanes.assign(degree_.size(), 0);
  unreached_ = all_unreached_;
  open_arcs_ = 2 * std::uint64_t{graph_.edge_count()};

  Level first{.end = batch.size};
  for (std::size_t lane = 0; lane < batch.size; ++lane) {
    const Vertex source = batch.sources[lane];
    const auto lanes = static_cast<LaneMask>(lane == 0 ? 1U | 0xFFFFU << batch.size : 1U << lane);
    visited_[lane] = source;
    visit_lanes_[lane] = lanes;
    lanes_on(0)[source] = lanes;
    unreached_[source] ^= lanes;
    first.arcs += degree_[source];
    open_arcs_ -= unreached_[source] == 0 ? degree_[source] : 0;
  }
  levels_.assign(1, first);
}

bool BatchLevels::close_level() {
  Level next{.begin = levels_.back().end, .end = levels_.back().end};
  // Both ways write a visit before they know whether it is one; the padding leaves room for that.
  if (visited_.size() < next.begin + degree_.size()) {
    visited_.resize(next.begin + degree_.size());
    visit_lanes_.resize(visited_.size());
  }
  // A sweep does many vertices in the time of one arc, and keeps the level in degree order.
  if (8 * levels_.back().arcs >= degree_.size()) {
    sweep_all_vertices(next);
  } else {
    follow_frontier(next);
  }
  if (next.end == next.begin) return false;
  levels_.push_back(next);
  return true;
}

BatchLevels::Visits BatchLevels::visits_in(std::size_t level, std::size_t first_lane, std::size_t count) {
  const Visits all = visits(level);
  if (count == batch_size) return all;
  chosen_lanes_.resize(listed_.size());
  const std::size_t found = list_in_lanes(all, first_lane, listed_.data(), chosen_lanes_.data());
  return {std::span(listed_).first(found), chosen_lanes_.data()};
}

void BatchLevels::pack_phases() {
  packed_phases_.resize(degree_.size());
  std::ranges::transform(lanes_by_phase_[0], lanes_by_phase_[1], packed_phases_.begin(),
                         [](std::uint32_t first, std::uint32_t second) { return first | second << 16U; });
}

std::span<const Vertex> BatchLevels::list_open_vertices() {
  return std::span(listed_).first(list_nonzero(unreached_, listed_.data()));
}

void BatchLevels::sweep_all_vertices(Level& next) {
  const Swept swept = sweep_level(lanes_on(count()), unreached_, degree_.data(), &visited_[next.begin],
                                  &visit_lanes_[next.begin]);
  next.end += swept.visits;
  next.arcs = swept.visit_arcs;
  open_arcs_ = swept.open_arcs;
}

void BatchLevels::follow_frontier(Level& next) {
  const LaneMask* const marked = lanes_on(count());
  std::size_t end = next.begin;
  for (const Vertex v : visits(count() - 1).vertices) {
    for (const Vertex w : graph_.neighbours(v)) {
      const auto lanes = static_cast<LaneMask>(marked[w] & unreached_[w]);
      unreached_[w] ^= lanes;
      visited_[end] = w;
      visit_lanes_[end] = lanes;
      end += lanes != 0 ? 1 : 0;
    }
  }
  next.end = end;
  for (const Vertex w : std::span(visited_).subspan(next.begin, end - next.begin)) {
    next.arcs += degree_[w];
    open_arcs_ -= unreached_[w] == 0 ? degree_[w] : 0;
  }
}

}  // namespace betwixt::tuned
