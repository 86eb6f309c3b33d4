#pragma once

#include <span>
#include <vector>

#include "kernels/graph/components.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt::general {

/// An edge of a tree that hangs from the core.
struct Branch {
  Vertex child = 0;
  Vertex parent = 0;
  EdgeId edge = 0;
};

/// The part of a graph that searches must enter: its 2-core. Every path from a tree leaves through its root,
/// so the trees need only sums. A component that is a tree has no vertex here.
struct SearchedCore : Subgraph {
  /// By arc of the core; empty without lengths.
  std::vector<double> arc_lengths;
  double tolerance = 0;
  /// In the whole graph's numbers, children first.
  std::vector<Branch> branches;

  /// Adds to each vertex's value those of all that hang from it.
  [[nodiscard]] std::vector<double> with_descendants(std::vector<double> values) const;
  /// Spreads `job` over the kernel's processors, unless the core is too small for that to pay.
  void run(Job& job, Kernel& kernel, std::span<double> sums) const;
};

/// With a `tolerance` of 0 the trees stay in, as starting from a root would round the sums differently.
[[nodiscard]] SearchedCore core_to_search(const Graph& graph, const std::vector<double>& lengths,
                                          double tolerance);

}  // namespace betwixt::general
