#include "kernels/engines/reference/shared_search.hpp"

#include <algorithm>
#include <utility>

#include "kernels/engines/wide_count.hpp"

namespace betwixt::reference {

SharedSearch::SharedSearch(const Graph& graph, Goal goal)
    : graph_(graph), goal_(goal), distance_(graph.vertex_count(), unreached), sigma_(graph.vertex_count()) {}

std::uint64_t SharedSearch::search(Vertex source, Team& team, LevelNumbers* also_cleared) {
  finds_.resize(team.size());
  // Room for all that a thread can own, so that the threads never allocate.
  for (Finds& finds : finds_) finds.vertices.reserve(graph_.vertex_count() / finds_.size() + 2 * grain);
  team.for_each(graph_.vertex_count(), grain, [&](std::size_t begin, std::size_t end, int /*thread*/) {
    std::fill(distance_.data() + begin, distance_.data() + end, unreached);
    sigma_.clear(begin, end);
    if (also_cleared != nullptr) also_cleared->clear(begin, end);
  });
  distance_[source] = 0;
  sigma_.on(0)[source] = 1;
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
    note_reads_of(level, level + 1, team);
  }
  return arcs_read;
}

void SharedSearch::note_reads_of(std::int32_t written, std::int32_t reading, Team& team) const {
  if (std::max(written, reading) >= level_count() || !(is_wide(written) || is_wide(reading))) return;
  const std::uint64_t reads = std::min(level_arcs(written), level_arcs(reading));
  team.note({sigma_.on(0).size_bytes(), level_size(written), reads, !is_wide(std::min(written, reading))});
}

void SharedSearch::expand_from(std::int32_t level, Finds& finds) {
  const std::span<const double> here = sigma_.on(level);
  const std::span<double> next = sigma_.on(level + 1);
  for (const Vertex v : members(level)) {
    for (const Vertex w : graph_.neighbours(v)) {
      if (distance_[w] == unreached) {
        distance_[w] = level + 1;
        note(w, finds);
      }
      if (distance_[w] == level + 1) {
        next[w] = goal_ == Goal::path_counts ? next[w] + here[v] : 1;
        finds.overflowed |= overflows(next[w]);
      }
    }
  }
  finds.arcs_read += levels_[level].arcs;
}

void SharedSearch::try_to_join(Vertex w, std::int32_t level, Finds& finds) {
  const std::span<const double> here = sigma_.on(level);
  const std::span<const Vertex> neighbours = graph_.neighbours(w);
  double paths = 0;
  if (goal_ == Goal::distances) {
    const auto parent = std::ranges::find_if(neighbours, [&](Vertex v) { return here[v] > 0; });
    paths = parent == neighbours.end() ? 0 : 1;
    finds.arcs_read += std::min<std::size_t>(parent - neighbours.begin() + 1, neighbours.size());
  } else {
    for (const Vertex v : neighbours) paths += here[v];
    finds.arcs_read += neighbours.size();
  }
  if (paths == 0) return;
  distance_[w] = level + 1;
  sigma_.on(level + 1)[w] = paths;
  finds.overflowed |= overflows(paths);
  note(w, finds);
}

void SharedSearch::note(Vertex w, Finds& finds) const {
  finds.vertices.push_back(w);
  finds.arcs_of_vertices += graph_.degree(w);
}

}  // namespace betwixt::reference
