#pragma once

#include "drivers/harness/tasks/task.hpp"
#include "kernels/centrality/centrality.hpp"
#include "kernels/centrality/paths.hpp"
#include "kernels/clustering/girvan_newman.hpp"
#include "kernels/clustering/multilevel/multilevel.hpp"

// A line for each task: the function, in the task's file, that makes it with its default options.
#define BETWIXT_TASKS(TASK)   \
  TASK(betweenness_task)      \
  TASK(edge_betweenness_task) \
  TASK(closeness_task)        \
  TASK(diameter_task)         \
  TASK(girvan_newman_task)    \
  TASK(gmean_task)            \
  TASK(multilevel_task)

namespace betwixt {

#define BETWIXT_DECLARE_TASK(make) [[nodiscard]] TaskPtr make();
BETWIXT_TASKS(BETWIXT_DECLARE_TASK)

[[nodiscard]] Names task_names();
/// Throws InputError for an unknown name.
[[nodiscard]] TaskPtr make_task(std::string_view name);
/// Another task with the same options.
[[nodiscard]] TaskPtr with_same_options(const TaskPtr& task);

struct TaskOption {
  FieldRule rule;
  PlainValue value;
};
[[nodiscard]] std::vector<TaskOption> options_of(const TaskPtr& task);

/// The name, then any options that are not the defaults: "girvan-newman(max_removals=20)".
[[nodiscard]] std::string label_of(const TaskPtr& task);

// For the commands and papers that are about these two methods. The last two give nothing for another task.
[[nodiscard]] TaskPtr girvan_newman_task(GirvanNewmanOptions options);
[[nodiscard]] TaskPtr multilevel_task(const MultilevelOptions& options);
[[nodiscard]] std::optional<StopRule> stop_rule_of(const Task& task);
[[nodiscard]] std::optional<MultilevelOptions> multilevel_options_of(const Task& task);

/// The paths that a betweenness task counts, as in PathChoice. With a sample, it answers a
/// BetweennessEstimate.
struct CountedPaths {
  std::optional<std::vector<Vertex>> sources;
  std::optional<std::vector<Vertex>> targets;
  std::optional<SourceSample> sample;
};
[[nodiscard]] TaskPtr betweenness_task(Scored scored, CountedPaths counted);

/// The answer of the three centralities: per vertex, or per edge for edge betweenness. Not normalised.
using Scores = std::vector<double>;

}  // namespace betwixt
