#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "kernels/graph/components.hpp"
#include "kernels/graph/graph.hpp"

namespace betwixt {

/// A graph with its vertices' names and what reading it came across. Edges are in input order.
struct Network {
  Graph graph;
  std::vector<std::string> names;
  std::string format;
  std::uint64_t self_loops = 0;
  std::uint64_t duplicates = 0;
  /// Things that the user should hear once, such as weights that were ignored.
  std::vector<std::string> notices;
  /// Strengths and distances, by EdgeId: positive and finite, and empty unless they were asked for.
  std::vector<double> weights;
  std::vector<double> lengths;
};

/// Keeps the largest component, and adds a notice of what that left out, if anything.
[[nodiscard]] Network keep_largest_component(Network network);

/// Keeps only `part` of its graph, with those vertices' names and those edges' values.
[[nodiscard]] Network restricted_to(Network network, Subgraph part);

}  // namespace betwixt
