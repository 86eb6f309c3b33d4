#pragma once

#include <vector>

#include "kernels/graph/components.hpp"

namespace betwixt {

/// The vertices that are `kept`, and the edges among them. O(n + m).
[[nodiscard]] Subgraph induced(const Graph& graph, const std::vector<bool>& kept);

}  // namespace betwixt
