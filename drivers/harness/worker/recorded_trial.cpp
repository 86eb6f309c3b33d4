#include "drivers/harness/worker/pinning.hpp"
#include "drivers/harness/worker/replies.hpp"

namespace betwixt {

Recorded make_recording(Request request) {
  const Trial& trial = request.trial;
  if (!trial.task->uses_engine())
    throw RunError(std::string(trial.task->name()) + " has no threads to model");
  const Graph graph(request.vertex_count, std::move(request.edges));
  return record(graph, *trial.task, trial.execution.engine, {.memory_budget = trial.execution.memory_budget},
                request.recording.value_or(RecordingOptions{}));
}

SharingCosts time_sharing() {
  const Pinning pinning({}, 2, Placement::compact);
  return measure_sharing_costs();
}

Replay make_replayed_trial(Request request) {
  const Execution& how = request.trial.execution;
  const Manner manner{.team_size = find_kernel(how.kernel)->modelled_as == Grain::fine ? how.threads : 0};
  request.recording = {.manners = {manner}, .groups = 1, .seconds = 0};
  const std::vector<int> thread_counts = request.thread_counts;
  Recorded made = make_recording(std::move(request));
  const auto [line_seconds, in_flight, barrier_seconds] = time_sharing();
  const Trace& trace = made.recording.traces.front();
  Replay replay{.answer = std::move(made.answer)};
  for (const int threads : thread_counts) {
    replay.measurements.push_back(modelled(trace, stage_costs(trace, trace.least), threads,
                                           {1, 1, barrier_seconds, line_seconds, line_seconds / in_flight}));
  }
  return replay;
}

}  // namespace betwixt
