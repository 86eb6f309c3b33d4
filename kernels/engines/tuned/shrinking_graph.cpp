#include "kernels/engines/tuned/shrinking_graph.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace betwixt::tuned {
namespace {

Graph whole_graph(const FoldedGraph& folded) {
  std::vector<Edge> edges;
  edges.reserve(folded.original_edge.size());
  edges.insert(edges.end(), folded.core.edges().begin(), folded.core.edges().end());
  edges.insert(edges.end(), folded.tree_edges.begin(), folded.tree_edges.end());
  return {static_cast<Vertex>(folded.weight.size()), std::move(edges)};
}

}  // namespace

ShrinkingGraph::ShrinkingGraph(const FoldedGraph& folded)
    : graph_(whole_graph(folded)),
      first_core_edge_count_(folded.core.edge_count()),
      role_(graph_.edge_count(), Role::core),
      core_degree_(folded.core.vertex_count()),
      parent_(graph_.vertex_count(), no_parent),
      weight_(folded.weight),
      vertex_count_(graph_.vertex_count()),
      core_size_(folded.core.vertex_count()),
      label_(graph_.vertex_count()) {
  for (Vertex v = 0; v < core_size_; ++v) core_degree_[v] = folded.core.degree(v);
  tree_edges_.reserve(vertex_count_);
  for (EdgeId edge = first_core_edge_count_; edge < graph_.edge_count(); ++edge) {
    role_[edge] = Role::tree;
    parent_[ends(edge).source] = ends(edge).target;
    tree_edges_.push_back({edge, ends(edge).source});
  }
}

Snapshot ShrinkingGraph::snapshot() const {
  std::vector<Edge> edges;
  std::vector<EdgeId> positions;
  edges.reserve(first_core_edge_count_);
  positions.reserve(first_core_edge_count_);
  for (EdgeId edge = 0; edge < first_core_edge_count_; ++edge) {
    if (!is_in_core(edge)) continue;
    edges.push_back(ends(edge));
    positions.push_back(edge);
  }
  return {Graph(first_core_size(), std::move(edges)), std::move(positions)};
}

std::optional<ShrinkingGraph::Side> ShrinkingGraph::smaller_side(EdgeId edge) {
  std::array<Side, 2> sides{Side{ends(edge).source, {ends(edge).source}},
                            Side{ends(edge).target, {ends(edge).target}}};
  std::array<std::size_t, 2> next{};
  label_[sides[0].end] = 1;
  label_[sides[1].end] = 2;
  bool sides_meet = false;
  std::size_t turn = 0;
  while (!sides_meet) {
    turn = sides[0].vertices.size() <= sides[1].vertices.size() ? 0 : 1;
    std::vector<Vertex>& found = sides[turn].vertices;
    if (next[turn] == found.size()) break;
    const Vertex v = found[next[turn]++];
    for (std::size_t i = 0; i < graph_.degree(v); ++i) {
      const EdgeId step = graph_.incident_edges(v)[i];
      const Vertex w = graph_.neighbours(v)[i];
      if (step == edge || !is_left(step)) continue;
      if (label_[w] == 0) {
        label_[w] = label_[v];
        found.push_back(w);
      }
      sides_meet |= label_[w] != label_[v];
    }
  }
  for (const Side& side : sides) {
    for (const Vertex v : side.vertices) label_[v] = 0;
  }
  return sides_meet ? std::nullopt : std::optional(std::move(sides[turn]));
}

Snapshot ShrinkingGraph::extract(std::span<const Vertex> vertices) {
  for (Vertex place = 0; place < vertices.size(); ++place) label_[vertices[place]] = place;
  std::vector<Edge> edges;
  std::vector<EdgeId> positions;
  for (const Vertex v : vertices) {
    for (const EdgeId edge : graph_.incident_edges(v)) {
      if (!is_left(edge) || ends(edge).source != v) continue;
      edges.push_back({label_[v], label_[ends(edge).target]});
      positions.push_back(edge);
    }
  }
  for (const Vertex v : vertices) label_[v] = 0;
  return {Graph(static_cast<Vertex>(vertices.size()), std::move(edges)), std::move(positions)};
}

void ShrinkingGraph::remove_edge(EdgeId edge) { leave_core(edge, Role::gone); }

bool ShrinkingGraph::holds_core(const Side& side, EdgeId bridge) const {
  return role_[bridge] == Role::tree && side.end != child_end(bridge);
}

Vertex ShrinkingGraph::drop_side(const Side& side, Vertex anchor) {
  const auto lost = static_cast<Vertex>(side.vertices.size());
  vertex_count_ -= lost;
  for (const Vertex v : side.vertices) core_size_ -= is_core_vertex(v) ? 1 : 0;
  if (is_core_vertex(side.end)) return anchor;  // it was no part of the anchor's weight
  for (;; anchor = parent_[anchor]) {
    weight_[anchor] -= lost;
    if (is_core_vertex(anchor)) return anchor;
  }
}

std::vector<EdgeId> ShrinkingGraph::fold_from(Vertex v) {
  std::vector<EdgeId> folded;
  for (; core_degree_[v] == 1; v = parent_[v]) {
    const EdgeId edge =
        *std::ranges::find_if(graph_.incident_edges(v), [&](EdgeId e) { return is_in_core(e); });
    leave_core(edge, Role::tree);
    parent_[v] = ends(edge).source == v ? ends(edge).target : ends(edge).source;
    weight_[parent_[v]] += weight_[v];
    --core_size_;
    tree_edges_.push_back({edge, v});
    folded.push_back(edge);
  }
  return folded;
}

void ShrinkingGraph::score_trees(std::span<double> scores) {
  std::erase_if(tree_edges_, [&](TreeEdge tree) { return !is_left(tree.edge); });
  for (const auto [edge, child] : tree_edges_) scores[edge] = bridge_score(weight_[child], vertex_count_);
}

double ShrinkingGraph::tree_score(EdgeId edge) const {
  return bridge_score(weight_[child_end(edge)], vertex_count_);
}

Vertex ShrinkingGraph::child_end(EdgeId tree_edge) const {
  const auto [source, target] = ends(tree_edge);
  return parent_[source] == target ? source : target;
}

void ShrinkingGraph::leave_core(EdgeId edge, Role role) {
  if (is_in_core(edge)) {
    --core_degree_[ends(edge).source];
    --core_degree_[ends(edge).target];
  }
  role_[edge] = role;
}

}  // namespace betwixt::tuned
