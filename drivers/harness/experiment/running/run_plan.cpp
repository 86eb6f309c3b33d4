#include "drivers/harness/experiment/running/run_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <set>
#include <utility>

#include "drivers/base/system/lists.hpp"
#include "drivers/harness/experiment/description/variants.hpp"
#include "drivers/harness/experiment/plan/paired_points.hpp"
#include "drivers/harness/experiment/running/further_rounds.hpp"
#include "drivers/harness/experiment/running/repetition_runner.hpp"
#include "drivers/harness/experiment/running/worker_watch.hpp"
#include "drivers/networks/text/sha256.hpp"

namespace betwixt {
namespace {

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &parts));
  return text.data();
}

/// Each is said once, however many variants it holds for.
std::vector<std::string> warnings_for(const Experiment& experiment, const Manifest& manifest) {
  std::vector<std::string> warnings;
  const auto add = [&warnings](const std::vector<std::string>& sentences) {
    for (const std::string& sentence : sentences) add_once(warnings, sentence);
  };
  for (const VariantSummary& variant : manifest.variants)
    add(measurement_warnings(manifest.machine, variant.build));
  if (experiment.counters.empty() && !experiment.instructions) return warnings;
  for (const Variant& variant : experiment.variants) {
    const WorkerAbilities abilities =
        local_launcher(variant).abilities(experiment.counters, variant.environment);
    add(unavailable_event_notices(abilities));
    if (experiment.instructions && !abilities.why_no_instructions.empty()) {
      add({"instructions were not counted: " + abilities.why_no_instructions});
    }
  }
  return warnings;
}

/// Runs repetitions, stores their records and tells the observer.
class RepetitionRecorder {
 public:
  RepetitionRecorder(const Experiment& experiment, const Plan& plan,
                     const std::vector<MeasuredNetwork>& datasets, RunFolder& folder,
                     const SweepObserver& observer)
      : runner_(experiment, plan, datasets, folder),
        workers_(experiment),
        folder_(folder),
        observer_(observer),
        said_(folder.warnings().begin(), folder.warnings().end()) {}

  /// Only runs beyond the planned ones have a budget.
  void take(std::span<const Repetition> runs, std::optional<double> budget_left = std::nullopt) {
    SweepProgress progress{.total = folder_.records().size() + runs.size(),
                           .narrowing = budget_left.has_value()};
    for (; !runs.empty(); runs = runs.subspan(1)) {
      progress.done = folder_.records().size();
      progress.seconds_left = budget_left ? budget_left : forecast_.seconds_for(runs);
      take_one(runs.front(), progress);
    }
  }

 private:
  void take_one(const Repetition& run, SweepProgress progress) {
    const Point& point = run.planned->point;
    progress.activity = describe(point);
    observer_.on_start(progress);
    progress.activity = fmt::format("{} {} baseline answer", point.dataset, point.task);
    RunRecord record = runner_.make(run, [&] { observer_.on_start(progress); });
    workers_.require_unchanged();
    record.finished = utc_now();
    forecast_.observe(run, record.elapsed_seconds.value_or(0));
    folder_.append(std::move(record));
    observer_.on_record(folder_.records().back());
    for (const std::string& notice : folder_.records().back().notices) {
      if (said_.insert(notice).second) observer_.on_notice(notice);
    }
  }

  RepetitionRunner runner_;
  WorkerWatch workers_;
  RunFolder& folder_;
  const SweepObserver& observer_;
  TimeForecast forecast_;
  std::set<std::string> said_;
};

}  // namespace

Manifest make_manifest(const Experiment& experiment, const Plan& plan,
                       const std::vector<MeasuredNetwork>& datasets) {
  Manifest manifest{.name = experiment.name,
                    .description = experiment.description,
                    .started = utc_now(),
                    .experiment_json = experiment.resolved_json,
                    .machine = describe_machine(),
                    .build = describe_build(),
                    .vector_target = experiment.vector_target,
                    .skipped = plan.skipped,
                    .variants = summarise_variants(experiment),
                    .precision = experiment.precision,
                    .counters = experiment.counters};
  manifest.warnings = warnings_for(experiment, manifest);
  for (const std::string& warning : pairing_warnings(experiment, plan)) manifest.warnings.push_back(warning);
  if (manifest.vector_target.empty()) manifest.vector_target = manifest.machine.vector_targets.front();
  for (const MeasuredNetwork& dataset : datasets) manifest.datasets.push_back(dataset.summary);
  for (const auto& [peer, abilities] : plan.peers) {
    if (abilities.why_unavailable.empty()) manifest.peers.push_back({peer.name, abilities.version});
  }
  for (const auto& [name, program] : programs_of(experiment)) {
    bool has_shared_file = false;
    for (const Variant& variant : experiment.variants) {
      if (variant.program_folder.empty() && std::exchange(has_shared_file, true)) continue;
      manifest.programs.push_back(
          {name, sha256_of_file(in_variant(program, variant).command.program().value_or("")),
           !program.seconds, variant.program_folder.empty() ? "" : variant.name});
    }
    if (!program.seconds && !experiment.paired) {
      manifest.warnings.push_back(fmt::format(
          R"(The times of {} are those of its whole process, with its start and its reading; "seconds" takes its own.)",
          name));
    }
    if (!program.expect)
      manifest.warnings.push_back(
          fmt::format(R"(The answers of {} are unchecked; "expect" checks them.)", name));
  }
  for (const Workload& workload : plan.workloads) {
    manifest.planned.insert(manifest.planned.end(), workload.points.begin(), workload.points.end());
  }
  for (const Platform& platform : experiment.platforms) {
    const auto runs_there = [&](const PlannedPoint& planned) {
      return planned.point.platform == platform.name;
    };
    if (std::ranges::none_of(manifest.planned, runs_there)) continue;
    Platform& stored = manifest.platforms.emplace_back(platform);
    if (platform.name != this_machine) continue;
    stored = with_measured_sharing(platform);
    const auto has_ranks_there = [&](const PlannedPoint& planned) {
      return runs_there(planned) && !planned.point.shares.empty();
    };
    if (std::ranges::any_of(manifest.planned, has_ranks_there)) stored = with_measured_messages(stored);
  }
  return manifest;
}

void run_plan(const Experiment& experiment, const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
              RunFolder& folder, const SweepObserver& observer, const std::function<Plan()>& further) {
  RepetitionRecorder taker(experiment, plan, datasets, folder, observer);
  taker.take(with_partners_adjacent(interleave(plan, experiment.seed, folder.records())));
  for (Plan next; further && !(next = further()).workloads.empty();)
    taker.take(interleave(next, experiment.seed, folder.records()));
  if (!experiment.precision) return;
  FurtherRounds rounds(plan, *experiment.precision, experiment.seed);
  for (std::vector<Repetition> runs; !(runs = rounds.next(folder.records())).empty();)
    taker.take(with_partners_adjacent(runs), rounds.budget_left());
}

}  // namespace betwixt
