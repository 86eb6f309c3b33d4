#include "kernels/engines/tuned/batch_levels.hpp"

#include <algorithm>

namespace betwixt::tuned {

BatchLevels::BatchLevels(const Graph& graph) : graph_(graph) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) > 0) with_edges_.push_back(v);
  }
}

void BatchLevels::start(const Batch& batch) {
  for (std::vector<LaneMask>& lanes : lanes_by_phase_) lanes.assign(graph_.vertex_count(), 0);
  unreached_.assign(graph_.vertex_count(), all_lanes);
  open_ = with_edges_;
  open_count_ = open_.size();
  open_arcs_ = 2 * std::uint64_t{graph_.edge_count()};
  if (visits_.size() < batch_size) visits_.resize(batch_size);

  Level first{.end = batch.size};
  for (std::size_t lane = 0; lane < batch.size; ++lane) {
    const Vertex source = batch.sources[lane];
    const auto lanes = static_cast<LaneMask>(lane == 0 ? 1U | 0xFFFFU << batch.size : 1U << lane);
    visits_[lane] = {source, lanes};
    lanes_on(0)[source] = lanes;
    unreached_[source] &= static_cast<LaneMask>(~lanes);
    first.arcs += graph_.degree(source);
  }
  levels_.assign(1, first);
}

bool BatchLevels::close_level() {
  Level next{.begin = levels_.back().end, .end = levels_.back().end};
  // One to spare: both ways write a visit before they know whether it is one.
  if (visits_.size() <= next.begin + open_count_) visits_.resize(next.begin + open_count_ + 1);
  // A sweep costs less for each vertex, and keeps the level in degree order.
  if (4 * levels_.back().arcs >= open_count_) {
    sweep_open_vertices(next);
  } else {
    follow_frontier(next);
  }
  if (next.end == next.begin) return false;
  levels_.push_back(next);
  return true;
}

void BatchLevels::sweep_open_vertices(Level& next) {
  const LaneMask* const marked = lanes_on(count());
  LaneMask* const unreached = unreached_.data();
  Visit* visit = visits_.data() + next.begin;
  Vertex* still_open = open_.data();
  std::uint64_t level_arcs = 0;
  std::uint64_t open_arcs = 0;
  for (const Vertex v : open_vertices()) {
    const auto lanes = static_cast<LaneMask>(marked[v] & unreached[v]);
    unreached[v] ^= lanes;
    const std::uint64_t is_visited = lanes != 0 ? 1 : 0;
    const std::uint64_t is_open = unreached[v] != 0 ? 1 : 0;
    *visit = {v, lanes};
    *still_open = v;
    visit += is_visited;
    still_open += is_open;
    level_arcs += is_visited * graph_.degree(v);
    open_arcs += is_open * graph_.degree(v);
  }
  next.end = visit - visits_.data();
  next.arcs = level_arcs;
  open_count_ = still_open - open_.data();
  open_arcs_ = open_arcs;
}

void BatchLevels::follow_frontier(Level& next) {
  const LaneMask* const marked = lanes_on(count());
  LaneMask* const unreached = unreached_.data();
  Visit* visit = visits_.data() + next.begin;
  for (const Visit from : visits(count() - 1)) {
    for (const Vertex w : graph_.neighbours(from.vertex)) {
      const auto lanes = static_cast<LaneMask>(marked[w] & unreached[w]);
      unreached[w] ^= lanes;
      *visit = {w, lanes};
      visit += lanes != 0 ? 1 : 0;
    }
  }
  next.end = visit - visits_.data();
  for (std::size_t i = next.begin; i < next.end; ++i) {
    const Vertex w = visits_[i].vertex;
    next.arcs += graph_.degree(w);
    open_arcs_ -= unreached[w] == 0 ? graph_.degree(w) : 0;
  }
}

}  // namespace betwixt::tuned
