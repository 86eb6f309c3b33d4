#include "drivers/harness/experiment/plan/beyond_machine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/harness/launch/callgrind.hpp"
#include "drivers/harness/predict/simulator.hpp"

namespace betwixt {
namespace {

std::string why_not_predicted(const Point& point, const Platform& platform,
                              const PredictionChoice& prediction) {
  const KernelEntry& kernel = *find_kernel(point.kernel);
  if (std::string reason = platform.why_too_small(point.ranks, point.threads); !reason.empty()) return reason;
  if (kernel.uses_ranks && kernel.make_over == nullptr && prediction.replays(point))
    return R"(the kernel cannot replay a recording; set "simulated_costs" to "timed-on-host")";
  if (platform.counts_cycles()) {
    if (find_engine(point.engine)->uses_vectors || !prediction.replays(point))
      return fmt::format(
          "{} is described in cycles, which suits only recordings of an engine without vector code",
          platform.name);
    if (std::string reason = why_no_valgrind(); !reason.empty()) return reason;
  }
  return kernel.uses_ranks ? why_no_simulator() : "";
}

/// Threads that no node of the sweep's platforms holds are modelled on one that holds any number.
bool needs_wide_node(const KernelEntry& kernel, const Sweep& sweep, const std::vector<Platform>& platforms) {
  const int most = std::ranges::max(sweep.processors);
  return !kernel.uses_ranks && std::ranges::none_of(platforms, [&](const Platform& platform) {
    return std::ranges::count(sweep.platforms, platform.name) > 0 && platform.holds(1, most);
  });
}

}  // namespace

bool can_be_predicted(const KernelEntry& kernel) {
  return kernel.uses_ranks ? !kernel.uses_threads || kernel.make_over != nullptr
                           : kernel.modelled_as.has_value();
}

std::vector<Candidate> predicted_points(Point point, const Sweep& sweep, const Experiment& experiment) {
  const KernelEntry& kernel = *find_kernel(point.kernel);
  const bool widens = needs_wide_node(kernel, sweep, experiment.platforms);
  point.basis = kernel.uses_threads ? Basis::modelled : Basis::simulated;
  std::vector<Candidate> candidates;
  for (const Platform& platform : experiment.platforms) {
    if (std::ranges::count(sweep.platforms, platform.name) == 0 && !(widens && platform.name == wide_node))
      continue;
    const bool validates = platform.name == this_machine;
    if ((validates || widens) && !platform.holds(point.ranks, point.threads)) continue;
    // One processor has no second one to measure sharing with.
    if (validates && !platform.holds(2, 1)) continue;
    point.platform = platform.name;
    point.network.clear();
    if (std::string reason = why_not_predicted(point, platform, experiment.prediction); !reason.empty()) {
      candidates.push_back({{point}, std::move(reason)});
      continue;
    }
    std::vector<std::string> networks{""};
    if (kernel.uses_ranks && platform.has_assumed_network())
      networks.insert(networks.end(), sweep.network_variants.begin(), sweep.network_variants.end());
    const bool as_measured = validates && !experiment.prediction.replays(point);
    for (const std::string& network : networks) {
      point.network = network;
      for (const Point& one : {sequential_twin(point), on_one_processor(point), point}) {
        candidates.push_back({{one, as_measured ? sweep.repetitions : sweep.simulated_repetitions,
                               as_measured ? sweep.warmups : 0}});
      }
    }
  }
  return candidates;
}

void even_out_replays(Workload& workload, const PredictionChoice& prediction) {
  auto groups = static_cast<int>(RecordingOptions{}.groups);
  for (const PlannedPoint& planned : workload.points) {
    if (prediction.replays(planned.point)) groups = std::max(groups, planned.repetitions);
  }
  for (PlannedPoint& planned : workload.points) {
    if (prediction.replays(planned.point)) planned.repetitions = groups;
  }
}

void skip_what_cannot_fit(Plan& plan, const Experiment& experiment,
                          const std::vector<MeasuredNetwork>& datasets, std::uint64_t memory_bytes) {
  for (Workload& workload : plan.workloads) {
    if (!workload.task.definition) continue;
    const Graph& graph = find_labelled(datasets, workload.dataset.label)->network.graph;
    std::erase_if(workload.points, [&](const PlannedPoint& planned) {
      const Point& point = planned.point;
      if (!is_predicted(point.basis)) return false;
      const Execution how{
          .engine = point.engine, .ranks = point.ranks, .memory_budget = experiment.memory_budget};
      const std::string reason =
          experiment.prediction.replays(point)
              ? why_replay_cannot_fit(graph, point.ranks, memory_bytes)
              : why_ranks_cannot_fit(graph, *workload.task.definition, how, memory_bytes);
      if (!reason.empty() && point.network.empty()) plan.skipped.push_back({point, reason});
      return !reason.empty();
    });
  }
}

}  // namespace betwixt
