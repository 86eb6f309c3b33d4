#include "drivers/experiment/turn_runner.hpp"

#include <algorithm>

#include "drivers/experiment/beyond_machine.hpp"
#include "drivers/io/tie_rule.hpp"
#include "drivers/measure/simulator.hpp"

namespace betwixt {

void TurnRunner::compute_baseline(const Workload& workload) {
  const Network& network = find_labelled(datasets_, workload.dataset.label)->network;
  const TaskChoice& choice = workload.task;
  const Task task{choice.kind, choice.stop, tie_ranks(network, {choice.ties, choice.seed})};
  prepared_.emplace(&workload,
                    Prepared{network.graph, task,
                             AnswerCheck(network.graph, task, {.memory_budget = experiment_.memory_budget})});
}

std::unique_ptr<Launcher> TurnRunner::launcher_for(const Point& point) const {
  if (point.basis == point_basis::simulated) {
    return std::make_unique<SimulatedLauncher>(with_network(platform_of(point), point.network));
  }
  for (const KnownPeer& known : plan_.peers) {
    if (point.kernel == peer_kernel && point.engine == known.peer.name)
      return std::make_unique<PeerLauncher>(known.peer);
  }
  return std::make_unique<WorkerLauncher>();
}

Trial TurnRunner::trial_for(const PlannedPoint& planned, const Task& task) const {
  const Point& point = planned.point;
  return {.task = task,
          .execution = {.kernel = point.kernel,
                        .engine = point.engine,
                        .ranks = point.ranks,
                        .threads = point.threads,
                        .shares = find_shares(point.shares).value_or(Shares::fixed),
                        .memory_budget = experiment_.memory_budget,
                        .vector_target = experiment_.vector_target},
          .warmups = planned.warmups,
          .time_limit_seconds = experiment_.time_limit_seconds};
}

const Platform& TurnRunner::platform_of(const Point& point) const {
  const auto found = std::ranges::find(platforms_, point.platform, &Platform::name);
  if (found == platforms_.end()) throw RunError("the manifest lacks the platform " + point.platform);
  return *found;
}

Point TurnRunner::source_of(Point point) const {
  if (point.basis == point_basis::modelled && shares_recording(point)) {
    // On one thread, `omp-coarse` takes the units in order, as the sequential kernel does.
    if (point.kernel == "sequential") point.kernel = "omp-coarse";
    point.threads = 1;
  }
  // Ranks on one node never use the network.
  if (!point.network.empty() && point.ranks <= platform_of(point).cores_per_node.value) point.network.clear();
  return point;
}

RunRecord TurnRunner::run(const Turn& turn) {
  const Point& point = turn.planned->point;
  PlannedPoint source = *turn.planned;
  source.point = source_of(point);
  const std::pair key(source.point, turn.repetition);
  if (!outcomes_.contains(key)) outcomes_.emplace(key, launch(*turn.workload, source));
  const Outcome& outcome = outcomes_.at(key);

  RunRecord record = outcome.record;
  record.point = point;
  record.repetition = turn.repetition;
  if (record.status == run_status::ok) record.measurement = outcome.measurements.at(point.threads);
  return record;
}

TurnRunner::Outcome TurnRunner::launch(const Workload& workload, const PlannedPoint& source) {
  auto& [graph, task, check] = prepared_.at(&workload);
  const Point& point = source.point;
  std::vector<int> thread_counts;
  for (const PlannedPoint& planned : workload.points) {
    if (source_of(planned.point) == point) thread_counts.push_back(planned.point.threads);
  }
  Outcome outcome;
  RunRecord& record = outcome.record;
  try {
    const Trial trial = trial_for(source, task);
    Answer answer;
    if (point.basis == point_basis::modelled) {
      Replay replay = WorkerLauncher().replay(graph, trial, thread_counts);
      answer = std::move(replay.answer);
      for (std::size_t i = 0; i < thread_counts.size(); ++i)
        outcome.measurements[thread_counts[i]] = replay.measurements.at(i);
    } else {
      TrialResult result = launcher_for(point)->launch(graph, trial);
      answer = std::move(result.answer);
      outcome.measurements[point.threads] = std::move(result.measurement);
    }
    record.checked_against = check.baseline_name();
    if (const Fault fault =
            point.kernel == peer_kernel ? check.fault_in_peer(answer) : check.fault_in(answer)) {
      record.status = run_status::wrong_answer;
      record.message = *fault;
    }
  } catch (const TimeLimitError& error) {
    record.status = run_status::timed_out;
    record.message = error.what();
  } catch (const RunError& error) {
    record.status = run_status::failed;
    record.message = error.what();
  }
  return outcome;
}

}  // namespace betwixt
