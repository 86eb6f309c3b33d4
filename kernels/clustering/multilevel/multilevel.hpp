#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "kernels/clustering/multilevel/options.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt {

inline constexpr std::array<std::string_view, 5> multilevel_phase_names{
    "residual", "coarsening", "partitioning", "refinement", "put-back"};

struct MultilevelClustering {
  /// The vertices that have a cluster, ascending: all, unless a residual was taken and nothing put back.
  std::vector<Vertex> vertices;
  /// `partition.group_of[i]` is the cluster of `vertices[i]`.
  Partition partition;
  /// The number of vertices at each level, from the graph or its residual to the coarsest.
  std::vector<Vertex> level_sizes;
  /// The MinMaxCut objective on the graph or its residual, before anything is put back.
  double objective = 0;
  /// Eigenvectors that the solver did not find to its tolerance; an approximation stood in for each.
  std::uint32_t unconverged = 0;
  /// In the order of `multilevel_phase_names`.
  std::array<double, multilevel_phase_names.size()> phase_seconds{};
};

/// Coarsens the graph by matchings, divides the coarsest by MinMaxCut, and refines the clusters on the way
/// back (Oliveira and Seok 2006). One thread; the same graph and options give the same answer. Throws
/// std::invalid_argument, in words for a user, if an option is out of range, the residual is empty or there
/// are fewer vertices than `clusters`. `weights` are similarities, by edge. `on_step`, if set, is
/// called between the steps of the work, and what it throws ends the run.
[[nodiscard]] MultilevelClustering multilevel_clustering(const Graph& graph, const MultilevelOptions& options,
                                                         const std::vector<double>& weights = {},
                                                         const std::function<void()>& on_step = {});

/// Throws what `multilevel_clustering` would, in O(n + m).
void require_feasible(const Graph& graph, const MultilevelOptions& options);

}  // namespace betwixt
