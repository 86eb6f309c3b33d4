#include "kernels/clustering/multilevel/residual.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "kernels/clustering/partition_scores.hpp"
#include "kernels/clustering/whole_weights.hpp"
#include "kernels/graph/cores.hpp"
#include "kernels/graph/induced.hpp"
#include "kernels/graph/search.hpp"

namespace betwixt::multilevel {

Subgraph residual_network(const Graph& graph, std::uint32_t hub_degree, std::uint32_t core) {
  std::vector<bool> kept(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) kept[v] = graph.degree(v) < hub_degree;
  const Subgraph without_hubs = induced(graph, kept);
  const std::vector<std::uint32_t> cores = core_numbers(without_hubs.graph);
  for (Vertex v = 0; v < cores.size(); ++v) kept[without_hubs.parent_vertex[v]] = cores[v] >= core;
  return induced(graph, kept);
}

Partition put_back(const Graph& graph, std::span<const Vertex> clustered, const Partition& clusters,
                   std::span<const double> weights) {
  const WholeWeights whole(graph, weights);
  const std::vector<Vertex> sizes = group_sizes(clusters);
  std::vector<std::uint32_t> labels(graph.vertex_count());
  std::vector<std::uint32_t> steps(graph.vertex_count(), unreachable);
  for (std::size_t i = 0; i < clustered.size(); ++i) {
    labels[clustered[i]] = clusters.group_of[i];
    steps[clustered[i]] = 0;
  }

  std::vector<Vertex> queue(clustered.begin(), clustered.end());
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const Vertex v = queue[next];
    std::map<std::uint32_t, std::int64_t> votes;
    for (std::uint32_t arc = 0; arc < graph.degree(v); ++arc) {
      const Vertex w = graph.neighbours(v)[arc];
      if (steps[w] < steps[v]) votes[labels[w]] += whole.of_edges()[graph.incident_edges(v)[arc]];
      if (steps[w] != unreachable) continue;
      steps[w] = steps[v] + 1;
      queue.push_back(w);
    }
    const auto winner = std::ranges::min_element(votes, {}, [&](const auto& vote) {
      return std::pair{-vote.second, sizes[vote.first]};
    });
    if (winner != votes.end()) labels[v] = winner->first;
  }

  const Partition components = connected_components(graph);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (steps[v] == unreachable) labels[v] = clusters.group_count + components.group_of[v];
  }
  return partition_from_labels(labels);
}

}  // namespace betwixt::multilevel
