#include "drivers/harness/experiment/running/repetition_runner.hpp"

#include <algorithm>
#include <chrono>
#include <new>

#include "drivers/harness/experiment/description/variants.hpp"
#include "drivers/harness/experiment/plan/beyond_machine.hpp"
#include "drivers/harness/launch/trial_process.hpp"
#include "drivers/harness/predict/simulator.hpp"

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

}  // namespace

RepetitionRunner::Prepared& RepetitionRunner::prepare(const Workload& workload) {
  if (const auto known = prepared_.find(&workload); known != prepared_.end()) return known->second;
  static const Network none;
  const Network& network =
      workload.has_network ? find_labelled(datasets_, workload.dataset.label)->network : none;
  const TaskPtr task = workload.task.definition ? prepared_task(workload, network) : nullptr;
  return prepared_.emplace(&workload, Prepared{network.graph, task}).first->second;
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
  if (point.basis == Basis::modelled && shares_recording(point)) {
    // On one thread, `omp-coarse` takes the units in order, as the sequential kernel does.
    if (point.kernel == "sequential") point.kernel = "omp-coarse";
    point.threads = 1;
  }
  // Ranks on one node never use the network.
  if (!point.network.empty() && point.ranks <= platform_of(point).cores_per_node.value) point.network.clear();
  return point;
}

RunRecord RepetitionRunner::make(const Repetition& run, const std::function<void()>& on_baseline) {
  const Point& point = run.planned->point;
  PlannedPoint planned = *run.planned;
  planned.point = source_of(point);
  const Repetition source{run.workload, &planned, run.repetition};
  const auto [entry, is_new] = outcomes_.try_emplace({planned.point, run.repetition});
  Outcome& outcome = entry->second;

  const auto start = std::chrono::steady_clock::now();
  const std::optional<Answer> answer = is_new ? launch(source, outcome) : std::nullopt;
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  if (answer) outcome.record = judge(source, *answer, on_baseline);

  RunRecord record = outcome.record;
  record.point = point;
  record.repetition = run.repetition;
  record.elapsed_seconds = elapsed.count();
  record.notices = outcome.notices;
  if (record.status == Status::ok) record.measurement = outcome.measurements.at(point.threads);
  return record;
}

std::optional<Answer> RepetitionRunner::launch(const Repetition& source, Outcome& outcome) {
  const Prepared& prepared = prepare(*source.workload);
  const Point& point = source.planned->point;
  const Trial trial = trial_for(*source.planned, prepared.task, source.repetition);
  try {
    if (point.basis != Basis::modelled) {
      const auto entrant = [&](const PlannedPoint& partner) -> PairedRuns::Entrant {
        return {launcher_for(partner.point), trial_for(partner, prepared.task, source.repetition)};
      };
      TrialResult result = point.basis == Basis::paired ? paired_.result_of(source, prepared.graph, entrant)
                                                        : launcher_for(point)->launch(prepared.graph, trial);
      outcome.measurements[point.threads] = std::move(result.measurement);
      outcome.notices = std::move(result.notices);
      return std::move(result.answer);
    }
    std::vector<int> thread_counts;
    for (const PlannedPoint& planned : source.workload->points) {
      if (source_of(planned.point) == point) thread_counts.push_back(planned.point.threads);
    }
    Replay replay =
        local_launcher(find_variant(experiment_, point.variant)).replay(prepared.graph, trial, thread_counts);
    for (std::size_t i = 0; i < thread_counts.size(); ++i)
      outcome.measurements[thread_counts[i]] = replay.measurements.at(i);
    return std::move(replay.answer);
  } catch (const WriteError&) {
    throw;  // no fault of this point's, which --resume can run once there is room
  } catch (const RunError& error) {
    outcome.record = record_of(error);
    return std::nullopt;
  }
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
