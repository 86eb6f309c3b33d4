#include "drivers/harness/experiment/running/repetition_runner.hpp"

#include <algorithm>
#include <new>

#include "drivers/harness/experiment/description/variants.hpp"
#include "drivers/harness/launch/trial_process.hpp"
#include "drivers/harness/predict/simulator.hpp"
#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

Status status_of(const RunError& error) {
  if (dynamic_cast<const TimeLimitError*>(&error) != nullptr) return Status::timed_out;
  if (dynamic_cast<const OutOfMemoryError*>(&error) != nullptr) return Status::out_of_memory;
  if (dynamic_cast<const CrashError*>(&error) != nullptr) return Status::crashed;
  return Status::failed;
}

RunRecord record_of(const RunError& error) {
  const auto* ending = dynamic_cast<const ProcessEnding*>(&error);
  return {.status = status_of(error),
          .message = ending != nullptr ? ending->summary : error.what(),
          .error_output = ending != nullptr ? ending->error_output : ""};
}

/// How `action` ended, and how long it took.
RunRecord attempted(const std::function<void()>& action) {
  const double start = steady_seconds();
  RunRecord record;
  try {
    action();
  } catch (const WriteError&) {
    throw;  // no fault of this point's, which --resume can run once there is room
  } catch (const RunError& error) {
    record = record_of(error);
  }
  record.elapsed_seconds = steady_seconds() - start;
  return record;
}

}  // namespace

RepetitionRunner::Prepared& RepetitionRunner::prepare(const Workload& workload) {
  const std::pair key(workload.dataset.label, workload.task.label);
  if (const auto known = prepared_.find(key); known != prepared_.end()) return known->second;
  static const Network none;
  const Network& network =
      workload.has_network ? find_labelled(datasets_, workload.dataset.label)->network : none;
  const TaskPtr task = workload.task.definition ? prepared_task(workload, network) : nullptr;
  return prepared_.emplace(key, Prepared{network.graph, task}).first->second;
}

std::unique_ptr<Launcher> RepetitionRunner::launcher_for(const Point& point) const {
  if (point.basis == Basis::simulated) {
    return std::make_unique<SimulatedLauncher>(with_network(platform_of(point), point.network));
  }
  Cluster cluster = cluster_;
  cluster.shared_folder = folder_.path();
  if (point.kernel == program_kernel)
    return std::make_unique<ProgramLauncher>(
        in_variant(programs_.at(point.engine), find_variant(experiment_, point.variant)), cluster);
  for (const KnownPeer& known : plan_.peers) {
    if (point.kernel == peer_kernel && point.engine == known.peer.name)
      return std::make_unique<PeerLauncher>(known.peer, known.abilities.uses_ranks, cluster);
  }
  return std::make_unique<WorkerLauncher>(find_variant(experiment_, point.variant).worker,
                                          std::move(cluster));
}

Trial RepetitionRunner::trial_for(const PlannedPoint& planned, const TaskPtr& task, int repetition) const {
  const Point& point = planned.point;
  const Variant& variant = find_variant(experiment_, point.variant);
  Trial trial{.task = task,
              .execution = {.kernel = point.kernel,
                            .ranks = point.ranks,
                            .threads = point.threads,
                            .shares = find_named<Shares>(point.shares).value_or(Shares::fixed),
                            .memory_budget = experiment_.memory_budget,
                            .vector_target = variant.vector_target,
                            .outside_kernel_has_ranks = !point.shares.empty()},
              .warmups = planned.warmups,
              .placement = find_named<Placement>(variant.placement).value_or(Placement::compact),
              .time_limit_seconds = experiment_.time_limit_seconds,
              .environment = variant.environment};
  if (task && task->uses_engine()) trial.execution.engine = point.engine;
  if (!point.is_outside() && Precision::governs(point)) {
    trial.events = experiment_.counters;
    // The count is the same every time, and costs fifty runs.
    trial.counts_instructions = experiment_.instructions && repetition == 1;
  }
  return trial;
}

const Platform& RepetitionRunner::platform_of(const Point& point) const {
  const auto found = std::ranges::find(folder_.platforms(), point.platform, &Platform::name);
  if (found == folder_.platforms().end()) throw RunError("the manifest lacks the platform " + point.platform);
  return *found;
}

