#pragma once

#include <cstdint>
#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt {

/// Every vertex's group, numbered from 0 in the order of each group's lowest vertex.
struct Partition {
  std::vector<std::uint32_t> group_of;
  std::uint32_t group_count = 0;
};

/// A part of a graph, with the way back. Vertices and edges keep their relative order.
struct Subgraph {
  Graph graph;
  std::vector<Vertex> parent_vertex;
  std::vector<EdgeId> parent_edge;
};

/// O(n + m). An isolated vertex is a component.
[[nodiscard]] Partition connected_components(const Graph& graph);

/// The number of vertices in each group.
[[nodiscard]] std::vector<Vertex> group_sizes(const Partition& partition);

/// The component with the most vertices; among equals, the one with the lowest vertex. O(n + m).
[[nodiscard]] Subgraph largest_component(const Graph& graph);

/// Every component that has an edge. O(n + m).
[[nodiscard]] std::vector<Subgraph> split_components(const Graph& graph);

}  // namespace betwixt
