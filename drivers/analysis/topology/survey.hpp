#pragma once

#include <string>

#include "drivers/harness/trial/execution.hpp"
#include "drivers/networks/network/network.hpp"
#include "kernels/centrality/paths.hpp"
#include "kernels/topology/ranking.hpp"

namespace betwixt {

/// All that `betwixt topology` finds out about one network.
struct Survey {
  std::string label;
  Network network;
  NetworkTopology topology;
  DistanceSummary distances;
  BottleneckRule rule;
  Bottlenecks bottlenecks;
  Execution execution;
  /// Wall time from the graph to all of the above, without starting MPI.
  double seconds = 0;
};

/// Betweenness and distances are found by `execution`. Throws InputError for a network without edges, and
/// as `compute` does.
[[nodiscard]] Survey survey_network(std::string label, Network network, const BottleneckRule& rule,
                                    const Execution& execution,
                                    const ProgressCallback& betweenness_progress = {},
                                    const ProgressCallback& distance_progress = {});

/// Such as "degree at most 7, betweenness in the top 10%".
[[nodiscard]] std::string bottleneck_condition(const Survey& survey);

[[nodiscard]] std::string to_json(const Survey& survey);

}  // namespace betwixt