Point RepetitionRunner::source_of(Point point) const {
  // Ranks on one node never use the network.
  if (!point.network.empty() && point.ranks <= platform_of(point).ranks_per_node(point.threads))
    point.network.clear();
  return point;
}

RunRecord RepetitionRunner::make(const Repetition& run, const std::function<void()>& on_baseline) {
  PlannedPoint planned = *run.planned;
  planned.point = source_of(planned.point);
  const Repetition source{run.workload, &planned, run.repetition};
  const std::pair key(planned.point, run.repetition);
  RunRecord record;
  if (const auto known = predictions_.find(key); known != predictions_.end()) {
    record = known->second;
    record.elapsed_seconds = 0;
  } else {
    record = experiment_.prediction.replays(planned.point) ? replay(source, on_baseline)
                                                           : launch(source, on_baseline);
    if (is_predicted(planned.point.basis)) predictions_[key] = record;
  }
  record.point = run.planned->point;
  record.repetition = run.repetition;
  return record;
}

RunRecord RepetitionRunner::launch(const Repetition& source, const std::function<void()>& on_baseline) {
  const Prepared& prepared = prepare(*source.workload);
  const Point& point = source.planned->point;
  const auto entrant = [&](const PlannedPoint& partner) -> PairedRuns::Entrant {
    return {launcher_for(partner.point), trial_for(partner, prepared.task, source.repetition)};
  };
  TrialResult result;
  RunRecord record = attempted([&] {
    result = point.basis == Basis::paired
                 ? paired_.result_of(source, prepared.graph, entrant)
                 : launcher_for(point)->launch(prepared.graph,
                                               trial_for(*source.planned, prepared.task, source.repetition));
  });
  if (record.status != Status::ok) return record;
  const std::optional<double> elapsed = record.elapsed_seconds;
  record = judge(source, result.answer, on_baseline);
  record.elapsed_seconds = elapsed;
  record.notices = std::move(result.notices);
  if (record.status == Status::ok) record.measurement = std::move(result.measurement);
  return record;
}

RunRecord RepetitionRunner::replay(const Repetition& source, const std::function<void()>& on_baseline) {
  const Workload& workload = *source.workload;
  const Point& point = source.planned->point;
  std::vector<RunRecord> records;
  const RunRecord attempt = attempted([&] {
    records = recordings_.replay(workload, *find_labelled(datasets_, workload.dataset.label),
                                 trial_for(*source.planned, prepare(workload).task, source.repetition),
                                 with_network(platform_of(point), point.network),
                                 [&](const Answer& answer) { return judge(source, answer, on_baseline); });
  });
  // One replay gives all the repetitions, and one failure holds for them all.
  records.resize(source.planned->repetitions, records.empty() ? attempt : RunRecord(records.front()));
  for (int repetition = 1; repetition <= source.planned->repetitions; ++repetition)
    predictions_[{point, repetition}] = records[repetition - 1];
  RunRecord record = records.at(source.repetition - 1);
  record.elapsed_seconds = attempt.elapsed_seconds;
  return record;
}

RunRecord RepetitionRunner::judge(const Repetition& source, const Answer& answer,
                                  const std::function<void()>& on_baseline) {
  if (const Point& point = source.planned->point; point.kernel == program_kernel) {
    const Program& program = programs_.at(point.engine);
    const auto& mismatch = as<Fault>(answer);
    return {
        .status = mismatch ? Status::wrong_answer : Status::ok,
        .message = mismatch.value_or(""),
        .checked_against = program.expect ? fmt::format(R"(the pattern "{}")", program.expect->source()) : "",
        .is_unchecked = !program.expect,
        .is_process_time = !program.seconds || point.basis == Basis::paired};
  }
  auto& [graph, task, check] = prepare(*source.workload);
  try {
    if (!check) {
      on_baseline();
      check.emplace(AnswerCheck(graph, task, {.memory_budget = experiment_.memory_budget}));
    }
    const Fault fault =
        source.planned->point.kernel == peer_kernel ? check->fault_in_peer(answer) : check->fault_in(answer);
    return {.status = fault ? Status::wrong_answer : Status::ok,
            .message = fault.value_or(""),
            .checked_against = std::string(check->baseline_name())};
  } catch (const std::bad_alloc&) {
    return {.status = Status::out_of_memory,
            .message = "betwixt ran out of memory while it checked the answer"};
  }
}

}  // namespace betwixt
