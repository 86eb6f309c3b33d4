#include "drivers/harness/tasks/valued_task.hpp"

#include <fmt/format.h>

#include "kernels/graph/edge_values.hpp"

namespace betwixt {

std::string why_values_do_not_apply(const Task& task, const ReadOptions& options) {
  if (!options.weights.empty() && !task.takes_weights()) {
    return fmt::format(
        "weights are strengths, which do not change shortest paths or {}; for distances, use --lengths",
        task.name());
  }
  if (!options.lengths.empty() && !task.takes_lengths())
    return fmt::format("lengths are distances, which {} does not use; for similarities, use --weights",
                       task.name());
  return {};
}

TaskPtr with_values(TaskPtr task, const Network& network) {
  if (task->takes_weights()) task->weights = network.weights;
  if (task->takes_lengths()) task->lengths = network.lengths;
  try {
    require_edge_values(network.graph, task->weights, "weight");
    require_edge_values(network.graph, task->lengths, "length");
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  return task;
}

}  // namespace betwixt
