#include "kernels/engines/general/path_search.hpp"

#include <algorithm>
#include <limits>

namespace betwixt::general {

constexpr double infinitely_far = std::numeric_limits<double>::infinity();

PathSearch::PathSearch(const SearchedCore& core)
    : core_(core),
      queue_(core.graph.vertex_count()),
      distance_(core.graph.vertex_count(), infinitely_far),
      is_settled_(distance_.size()),
      order_(distance_.size() + 1),
      steps_(std::size_t{core.graph.edge_count()} + 1),
      shortening_(distance_.size()),
      arriving_(distance_.size()) {}

Work PathSearch::search(Vertex source) {
  for (const Vertex v : reached()) {
    distance_[v] = infinitely_far;
    is_settled_[v] = 0;
  }
  distance_[source] = 0;
  core_.arc_lengths.empty() ? search_breadth_first(source) : search_nearest_first(source);
  Work work{.sources = 1};
  for (const Vertex v : reached()) work.edges_traversed += core_.graph.degree(v);
  return work;
}

void PathSearch::search_breadth_first(Vertex source) {
  order_[0] = source;
  std::size_t found = 1;
  std::size_t kept = 0;
  for (std::size_t next = 0; next < found; ++next) {
    const Vertex v = order_[next];
    const double onward = distance_[v] + 1;
    const std::span<const Vertex> neighbours = core_.graph.neighbours(v);
    const std::span<const EdgeId> edges = core_.graph.incident_edges(v);
    for (std::size_t arc = 0; arc < neighbours.size(); ++arc) {
      const Vertex w = neighbours[arc];
      const double known = distance_[w];
      distance_[w] = std::min(known, onward);
      order_[found] = w;
      found += static_cast<std::size_t>(known > onward);
      steps_[kept] = {v, w, edges[arc]};
      kept += static_cast<std::size_t>(known >= onward);
    }
  }
  reached_count_ = found;
  step_count_ = kept;
}

void PathSearch::search_nearest_first(Vertex source) {
  const Graph& graph = core_.graph;
  reached_count_ = 0;
  step_count_ = 0;
  for (queue_.lower(source, 0); !queue_.empty();) {
    const Vertex v = queue_.take();
    order_[reached_count_++] = v;
    is_settled_[v] = 1;
    const double here = distance_[v];
    const double tied = here * (1 + core_.tolerance);
    const std::span<const Vertex> neighbours = graph.neighbours(v);
    const double* const lengths = &core_.arc_lengths[graph.first_arc(v)];
    // Few arcs matter, and a branch could not guess which, so they are sifted first.
    std::size_t shortening = 0;
    std::size_t arriving = 0;
    for (std::uint32_t arc = 0; arc < neighbours.size(); ++arc) {
      const double there = distance_[neighbours[arc]];
      shortening_[shortening] = arc;
      shortening += static_cast<std::size_t>(here + lengths[arc] < there);
      arriving_[arriving] = arc;
      arriving += static_cast<std::size_t>(there + lengths[arc] <= tied);
    }
    for (const std::uint32_t arc : std::span(shortening_).first(shortening)) {
      distance_[neighbours[arc]] = here + lengths[arc];
      queue_.lower(neighbours[arc], here + lengths[arc]);
    }
    // An edge shorter than the tolerance ties in both directions; it counts in the one that has no cycle.
    for (const std::uint32_t arc : std::span(arriving_).first(arriving)) {
      steps_[step_count_] = {neighbours[arc], v, graph.incident_edges(v)[arc]};
      step_count_ += is_settled_[neighbours[arc]];
    }
  }
}

}  // namespace betwixt::general
