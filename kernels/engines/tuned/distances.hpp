#pragma once

#include "kernels/engines/engine.hpp"

namespace betwixt::tuned {

/// For a connected graph. O(n m / 512) for each level of a shallow one, and O(n m) for a deep one.
[[nodiscard]] DistanceTotals distance_totals(const Graph& connected, Kernel& kernel);

}  // namespace betwixt::tuned
