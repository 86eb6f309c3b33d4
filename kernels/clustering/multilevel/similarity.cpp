#include "kernels/clustering/multilevel/similarity.hpp"

#include <utility>

#include "kernels/clustering/whole_weights.hpp"
#include "kernels/graph/induced.hpp"

namespace betwixt::multilevel {

std::int64_t Similarity::strength(Vertex v) const {
  std::int64_t sum = 0;
  for (const EdgeId edge : graph.incident_edges(v)) sum += weight[edge];
  return sum;
}

Similarity similarity_of(const Graph& graph, Diagonal diagonal, std::span<const double> weights) {
  const WholeWeights whole(graph, weights);
  Similarity similarity{.graph = graph, .weight = whole.of_edges()};
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    Supernode node{.size = 1, .volume = whole.of_vertex(v)};
    if (diagonal == Diagonal::degree) node.self = node.volume;
    if (diagonal == Diagonal::one) node.self = whole.mean();
    similarity.nodes.push_back(node);
  }
  return similarity;
}

Similarity contracted(const Similarity& fine, const Partition& groups) {
  std::vector<std::vector<Vertex>> members(groups.group_count);
  for (Vertex v = 0; v < fine.vertex_count(); ++v) members[groups.group_of[v]].push_back(v);

  Similarity coarse{.nodes = std::vector<Supernode>(groups.group_count)};
  std::vector<Edge> edges;
  std::vector<std::int64_t> latest_edge_to(groups.group_count, -1);
  for (Vertex group = 0; group < groups.group_count; ++group) {
    const auto first_edge = static_cast<std::int64_t>(edges.size());
    for (const Vertex v : members[group]) {
      coarse.nodes[group] += fine.nodes[v];
      fine.for_each_neighbour(v, [&](Vertex w, std::int64_t weight) {
        const Vertex other = groups.group_of[w];
        if (other == group) coarse.nodes[group].self += weight;
        if (other <= group) return;
        if (latest_edge_to[other] < first_edge) {
          latest_edge_to[other] = static_cast<std::int64_t>(edges.size());
          edges.push_back({group, other});
          coarse.weight.push_back(0);
        }
        coarse.weight[latest_edge_to[other]] += weight;
      });
    }
  }
  coarse.graph = Graph(groups.group_count, std::move(edges));
  return coarse;
}

Similarity submatrix(const Similarity& whole, const std::vector<bool>& kept) {
  Subgraph part = induced(whole.graph, kept);
  Similarity similarity{.graph = std::move(part.graph)};
  for (const EdgeId edge : part.parent_edge) similarity.weight.push_back(whole.weight[edge]);
  for (const Vertex v : part.parent_vertex) similarity.nodes.push_back(whole.nodes[v]);
  return similarity;
}

}  // namespace betwixt::multilevel
