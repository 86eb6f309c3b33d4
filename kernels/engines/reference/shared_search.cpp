#include "kernels/engines/reference/shared_search.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "kernels/engines/wide_count.hpp"

namespace betwixt::reference {

SharedSearch::SharedSearch(const Graph& graph, Goal goal)
    : graph_(graph), goal_(goal), distance_(graph.vertex_count(), unreached), sigma_(graph.vertex_count()) {}

std::uint64_t SharedSearch::search(Vertex source, Team& team) {
  finds_.resize(team.size());
  // Room for all that a thread can own, so that the threads never allocate.
  for (Finds& finds : finds_) finds.vertices.reserve(graph_.vertex_count() / finds_.size() + 2 * grain);
  std::ranges::fill(distance_, unreached);
  distance_[source] = 0;
  sigma_[source] = 1;
  order_ = {source};
  levels_ = {{.begin = 0, .end = 1, .arcs = graph_.degree(source)}};
  overflowed_ = false;

  std::uint64_t arcs_read = 0;
  for (std::int32_t level = 0; level < level_count(); ++level) {
    if (is_wide(level)) {
      team.for_each(graph_.vertex_count(), grain, [&](std::size_t begin, std::size_t end, int thread) {
        for (auto w = static_cast<Vertex>(begin); w < end; ++w) {
          if (distance_[w] == unreached) try_to_join(w, level, finds_[thread]);
        }
      });
    } else {
      expand_from(level, finds_[0]);
    }

    const std::uint64_t arcs_before = arcs_read;
    Level next{.begin = order_.size()};
    for (Finds& finds : finds_) {
      order_.insert(order_.end(), finds.vertices.begin(), finds.vertices.end());
      finds.vertices.clear();
      next.arcs += std::exchange(finds.arcs_of_vertices, 0);
      arcs_read += std::exchange(finds.arcs_read, 0);
      overflowed_ |= std::exchange(finds.overflowed, false);
    }
    next.end = order_.size();
    if (next.end > next.begin) levels_.push_back(next);
    if (is_wide(level) && goal_ == Goal::path_counts) note_reads_of(level, level + 1, team);
    // The first of these steps also finds every distance reset by the leader.
    if (is_wide(level)) {
      const bool is_first = level == 0 || !is_wide(level - 1);
      team.note({std::span(distance_).size_bytes(), is_first ? distance_.size() : next.end - next.begin,
                 arcs_read - arcs_before});
    }
  }
  team.note({std::span(distance_).size_bytes(), distance_.size(), distance_.size(), true});
  return arcs_read;
}

void SharedSearch::note_reads_of(std::int32_t written, std::int32_t reading, Team& team) const {
  if (std::max(written, reading) >= level_count() || !(is_wide(written) || is_wide(reading))) return;
  team.note({std::span(sigma_).size_bytes(), level_size(written),
             std::min(level_arcs(written), level_arcs(reading)), !is_wide(std::min(written, reading))});
}

void SharedSearch::expand_from(std::int32_t level, Finds& finds) {
  for (const Vertex v : members(level)) {
    for (const Vertex w : graph_.neighbours(v)) {
      if (distance_[w] == unreached) {
        distance_[w] = level + 1;
        sigma_[w] = 0;
        note(w, finds);
      }
      if (goal_ == Goal::path_counts && distance_[w] == level + 1) {
        sigma_[w] += sigma_[v];
        finds.overflowed |= overflows(sigma_[w]);
      }
    }
  }
  finds.arcs_read += levels_[level].arcs;
}

void SharedSearch::try_to_join(Vertex w, std::int32_t level, Finds& finds) {
  // Other threads are filling in the next level meanwhile; before or after, such a vertex is not on this one.
  const auto is_parent = [&](Vertex v) {
    return std::atomic_ref(distance_[v]).load(std::memory_order_relaxed) == level;
  };
  const std::span<const Vertex> neighbours = graph_.neighbours(w);
  double paths = 0;
  if (goal_ == Goal::distances) {
    const auto parent = std::ranges::find_if(neighbours, is_parent);
    paths = parent == neighbours.end() ? 0 : 1;
    finds.arcs_read += std::min<std::size_t>(parent - neighbours.begin() + 1, neighbours.size());
  } else {
    for (const Vertex v : neighbours) paths += read_if(is_parent(v), sigma_[v]);
    finds.arcs_read += neighbours.size();
  }
  if (paths == 0) return;
  std::atomic_ref(distance_[w]).store(level + 1, std::memory_order_relaxed);
  if (goal_ == Goal::path_counts) sigma_[w] = paths;
  finds.overflowed |= overflows(paths);
  note(w, finds);
}

void SharedSearch::note(Vertex w, Finds& finds) const {
  finds.vertices.push_back(w);
  finds.arcs_of_vertices += graph_.degree(w);
}

}  // namespace betwixt::reference
