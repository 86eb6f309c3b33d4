#include "drivers/networks/network/network.hpp"

#include <fmt/format.h>

#include <utility>

#include "kernels/graph/components.hpp"
#include "kernels/graph/edge_values.hpp"

namespace betwixt {

Network keep_largest_component(Network network) {
  Subgraph largest = largest_component(network.graph);
  const Graph& whole = network.graph;
  if (largest.graph.vertex_count() == whole.vertex_count()) return network;

  network.notices.push_back(
      fmt::format("using the largest component, which leaves out {} of {} vertices and {} of {} edges",
                  whole.vertex_count() - largest.graph.vertex_count(), whole.vertex_count(),
                  whole.edge_count() - largest.graph.edge_count(), whole.edge_count()));
  return restricted_to(std::move(network), std::move(largest));
}

Network restricted_to(Network network, Subgraph part) {
  std::vector<std::string> names;
  names.reserve(part.parent_vertex.size());
  for (const Vertex vertex : part.parent_vertex) names.push_back(std::move(network.names[vertex]));
  network.names = std::move(names);
  network.weights = values_at(network.weights, part.parent_edge);
  network.lengths = values_at(network.lengths, part.parent_edge);
  network.graph = std::move(part.graph);
  return network;
}

}  // namespace betwixt
