#pragma once

#include <vector>

#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt::tuned {

/// Both are in the folded graph's numbering. The core is searched; the trees are counted.
[[nodiscard]] std::vector<double> vertex_betweenness(const FoldedGraph& folded, Kernel& kernel);
[[nodiscard]] std::vector<double> edge_betweenness(const FoldedGraph& folded, Kernel& kernel);

}  // namespace betwixt::tuned
