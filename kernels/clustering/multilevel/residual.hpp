#pragma once

#include <cstdint>
#include <span>

#include "kernels/graph/components.hpp"

namespace betwixt::multilevel {

/// Drops the vertices with `hub_degree` or more neighbours, and takes the `core`-core of the rest. O(n + m).
[[nodiscard]] Subgraph residual_network(const Graph& graph, std::uint32_t hub_degree, std::uint32_t core);

/// Extends the `clusters` of `clustered` to the whole graph, outwards a step at a time: a vertex joins the
/// cluster that holds most of its neighbours (by `weights`, if any) one step further in, and among equals the
/// one that began smallest. A component without a clustered vertex becomes a cluster of its own. O(n + m log
/// m).
[[nodiscard]] Partition put_back(const Graph& graph, std::span<const Vertex> clustered,
                                 const Partition& clusters, std::span<const double> weights = {});

}  // namespace betwixt::multilevel
