#include "kernels/centrality/paths.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "kernels/engines/general/general.hpp"
#include "kernels/graph/components.hpp"
#include "kernels/graph/edge_values.hpp"

namespace betwixt {
namespace {

void require_fitting(const Graph& graph, const PathChoice& paths) {
  require_edge_values(graph, paths.lengths, "length");
  if (!(paths.tolerance >= 0 && paths.tolerance < 1))
    throw std::invalid_argument("the tolerance must be at least 0 and below 1");
  for (const auto* list : {&paths.sources, &paths.targets}) {
    if (*list && std::ranges::any_of(**list, [&](Vertex v) { return v >= graph.vertex_count(); }))
      throw std::invalid_argument("a source or a target is not a vertex of the graph");
  }
}

}  // namespace

std::vector<double> betweenness_along(const Graph& graph, const PathChoice& paths, Scored scored,
                                      const Engine& engine, Kernel& kernel) {
  require_fitting(graph, paths);
  if (!paths.is_plain()) return general::betweenness(graph, paths, scored, kernel);
  return scored == Scored::edges ? engine.edge_betweenness(graph, kernel)
                                 : engine.vertex_betweenness(graph, kernel);
}

BetweennessEstimate estimate_betweenness(const Graph& graph, const PathChoice& paths, Scored scored,
                                         SourceSample sample, Kernel& kernel) {
  require_fitting(graph, paths);
  return general::estimate(graph, paths, scored, sample, kernel);
}

DistanceSummary summarize_distances(const Graph& graph, const std::vector<double>& lengths,
                                    const Engine& engine, Kernel& kernel) {
  require_edge_values(graph, lengths, "length");
  general::Distances distances;
  if (lengths.empty()) {
    DistanceTotals totals = engine.distance_totals(graph, kernel);
    distances = {std::move(totals.farness), static_cast<double>(totals.longest)};
  } else {
    distances = general::distances(graph, lengths, kernel);
  }
  const Partition components = connected_components(graph);
  const std::vector<Vertex> sizes = group_sizes(components);
  DistanceSummary summary{.closeness = std::move(distances.farness), .diameter = distances.longest};
  double ordered_pairs = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const double others = sizes[components.group_of[v]] - 1;
    ordered_pairs += others;
    summary.mean_distance += summary.closeness[v];
    if (summary.closeness[v] > 0) summary.closeness[v] = others / summary.closeness[v];
  }
  if (ordered_pairs > 0) summary.mean_distance /= ordered_pairs;
  return summary;
}

}  // namespace betwixt
