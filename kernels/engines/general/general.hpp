#pragma once

#include <memory>
#include <vector>

#include "kernels/centrality/paths.hpp"

// What the engines cannot do: lengths, subsets and samples. Callers check the arguments.
namespace betwixt::general {

[[nodiscard]] std::vector<double> betweenness(const Graph& graph, const PathChoice& paths, Scored scored,
                                              Kernel& kernel);

/// Throws std::invalid_argument for a sample of the wrong size.
[[nodiscard]] BetweennessEstimate estimate(const Graph& graph, const PathChoice& paths, Scored scored,
                                           SourceSample sample, Kernel& kernel);

/// As DistanceTotals.
struct Distances {
  std::vector<double> farness;
  double longest = 0;
};
[[nodiscard]] Distances distances(const Graph& graph, const std::vector<double>& lengths, Kernel& kernel);

/// As Engine::score_components. A removal costs a whole pass over its component. An edge that is longer than
/// some way round it scores 0.
[[nodiscard]] std::vector<std::unique_ptr<ScoredComponent>> score_components(
    const Graph& graph, const std::vector<double>& lengths, Kernel& kernel);

}  // namespace betwixt::general
