#pragma once

#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt::tuned {

/// Some of a component's edges as they stand.
struct Snapshot {
  Graph graph;
  /// For each of the graph's edges, its place among the component's scores.
  std::vector<EdgeId> position;
};

}  // namespace betwixt::tuned
