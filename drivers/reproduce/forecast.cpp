#include "drivers/reproduce/forecast.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/answer_check.hpp"
#include "drivers/reproduce/whole_run.hpp"
#include "kernels/generators/model_table.hpp"

namespace betwixt {
namespace {

// Rules of thumb from the DIP networks.
constexpr double launch_seconds = 0.2;

double work_of(const Graph& graph) { return pass_work(graph.vertex_count(), graph.edge_count()); }

}  // namespace

Forecast::Forecast() {
  const Graph probe = generate({.vertices = 2000});
  for (const char* engine : {"reference", "tuned"}) {
    seconds_per_work_[engine] =
        compute(probe, edge_betweenness_task(), {.engine = engine}).seconds / work_of(probe);
  }
}

double Forecast::sequential_seconds(const Graph& graph, const Task& task, const std::string& engine) const {
  const TaskCost cost = task.cost(graph);
  return work_of(graph) * (engine == "tuned" || !task.uses_engine()
                               ? seconds_per_work_.at("tuned") * cost.tuned_passes
                               : seconds_per_work_.at("reference") * cost.reference_passes);
}

double Forecast::clustering_seconds(const Graph& graph) const {
  return sequential_seconds(graph, *girvan_newman_task(), "tuned");
}

double Forecast::plan_seconds(const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
                              const PredictionChoice& prediction, int strata) const {
  double seconds = 0;
  for (const Workload& workload : plan.workloads) {
    const Graph& graph = find_labelled(datasets, workload.dataset.label)->network.graph;
    const Task& task = *workload.task.definition;
    const auto whole_run = [&](const std::string& engine) {
      return prediction.recorded_sources ? 0 : sequential_seconds(graph, task, engine);
    };
    seconds += whole_run(baseline_engine(graph, task));
    std::set<std::string> recorded;
    for (const auto& [point, repetitions, warmups] : workload.points) {
      if (!prediction.replays(point)) {
        // A simulated point does all its work on one processor.
        const double run =
            whole_run(point.engine) / (point.basis == Basis::measured ? point.processors() : 1);
        seconds += repetitions * ((1 + warmups) * run + launch_seconds);
        continue;
      }
      if (point.processors() > 1) seconds += 2 * launch_seconds;
      // The answer is found for the recording, and about once more, by ranks or by a team.
      if (recorded.insert(point.engine).second)
        seconds += 2 * whole_run(point.engine) + prediction.recording_seconds;
    }
  }
  return strata > 0 ? seconds * (strata + 1) * draws_per_stratum : seconds;
}

}  // namespace betwixt
