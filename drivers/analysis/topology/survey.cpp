#include "drivers/analysis/topology/survey.hpp"

#include <fmt/format.h>

#include <chrono>

#include "drivers/base/system/errors.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/valued_task.hpp"

namespace betwixt {

Survey survey_network(std::string label, Network network, const BottleneckRule& rule,
                      const Execution& execution, const ProgressCallback& betweenness_progress,
                      const ProgressCallback& distance_progress) {
  if (network.graph.edge_count() == 0) throw InputError(fmt::format("{} has no edges", label));
  const Computed betweenness =
      compute(network.graph, with_values(betweenness_task(), network), execution, {}, betweenness_progress);
  const Computed distances =
      compute(network.graph, with_values(diameter_task(), network), execution, {}, distance_progress);
  const auto start = std::chrono::steady_clock::now();
  NetworkTopology topology = describe_topology(network.graph, as<Scores>(betweenness.answer));
  Bottlenecks bottlenecks = find_bottlenecks(topology, rule);
  const std::chrono::duration<double> rest = std::chrono::steady_clock::now() - start;
  return {.label = std::move(label),
          .network = std::move(network),
          .topology = std::move(topology),
          .distances = as<DistanceSummary>(distances.answer),
          .rule = rule,
          .bottlenecks = std::move(bottlenecks),
          .execution = execution,
          .seconds = betweenness.seconds + distances.seconds + rest.count()};
}

std::string bottleneck_condition(const Survey& survey) {
  const BottleneckRule& rule = survey.rule;
  return fmt::format("degree at most {}, {}", survey.bottlenecks.low_degree,
                     rule.least_betweenness
                         ? fmt::format("normalised betweenness at least {}", *rule.least_betweenness)
                         : fmt::format("betweenness in the top {}%", rule.top_percent));
}

}  // namespace betwixt
