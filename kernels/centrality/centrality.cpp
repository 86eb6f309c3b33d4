#include "kernels/centrality/centrality.hpp"

#include <utility>

#include "kernels/centrality/paths.hpp"

namespace betwixt {
namespace {

double pairs_among(double count) { return count * (count - 1) / 2; }

std::vector<double> divided(std::vector<double> scores, double pairs) {
  for (double& score : scores) score /= pairs;
  return scores;
}

}  // namespace

std::vector<double> closeness(const Graph& graph, const Engine& engine, Kernel& kernel) {
  return summarize_distances(graph, {}, engine, kernel).closeness;
}

PathLengths path_lengths(const Graph& graph, const Engine& engine, Kernel& kernel) {
  const DistanceSummary summary = summarize_distances(graph, {}, engine, kernel);
  return {static_cast<std::uint32_t>(summary.diameter), summary.mean_distance};
}

std::vector<double> normalize_vertex_betweenness(std::vector<double> scores, Vertex vertex_count) {
  if (vertex_count < 3) return scores;
  return divided(std::move(scores), pairs_among(vertex_count - 1));
}

std::vector<double> normalize_edge_betweenness(std::vector<double> scores, Vertex vertex_count) {
  return divided(std::move(scores), pairs_among(vertex_count));
}

}  // namespace betwixt
