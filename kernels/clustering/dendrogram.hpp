#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/graph/components.hpp"

namespace betwixt {

struct Removal {
  EdgeId edge = 0;
  /// When it went; not divided by its weight.
  double betweenness = 0;
};

/// The clustering whose clusters are the components left after the first `removals` removals.
struct Cut {
  std::size_t removals = 0;
  std::uint32_t clusters = 0;
  /// 4m²Q, an integer, so that cuts compare exactly. With weights it is another multiple of Q.
  std::int64_t scaled_modularity = 0;
  /// Q, on the whole graph; 0 if it has no edges.
  double modularity = 0;
};

struct Dendrogram {
  std::vector<Removal> removals;
  /// The graph as it began, then one cut for each removal that split a component.
  std::vector<Cut> cuts;
  /// Gmean's threshold T; 0 if that rule was not set, or nothing was scored.
  double threshold = 0;
};

/// The edges that `removals` leave, with all the vertices. Throws std::invalid_argument for an edge that the
/// graph lacks or that is removed twice. O(n + m).
[[nodiscard]] Subgraph graph_after(const Graph& graph, std::span<const Removal> removals);

/// Finds the cuts that a removal order makes. `weights`, by edge, are for their modularity. O((n + m) log n).
[[nodiscard]] Dendrogram build_dendrogram(const Graph& graph, std::vector<Removal> removals,
                                          std::span<const double> weights = {});

/// The cut with the highest modularity; among equals, the one with the fewest clusters.
[[nodiscard]] Cut best_cut(const Dendrogram& dendrogram);

/// Each vertex's cluster at `cut`. O(n + m).
[[nodiscard]] Partition clusters_at(const Graph& graph, const Dendrogram& dendrogram, const Cut& cut);

}  // namespace betwixt
