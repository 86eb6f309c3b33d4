#include "kernels/graph/search.hpp"

namespace betwixt {

SearchTree breadth_first_search(const Graph& graph, Vertex source) {
  SearchTree tree{.distance = std::vector(graph.vertex_count(), unreachable)};
  tree.order.reserve(graph.vertex_count());
  tree.order.push_back(source);
  tree.distance[source] = 0;
  for (std::size_t next = 0; next < tree.order.size(); ++next) {
    const Vertex v = tree.order[next];
    for (const Vertex w : graph.neighbours(v)) {
      if (tree.distance[w] != unreachable) continue;
      tree.distance[w] = tree.distance[v] + 1;
      tree.order.push_back(w);
    }
  }
  return tree;
}

}  // namespace betwixt
