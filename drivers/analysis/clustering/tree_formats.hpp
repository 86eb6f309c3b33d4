#pragma once

#include <span>
#include <string>

#include "kernels/clustering/merge_tree.hpp"

namespace betwixt {

/// A linkage matrix for scipy.cluster.hierarchy, as numpy.loadtxt reads it.
[[nodiscard]] std::string to_linkage(std::span<const Merge> merges);

/// Merges of one height become one node with many children. `names` has one for each leaf, at least one.
[[nodiscard]] std::string to_newick(std::span<const Merge> merges, std::span<const std::string> names);

}  // namespace betwixt
