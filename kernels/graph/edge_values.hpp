#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "kernels/graph/graph.hpp"

// Weights and lengths lie beside a graph, as a number for each EdgeId. An empty list means that it has none.
namespace betwixt {

/// Throws std::invalid_argument unless `values` is empty, or has a number for each edge from 1e-280 to 1e280,
/// so that no sum or quotient overflows. `kind` is "weight" or "length".
void require_edge_values(const Graph& graph, std::span<const double> values, std::string_view kind);

/// The values at these places, such as a subgraph's `parent_edge`; empty if `values` is.
template <typename Value>
[[nodiscard]] std::vector<Value> values_at(const std::vector<Value>& values,
                                           std::span<const std::uint32_t> places) {
  std::vector<Value> picked;
  if (values.empty()) return picked;
  picked.reserve(places.size());
  for (const std::uint32_t place : places) picked.push_back(values[place]);
  return picked;
}

}  // namespace betwixt
