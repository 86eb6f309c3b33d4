#include "kernels/clustering/dendrogram.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "kernels/clustering/whole_weights.hpp"

namespace betwixt {
namespace {

/// Clusters that only ever merge, with their modularity: 4W²Q = Σ 4W·(weight inside) - (vertices' weight)².
class MergingClusters {
 public:
  MergingClusters(const Graph& graph, std::span<const double> weights)
      : graph_(graph),
        weights_(graph, weights),
        cluster_of_(graph.vertex_count()),
        members_(graph.vertex_count()),
        degree_sum_(graph.vertex_count()),
        count_(graph.vertex_count()) {
    std::iota(cluster_of_.begin(), cluster_of_.end(), 0);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      members_[v] = {v};
      degree_sum_[v] = weights_.of_vertex(v);
      scaled_modularity_ -= WeightProduct{degree_sum_[v]} * degree_sum_[v];
    }
  }

  [[nodiscard]] bool separates(Edge edge) const {
    return cluster_of_[edge.source] != cluster_of_[edge.target];
  }

  /// Moves the smaller cluster into the larger, so that an edge is looked at O(log n) times.
  void merge(Edge edge) {
    Vertex kept = cluster_of_[edge.source];
    Vertex moved = cluster_of_[edge.target];
    if (kept == moved) return;
    if (members_[kept].size() < members_[moved].size()) std::swap(kept, moved);
    std::int64_t between = 0;
    for (const Vertex v : members_[moved]) {
      for (std::uint32_t arc = 0; arc < graph_.degree(v); ++arc) {
        if (cluster_of_[graph_.neighbours(v)[arc]] == kept)
          between += weights_.of_edges()[graph_.incident_edges(v)[arc]];
      }
    }
    scaled_modularity_ += weights_.gain_of_merge(degree_sum_[kept], degree_sum_[moved], between);
    degree_sum_[kept] += degree_sum_[moved];
    for (const Vertex v : std::exchange(members_[moved], {})) {
      cluster_of_[v] = kept;
      members_[kept].push_back(v);
    }
    --count_;
  }

  [[nodiscard]] Cut cut(std::size_t removals) const {
    return {removals, count_, weights_.narrowed(scaled_modularity_), weights_.modularity(scaled_modularity_)};
  }

 private:
  const Graph& graph_;
  WholeWeights weights_;
  std::vector<Vertex> cluster_of_;
  std::vector<std::vector<Vertex>> members_;
  std::vector<std::int64_t> degree_sum_;
  std::uint32_t count_;
  WeightProduct scaled_modularity_ = 0;
};

}  // namespace

Subgraph graph_after(const Graph& graph, std::span<const Removal> removals) {
  std::vector<bool> removed(graph.edge_count());
  for (const Removal& removal : removals) {
    if (removal.edge >= graph.edge_count() || removed[removal.edge]) {
      throw std::invalid_argument("removals must be distinct edges of the graph");
    }
    removed[removal.edge] = true;
  }
  Subgraph left{.parent_vertex = std::vector<Vertex>(graph.vertex_count())};
  std::iota(left.parent_vertex.begin(), left.parent_vertex.end(), 0);
  std::vector<Edge> edges;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (removed[edge]) continue;
    edges.push_back(graph.edges()[edge]);
    left.parent_edge.push_back(edge);
  }
  left.graph = Graph(graph.vertex_count(), std::move(edges));
  return left;
}

Dendrogram build_dendrogram(const Graph& graph, std::vector<Removal> removals,
                            std::span<const double> weights) {
  // Played backwards, the splits are merges.
  MergingClusters clusters(graph, weights);
  const Subgraph left = graph_after(graph, removals);
  for (const Edge edge : left.graph.edges()) clusters.merge(edge);
  std::vector<Cut> cuts;
  for (std::size_t made = removals.size(); made > 0; --made) {
    const Edge edge = graph.edges()[removals[made - 1].edge];
    if (clusters.separates(edge)) cuts.push_back(clusters.cut(made));
    clusters.merge(edge);
  }
  cuts.push_back(clusters.cut(0));
  std::ranges::reverse(cuts);
  return {std::move(removals), std::move(cuts)};
}

Cut best_cut(const Dendrogram& dendrogram) {
  return std::ranges::max(dendrogram.cuts, {}, &Cut::scaled_modularity);
}

Partition clusters_at(const Graph& graph, const Dendrogram& dendrogram, const Cut& cut) {
  return connected_components(graph_after(graph, std::span(dendrogram.removals).first(cut.removals)).graph);
}

}  // namespace betwixt
