#include "kernels/graph/induced.hpp"

#include <utility>

namespace betwixt {

Subgraph induced(const Graph& graph, const std::vector<bool>& kept) {
  Subgraph part;
  std::vector<Vertex> place(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!kept[v]) continue;
    place[v] = static_cast<Vertex>(part.parent_vertex.size());
    part.parent_vertex.push_back(v);
  }
  std::vector<Edge> edges;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [source, target] = graph.edges()[edge];
    if (!kept[source] || !kept[target]) continue;
    edges.push_back({place[source], place[target]});
    part.parent_edge.push_back(edge);
  }
  part.graph = Graph(static_cast<Vertex>(part.parent_vertex.size()), std::move(edges));
  return part;
}

}  // namespace betwixt
