#include "kernels/clustering/multilevel/scores.hpp"

#include <algorithm>
#include <numeric>

#include "kernels/clustering/multilevel/similarity.hpp"

namespace betwixt::multilevel {

Kappa kappa(const Graph& graph, const Partition& clusters) {
  Kappa result;
  for (const std::int64_t weight : contracted(similarity_of(graph, Diagonal::zero), clusters).weight) {
    const auto edges = static_cast<EdgeId>(weight);
    result.between += edges;
    result.most_between = std::max(result.most_between, edges);
  }
  result.inside = graph.edge_count() - result.between;
  return result;
}

std::uint32_t tau(const Partition& clusters, const std::vector<std::vector<Vertex>>& complexes) {
  std::vector<std::uint32_t> most_shared(clusters.group_count);
  std::vector<std::uint32_t> shared(clusters.group_count);
  for (const std::vector<Vertex>& members : complexes) {
    for (const Vertex v : members) {
      const std::uint32_t cluster = clusters.group_of[v];
      most_shared[cluster] = std::max(most_shared[cluster], ++shared[cluster]);
    }
    for (const Vertex v : members) shared[clusters.group_of[v]] = 0;
  }
  return std::accumulate(most_shared.begin(), most_shared.end(), std::uint32_t{0});
}

}  // namespace betwixt::multilevel
