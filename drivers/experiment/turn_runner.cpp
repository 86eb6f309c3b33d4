#include "drivers/experiment/turn_runner.hpp"

#include "drivers/cli/tie_rule.hpp"
#include "drivers/measure/worker_launcher.hpp"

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

RunRecord TurnRunner::run(const Turn& turn) {
  auto& [graph, task, check] = prepared_.at(turn.workload);
  RunRecord record{.point = turn.planned->point, .repetition = turn.repetition};
  const auto launcher = launcher_for(record.point);
  try {
    TrialResult result = launcher->launch(graph, trial_for(*turn.planned, task));
    record.checked_against = check.baseline_name();
    const bool by_peer = record.point.kernel == peer_kernel;
    if (const Fault fault = by_peer ? check.fault_in_peer(result.answer) : check.fault_in(result.answer)) {
      record.status = run_status::wrong_answer;
      record.message = *fault;
    } else {
      record.measurement = std::move(result.measurement);
    }
  } catch (const TimeLimitError& error) {
    record.status = run_status::timed_out;
    record.message = error.what();
  } catch (const RunError& error) {
    record.status = run_status::failed;
    record.message = error.what();
  }
  return record;
}

}  // namespace betwixt
