#include "kernels/clustering/merge_tree.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "kernels/clustering/partition_scores.hpp"

namespace betwixt {
namespace {

/// Sets of vertices that only ever merge, each with its node of the tree.
class Forest {
 public:
  explicit Forest(Vertex vertices) : parent_(vertices), node_(vertices), size_(vertices, 1) {
    std::iota(parent_.begin(), parent_.end(), 0);
    std::iota(node_.begin(), node_.end(), 0);
  }

  void join(Vertex a, Vertex b, std::size_t height) {
    a = root_of(a);
    b = root_of(b);
    if (a == b) return;
    if (size_[a] < size_[b]) std::swap(a, b);
    parent_[b] = a;
    size_[a] += size_[b];
    merges_.push_back({std::min(node_[a], node_[b]), std::max(node_[a], node_[b]), height, size_[a]});
    node_[a] = parent_.size() + merges_.size() - 1;
  }

  /// In pairs, then pairs of pairs: a chain would overflow the stack of a reader that recurses.
  void join_all(std::span<const Vertex> vertices, std::size_t height) {
    for (std::size_t gap = 1; gap < vertices.size(); gap *= 2) {
      for (std::size_t i = 0; i + gap < vertices.size(); i += 2 * gap)
        join(vertices[i], vertices[i + gap], height);
    }
  }

  [[nodiscard]] std::vector<Merge> merges() && { return std::move(merges_); }

 private:
  Vertex root_of(Vertex v) {
    while (parent_[v] != v) v = parent_[v] = parent_[parent_[v]];
    return v;
  }

  std::vector<Vertex> parent_;
  std::vector<std::size_t> node_;
  std::vector<Vertex> size_;
  std::vector<Merge> merges_;
};

}  // namespace

std::vector<Merge> merge_tree(const Graph& graph, std::span<const Removal> removals) {
  Forest forest(graph.vertex_count());
  for (const auto& cluster : groups_largest_first(connected_components(graph_after(graph, removals).graph))) {
    forest.join_all(cluster, 0);
  }
  for (std::size_t height = 1; height <= removals.size(); ++height) {
    const Edge edge = graph.edges()[removals[removals.size() - height].edge];
    forest.join(edge.source, edge.target, height);
  }
  std::vector<Vertex> one_of_each;
  for (const auto& component : groups_largest_first(connected_components(graph))) {
    one_of_each.push_back(component.front());
  }
  forest.join_all(one_of_each, removals.size() + 1);
  return std::move(forest).merges();
}

}  // namespace betwixt
