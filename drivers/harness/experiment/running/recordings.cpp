#include "drivers/harness/experiment/running/recordings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/lists.hpp"
#include "drivers/harness/predict/simulator.hpp"
#include "drivers/harness/trial/recording_text.hpp"
#include "drivers/networks/text/sha256.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

std::string subject_of(const Workload& workload, const MeasuredNetwork& dataset, const Execution& how,
                       const RecordingOptions& options) {
  return fmt::format("{},{},graph={},memory_budget={},vector_target={},sources={}", workload.task.label,
                     how.engine, dataset.summary.graph_sha256, how.memory_budget,
                     how.vector_target.empty() ? "best" : how.vector_target,
                     options.sources ? std::to_string(*options.sources) : "all");
}

bool serves(const Recording& recording, const std::string& subject, const RecordingOptions& options) {
  return recording.subject == subject && recording.groups == options.groups &&
         std::ranges::all_of(options.manners,
                             [&](Manner manner) { return recording.find(manner) != nullptr; });
}

/// The real engine on a few simulated ranks, whose times are of no account.
Answer answer_on_ranks(const Graph& graph, Trial trial) {
  constexpr int ranks = 3;
  trial.execution.ranks = ranks;
  trial.execution.threads = 1;
  return SimulatedLauncher(load_platform(std::string(wide_node), {})).launch(graph, trial).answer;
}

}  // namespace

RecordingOptions Recordings::options_for(const Workload& workload, const std::string& engine) const {
  const PredictionChoice& prediction = experiment_.prediction;
  RecordingOptions options{.seconds = prediction.recording_seconds, .sources = prediction.recorded_sources};
  for (const PlannedPoint& planned : workload.points) {
    const Point& point = planned.point;
    if (point.engine != engine || !prediction.replays(point)) continue;
    add_once(options.manners, manner_of({point.kernel, engine, point.ranks, point.threads}));
    options.groups = planned.repetitions;
  }
  return options;
}

Recordings::Entry Recordings::obtain(const Workload& workload, const MeasuredNetwork& dataset, Trial trial,
                                     const Judge& judge) const {
  Execution& how = trial.execution;
  how = {.engine = how.engine, .memory_budget = how.memory_budget, .vector_target = how.vector_target};
  const RecordingOptions options = options_for(workload, how.engine);
  const std::string subject = subject_of(workload, dataset, how, options);
  const fs::path file = fs::path(recordings_folder_name) / (sha256_of_bytes(subject).substr(0, 12) + ".txt");
  const Graph& graph = dataset.network.graph;
  const fs::path& earlier_run = experiment_.prediction.earlier_run;
  Entry entry{.verdict = {.recording = file}};
  std::optional<Recording> recording;
  for (const fs::path& folder : {folder_, earlier_run}) {
    if (recording || folder.empty() || !fs::exists(folder / file)) continue;
    if (Recording stored = load_recording(folder / file); serves(stored, subject, options))
      recording = std::move(stored);
  }
  if (!earlier_run.empty()) {
    entry.verdict.notices = {
        recording ? "Predicted points replay an earlier recording, made on " + recording->origin + '.'
                  : fmt::format("The earlier run has no recording that serves for {} on {} by the {} engine, "
                                "so a new one was made.",
                                workload.task.label, workload.dataset.label, how.engine)};
  }
  if (!recording) {
    Trial whole = trial;
    if (auto& limit = whole.time_limit_seconds)
      *limit = most_prolonged * options.seconds +
               *limit * static_cast<double>(options.manners.size() * (options.groups + 1));
    Recorded made = WorkerLauncher().record(graph, whole, options);
    const RunRecord verdict =
        options.sources ? RunRecord{.checked_against = "the shared traversal of the same sample of sources"}
                        : judge(made.answer);
    if (verdict.status != Status::ok) return {.verdict = verdict};
    recording = std::move(made.recording);
    recording->subject = subject;
    recording->origin = fmt::format("{} by commit {}", describe_machine().cpu_model, describe_build().commit);
    recording->checked_against = verdict.checked_against;
  }
  entry.verdict.checked_against = recording->checked_against;
  entry.run.emplace(graph, std::move(trial), std::move(*recording), folder_ / file);
  return entry;
}

std::vector<RunRecord> Recordings::replay(const Workload& workload, const MeasuredNetwork& dataset,
                                          const Trial& trial, const Platform& platform, const Judge& judge) {
  const Execution& how = trial.execution;
  const std::pair key(&workload, how.engine);
  if (!entries_.contains(key)) {
    try {
      entries_.emplace(key, obtain(workload, dataset, trial, judge));
    } catch (const RunError&) {
      entries_[key].error = std::current_exception();
    }
  }
  auto& [run, verdict, error, wrong_on_ranks] = entries_.at(key);
  if (error) std::rethrow_exception(error);
  if (!run) return {verdict};

  if (how.ranks > 1 && !experiment_.prediction.recorded_sources &&
      std::ranges::count(run->recording().checked_shares, name_of(how.shares)) == 0) {
    if (wrong_on_ranks.contains(how.shares)) return {wrong_on_ranks[how.shares]};
    const RunRecord on_ranks = judge(answer_on_ranks(dataset.network.graph, trial));
    if (on_ranks.status != Status::ok) return {wrong_on_ranks[how.shares] = on_ranks};
    run->note_checked(how.shares);
  }
  std::vector<RunRecord> records;
  for (Measurement& measurement : run->predict(how, platform))
    records.emplace_back(verdict).measurement = std::move(measurement);
  return records;
}

}  // namespace betwixt
