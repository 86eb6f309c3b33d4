#include "kernels/centrality/centrality.hpp"

#include <numeric>
#include <utility>

#include "kernels/graph/components.hpp"

namespace betwixt {
namespace {

double pairs_among(double count) { return count * (count - 1) / 2; }

std::vector<double> divided(std::vector<double> scores, double pairs) {
  for (double& score : scores) score /= pairs;
  return scores;
}

}  // namespace

std::vector<double> closeness(const Graph& graph, const Engine& engine, Kernel& kernel) {
  const Partition components = connected_components(graph);
  const std::vector<Vertex> sizes = group_sizes(components);
  std::vector<double> scores = engine.distance_totals(graph, kernel).farness;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (scores[v] > 0) scores[v] = (sizes[components.group_of[v]] - 1) / scores[v];
  }
  return scores;
}

PathLengths path_lengths(const Graph& graph, const Engine& engine, Kernel& kernel) {
  double pairs = 0;
  for (const Vertex size : group_sizes(connected_components(graph))) pairs += pairs_among(size);
  if (pairs == 0) return {};
  const DistanceTotals totals = engine.distance_totals(graph, kernel);
  return {totals.longest, std::accumulate(totals.farness.begin(), totals.farness.end(), 0.0) / (2 * pairs)};
}

std::vector<double> normalize_vertex_betweenness(std::vector<double> scores, Vertex vertex_count) {
  if (vertex_count < 3) return scores;
  return divided(std::move(scores), pairs_among(vertex_count - 1));
}

std::vector<double> normalize_edge_betweenness(std::vector<double> scores, Vertex vertex_count) {
  return divided(std::move(scores), pairs_among(vertex_count));
}

}  // namespace betwixt
