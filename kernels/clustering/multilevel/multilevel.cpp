#include "kernels/clustering/multilevel/multilevel.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

#include "kernels/clustering/multilevel/division.hpp"
#include "kernels/clustering/multilevel/matching.hpp"
#include "kernels/clustering/multilevel/moves.hpp"
#include "kernels/clustering/multilevel/refinement.hpp"
#include "kernels/clustering/multilevel/residual.hpp"
#include "kernels/clustering/partition_scores.hpp"
#include "kernels/graph/edge_values.hpp"
#include "kernels/graph/induced.hpp"
#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

using multilevel::Similarity;

/// The graph or its residual, once the options are known to suit it.
Subgraph part_to_divide(const Graph& graph, const MultilevelOptions& options) {
  if (options.cohesion && !(*options.cohesion >= 0 && std::isfinite(*options.cohesion))) {
    throw std::invalid_argument("the cohesion threshold must be a number of at least 0");
  }
  if (graph.vertex_count() == 0) throw std::invalid_argument("the network has no vertices");
  Subgraph part = options.residual ? multilevel::residual_network(graph, options.hub_degree, options.core)
                                   : induced(graph, std::vector(graph.vertex_count(), true));
  const Vertex vertices = part.graph.vertex_count();
  if (vertices == 0) {
    throw std::invalid_argument("the residual network is empty: the vertices with a degree below " +
                                std::to_string(options.hub_degree) + " have no " +
                                std::to_string(options.core) +
                                "-core; raise the hub degree, lower the core, or cluster the whole network");
  }
  if (options.clusters && (*options.clusters < 1 || *options.clusters > vertices)) {
    throw std::invalid_argument("the number of clusters must be from 1 to " + std::to_string(vertices) +
                                (options.residual ? " (the residual's vertices)" : " (the vertices)") +
                                ", not " + std::to_string(*options.clusters));
  }
  return part;
}

struct Hierarchy {
  /// Finest first.
  std::vector<Similarity> levels;
  /// `matchings[i]` maps the vertices of level i to those of level i + 1.
  std::vector<Partition> matchings;
};

Hierarchy coarsen(const Graph& graph, std::span<const double> weights, const MultilevelOptions& options) {
  // Below 50 there is no time left to save, and merging would only hide small clusters.
  const Vertex fewest = std::max(options.clusters.value_or(0), Vertex{50});
  Random random(options.seed);
  Hierarchy hierarchy;
  hierarchy.levels.push_back(multilevel::similarity_of(graph, options.diagonal, weights));
  while (hierarchy.matchings.size() < options.levels) {
    const Similarity& fine = hierarchy.levels.back();
    Partition matching = multilevel::match(fine, options.matching, random);
    // A star loses one vertex a level, and would be stored once for each.
    const bool stalled = matching.group_count > fine.vertex_count() - fine.vertex_count() / 100 - 1;
    if (matching.group_count < fewest || stalled) break;
    hierarchy.levels.push_back(multilevel::contracted(fine, matching));
    hierarchy.matchings.push_back(std::move(matching));
  }
  return hierarchy;
}

Partition decoarsen(const Hierarchy& hierarchy, Partition clusters, Refinement method,
                    const std::function<void()>& on_step) {
  clusters = multilevel::refine(hierarchy.levels.back(), std::move(clusters), method, on_step);
  for (std::size_t level = hierarchy.matchings.size(); level-- > 0;) {
    Partition finer{hierarchy.matchings[level].group_of, clusters.group_count};
    for (std::uint32_t& group : finer.group_of) group = clusters.group_of[group];
    clusters = multilevel::refine(hierarchy.levels[level], std::move(finer), method, on_step);
  }
  return partition_from_labels(clusters.group_of);
}

}  // namespace

MultilevelClustering multilevel_clustering(const Graph& graph, const MultilevelOptions& options,
                                           const std::vector<double>& weights,
                                           const std::function<void()>& on_step) {
  require_edge_values(graph, weights, "weight");
  MultilevelClustering result;
  auto end_phase = [&result, phase = std::size_t{0}, start = steady_seconds()]() mutable {
    const double now = steady_seconds();
    result.phase_seconds[phase++] = now - std::exchange(start, now);
  };

  Subgraph part = part_to_divide(graph, options);
  result.vertices = std::move(part.parent_vertex);
  end_phase();

  const Hierarchy hierarchy = coarsen(part.graph, values_at(weights, part.parent_edge), options);
  for (const Similarity& level : hierarchy.levels) result.level_sizes.push_back(level.vertex_count());
  end_phase();

  multilevel::CoarseClusters coarse = multilevel::divide(hierarchy.levels.back(), options, on_step);
  result.unconverged = coarse.unconverged;
  end_phase();

  result.partition = decoarsen(hierarchy, std::move(coarse.clusters), options.refinement, on_step);
  result.objective = multilevel::MovingClusters(hierarchy.levels.front(), result.partition).objective();
  end_phase();

  if (options.residual && options.put_back) {
    result.partition = multilevel::put_back(graph, result.vertices, result.partition, weights);
    result.vertices.resize(graph.vertex_count());
    std::iota(result.vertices.begin(), result.vertices.end(), 0);
    end_phase();
  }
  return result;
}

void require_feasible(const Graph& graph, const MultilevelOptions& options) {
  part_to_divide(graph, options);
}

}  // namespace betwixt
