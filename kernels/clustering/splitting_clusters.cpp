#include "kernels/clustering/splitting_clusters.hpp"

#include <array>
#include <utility>

namespace betwixt {

SplittingClusters::SplittingClusters(const Graph& graph, std::span<const double> weights)
    : graph_(graph),
      weights_(graph, weights),
      removed_(graph.edge_count()),
      reached_(graph.vertex_count()),
      clusters_(connected_components(graph)),
      degree_sum_(clusters_.group_count),
      scaled_modularity_(WeightProduct{4} * weights_.total() * weights_.total()) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v)
    degree_sum_[clusters_.group_of[v]] += weights_.of_vertex(v);
  for (const std::int64_t sum : degree_sum_) scaled_modularity_ -= WeightProduct{sum} * sum;
}

std::vector<Vertex> SplittingClusters::lighter_side(Edge edge) {
  struct Search {
    std::vector<Vertex> queue;
    std::size_t next = 0;
    std::size_t arcs = 0;
  };
  std::array<Search, 2> sides{{{.queue = {edge.source}}, {.queue = {edge.target}}}};
  reached_[edge.source] = true;
  reached_[edge.target] = true;
  // The side that will have looked at fewer arcs goes next.
  const auto weight = [&](const Search& side) { return side.arcs + graph_.degree(side.queue[side.next]); };
  while (true) {
    Search& side = weight(sides[0]) <= weight(sides[1]) ? sides[0] : sides[1];
    side.arcs = weight(side);
    const Vertex v = side.queue[side.next++];
    for (std::uint32_t arc = 0; arc < graph_.degree(v); ++arc) {
      const Vertex w = graph_.neighbours(v)[arc];
      if (removed_[graph_.incident_edges(v)[arc]] || reached_[w]) continue;
      reached_[w] = true;
      side.queue.push_back(w);
    }
    if (side.next < side.queue.size()) continue;
    for (const Search& search : sides) {
      for (const Vertex w : search.queue) reached_[w] = false;
    }
    return std::move(side.queue);
  }
}

void SplittingClusters::split(EdgeId edge) {
  remove(edge);
  const std::vector<Vertex> moved = lighter_side(graph_.edges()[edge]);
  const std::uint32_t kept = clusters_.group_of[moved.front()];
  for (const Vertex v : moved) clusters_.group_of[v] = clusters_.group_count;
  ++clusters_.group_count;

  std::int64_t moved_degrees = 0;
  std::int64_t between = 0;
  for (const Vertex v : moved) {
    moved_degrees += weights_.of_vertex(v);
    for (std::uint32_t arc = 0; arc < graph_.degree(v); ++arc) {
      if (clusters_.group_of[graph_.neighbours(v)[arc]] == kept)
        between += weights_.of_edges()[graph_.incident_edges(v)[arc]];
    }
  }
  degree_sum_[kept] -= moved_degrees;
  degree_sum_.push_back(moved_degrees);
  scaled_modularity_ -= weights_.gain_of_merge(degree_sum_[kept], moved_degrees, between);
}

}  // namespace betwixt
