#pragma once

#include <vector>

#include "kernels/engines/scored.hpp"
#include "kernels/graph/graph.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt::reference {

/// Runs Brandes's algorithm from every vertex, one source to a unit. O(n m).
[[nodiscard]] std::vector<double> betweenness(const Graph& graph, Scored scored, Kernel& kernel);

}  // namespace betwixt::reference
