#include "kernels/graph/graph.hpp"

#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace betwixt {

Graph::Graph(Vertex vertex_count, std::vector<Edge> edges)
    : edges_(std::move(edges)), first_arc_(std::size_t{vertex_count} + 1, 0) {
  if (edges_.size() > std::numeric_limits<std::uint32_t>::max() / 2) {
    throw std::invalid_argument("a graph holds fewer than 2^31 edges");
  }
  for (const auto [source, target] : edges_) {
    if (source >= vertex_count || target >= vertex_count) {
      throw std::invalid_argument("an edge names a vertex that the graph does not have");
    }
    if (source == target) throw std::invalid_argument("a graph holds no self-loops; drop them first");
    ++first_arc_[source + 1];
    ++first_arc_[target + 1];
  }
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
  heads_.resize(2 * edges_.size());
  arc_edges_.resize(2 * edges_.size());
  std::vector<std::uint32_t> next_arc = first_arc_;
  for (EdgeId id = 0; id < edge_count(); ++id) {
    const auto [source, target] = edges_[id];
    heads_[next_arc[source]] = target;
    arc_edges_[next_arc[source]++] = id;
    heads_[next_arc[target]] = source;
    arc_edges_[next_arc[target]++] = id;
  }
}

}  // namespace betwixt
