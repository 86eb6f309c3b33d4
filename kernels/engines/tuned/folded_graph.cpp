#include "kernels/engines/tuned/folded_graph.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "kernels/graph/search.hpp"

namespace betwixt::tuned {
namespace {

struct Peeled {
  Vertex child;
  Vertex parent;
  EdgeId edge;
};

/// Takes off leaves until none is left, and lowers `degree` to what remains: 0 for a peeled vertex.
std::vector<Peeled> peel_leaves(const Graph& graph, std::vector<std::uint32_t>& degree) {
  std::vector<Vertex> leaves;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (degree[v] == 1) leaves.push_back(v);
  }
  std::vector<Peeled> peeled;
  for (std::size_t next = 0; next < leaves.size(); ++next) {
    const Vertex leaf = leaves[next];
    if (degree[leaf] == 0) continue;  // the last vertex of a tree
    const std::span<const Vertex> neighbours = graph.neighbours(leaf);
    const auto parent = std::ranges::find_if(neighbours, [&](Vertex w) { return degree[w] > 0; });
    peeled.push_back({leaf, *parent, graph.incident_edges(leaf)[parent - neighbours.begin()]});
    degree[leaf] = 0;
    if (--degree[*parent] == 1) leaves.push_back(*parent);
  }
  return peeled;
}

}  // namespace

std::vector<Vertex> by_falling_degree(std::span<const std::uint32_t> degrees) {
  const std::uint32_t largest = degrees.empty() ? 0 : std::ranges::max(degrees);
  std::vector<Vertex> next_place(largest + 2);
  for (const std::uint32_t degree : degrees) ++next_place[largest - degree + 1];
  std::partial_sum(next_place.begin(), next_place.end(), next_place.begin());
  std::vector<Vertex> order(degrees.size());
  for (Vertex v = 0; v < degrees.size(); ++v) order[next_place[largest - degrees[v]]++] = v;
  return order;
}

FoldedGraph fold_trees(const Graph& connected) {
  const Vertex n = connected.vertex_count();
  std::vector<std::uint32_t> degree(n);
  for (Vertex v = 0; v < n; ++v) degree[v] = connected.degree(v);
  const std::vector<Peeled> peeled = peel_leaves(connected, degree);
  const auto core_size = static_cast<Vertex>(n - peeled.size());

  FoldedGraph folded;
  folded.original_vertex = by_falling_degree(degree);
  if (core_size >= large_core_size) {
    // Among vertices of one degree, those that share neighbours then lie together.
    folded.original_vertex = breadth_first_search(connected, folded.original_vertex[0]).order;
    std::ranges::stable_sort(folded.original_vertex, std::greater{}, [&](Vertex v) { return degree[v]; });
  }
  if (core_size == 1 && !peeled.empty()) folded.original_vertex[0] = peeled.back().parent;
  for (std::size_t i = 0; i < peeled.size(); ++i) folded.original_vertex[core_size + i] = peeled[i].child;
  std::vector<Vertex> renumbered(n);
  for (Vertex v = 0; v < n; ++v) renumbered[folded.original_vertex[v]] = v;

  std::vector<Edge> core_edges;
  core_edges.reserve(connected.edge_count() - peeled.size());
  folded.original_edge.reserve(connected.edge_count());
  for (Vertex v = 0; v < core_size; ++v) {
    const Vertex original = folded.original_vertex[v];
    const std::span<const Vertex> neighbours = connected.neighbours(original);
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
      if (renumbered[neighbours[i]] > v) continue;
      core_edges.push_back({v, renumbered[neighbours[i]]});
      folded.original_edge.push_back(connected.incident_edges(original)[i]);
    }
  }
  folded.core = Graph(core_size, std::move(core_edges));

  folded.weight.assign(n, 1);
  folded.tree_edges.reserve(peeled.size());
  for (const auto [child, parent, edge] : peeled) {
    folded.tree_edges.push_back({renumbered[child], renumbered[parent]});
    folded.original_edge.push_back(edge);
    folded.weight[renumbered[parent]] += folded.weight[renumbered[child]];
  }
  return folded;
}

}  // namespace betwixt::tuned
