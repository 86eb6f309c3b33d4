#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "kernels/clustering/dendrogram.hpp"

namespace betwixt {

/// Joins two nodes of a tree. With n vertices, those below n are its leaves, and merge i is node n + i.
struct Merge {
  std::size_t left = 0;
  std::size_t right = 0;
  std::size_t height = 0;
  /// The leaves below it.
  Vertex size = 0;
};

/// A dendrogram read from the leaves up: n - 1 merges, of heights that never fall. Of R removals, number r
/// (from 1) splits at height R + 1 - r, so the clusters after k removals are those joined up to height R - k.
/// What a stopped run left whole joins at 0, and the graph's components at R + 1. O(n + m log n).
[[nodiscard]] std::vector<Merge> merge_tree(const Graph& graph, std::span<const Removal> removals);

}  // namespace betwixt
