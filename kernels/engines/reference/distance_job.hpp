#pragma once

#include "kernels/engines/engine.hpp"

namespace betwixt::reference {

/// A breadth-first search from every vertex, one source to a unit. O(n m).
[[nodiscard]] DistanceTotals distance_totals(const Graph& graph, Kernel& kernel);

}  // namespace betwixt::reference
