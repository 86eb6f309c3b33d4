#include "drivers/cli/run_slurm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <thread>
#include <utility>

#include "drivers/base/system/signals.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/experiment/slurm/collection.hpp"
#include "drivers/harness/experiment/slurm/point_job.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

/// The same request again, for a job to make on its node. It ends in --job, which lacks its number.
std::vector<std::string> job_command(const RunRequest& request) {
  std::vector<std::string> words{fs::read_symlink("/proc/self/exe"), "run", fs::absolute(request.experiment)};
  const auto add = [&words](const char* flag, const std::string& value) {
    if (!value.empty()) words.push_back(fmt::format("{}={}", flag, value));
  };
  const ExperimentOverrides& overrides = request.overrides;
  add("--out", fs::absolute(request.out));
  add("--data-dir", overrides.data_dir);
  if (overrides.repetitions) add("--repetitions", std::to_string(*overrides.repetitions));
  for (const std::string& build : overrides.builds) add("--build", build);
  for (const std::string& folder : overrides.program_folders) add("--programs-in", folder);
  for (const std::string& target : overrides.vector_targets) add("--vector-target", target);
  add("--launcher", request.launcher.program);
  for (const std::string& argument : request.launcher.arguments) add("--launcher-arg", argument);
  words.emplace_back("--job");
  return words;
}

ExitStatus be_job(int number, const Submission& submission, Experiment experiment) {
  const PointJob job = prepare_job(submission, number, std::move(experiment));
  RunFolder folder(submission.job_folder(number), job.manifest, EarlierResults::resume);
  run_and_show(job.experiment, job.plan, job.datasets, folder);
  submission.mark_finished(number);
  const bool all_timed = std::ranges::all_of(
      folder.records(), [](const RunRecord& record) { return record.status == Status::ok; });
  return all_timed ? ExitStatus::success : ExitStatus::run_failed;
}

void explain_stops(const Submission& submission, const JobCensus& census) {
  for (const auto& [number, reason] : census.stuck) {
    print_notice(
        fmt::format("The job of {} can never start ({}); use --cancel, and then --resume with other options.",
                    describe(submission.point(number)), reason));
  }
  for (const auto& [number, state] : census.absent) {
    const std::string last_words = submission.end_of_log(number);
    if (state.empty() && last_words.empty()) continue;
    print_notice(fmt::format("The job of {} ended early{}{}{}", describe(submission.point(number)),
                             state.empty() ? "" : ", as " + state, last_words.empty() ? "." : ":\n",
                             last_words));
  }
}

/// To be called while signals are deferred. A lost terminal is no wish to cancel.
void cancel_if_interrupted(const Submission& submission) {
  if (!DeferredSignals::one_arrived() || DeferredSignals::latest() == SIGHUP) return;
  try {
    print_notice(
        fmt::format("Jobs cancelled: {}. --resume submits them again.", cancel_jobs(submission.jobs())));
  } catch (const RunError& error) {
    print_notice(fmt::format("{}\nJobs may be left; use --cancel.", error.what()));
  }
}

void submit_lacking(const RunRequest& request, const Submission& submission, const SlurmChoice& choice) {
  const JobCensus census = take_census(submission);
  explain_stops(submission, census);
  const DeferredSignals deferred;
  std::size_t submitted = 0;
  std::string last_refusal;
  for (const auto& absent : census.absent) {
    if (DeferredSignals::one_arrived()) break;
    try {
      submit_job(job_request(submission, absent.first, job_command(request)), choice);
      ++submitted;
    } catch (const InputError& error) {
      const bool is_repeat = std::exchange(last_refusal, error.what()) == error.what();
      print_notice(fmt::format("The job of {} was refused{}", describe(submission.point(absent.first)),
                               is_repeat ? " likewise." : ": " + last_refusal));
    }
  }
  cancel_if_interrupted(submission);
  if (submitted > 0 && !DeferredSignals::one_arrived())
    print_notice(fmt::format("Jobs submitted: {}.", submitted));
}

/// Returns the last census.
JobCensus wait_for_jobs(const Submission& submission) {
  constexpr int most_failures_in_a_row = 20;
  const DeferredSignals deferred;
  int failures = 0;
  // Every question costs the controller something, so they get rarer.
  for (auto pause = 500ms; !DeferredSignals::one_arrived();
       pause = std::min<std::chrono::milliseconds>(failures > 0 ? pause * 2 : pause * 9 / 8, 30s)) {
    try {
      if (JobCensus census = take_census(submission); census.queued == 0) return census;
      failures = 0;
    } catch (const RunError& error) {
      if (++failures == most_failures_in_a_row)
        throw RunError(fmt::format("{}\nThe jobs go on; --resume collects them.", error.what()));
      if (failures == 1) print_notice(fmt::format("{}\nAsking again.", error.what()));
    }
    for (auto slept = 0ms; slept < pause && !DeferredSignals::one_arrived(); slept += 100ms)
      std::this_thread::sleep_for(100ms);
  }
  cancel_if_interrupted(submission);
  return {};
}

/// The caller holds the folder's lock.
ExitStatus collect_and_conclude(const RunRequest& request, const Submission& submission,
                                const JobCensus& census) {
  const Results results = collect_jobs(submission);
  if (census.finished == submission.job_count()) {
    for (const std::string& warning : results.manifest.warnings) print_notice(warning);
    return conclude(request, results.manifest, results.records);
  }
  explain_stops(submission, census);
  fmt::print("Jobs: {} finished, {} in the queue, {} ended early. Records so far: {}.\n", census.finished,
             census.queued + census.stuck.size(), census.absent.size(), results.records.size());
  print_notice("Run this again with --resume to collect the jobs, and to submit again any that ended early.");
  return census.absent.empty() && census.stuck.empty() ? ExitStatus::success : ExitStatus::run_failed;
}

}  // namespace

bool goes_through_slurm(const RunRequest& request, const Experiment& experiment) {
  if (request.submits || experiment.slurm || (!request.out.empty() && holds_submission(request.out)))
    return true;
  const SlurmChoice& flags = request.slurm;
  if (request.wait || request.job || !(flags.partition + flags.account + flags.time_limit).empty()) {
    throw InputError("--partition, --account, --job-time, --wait and --job are for Slurm jobs; add --slurm");
  }
  return false;
}

ExitStatus run_through_slurm(const RunRequest& request, Experiment experiment) {
  require_fit_for_jobs(experiment);
  if (request.job) return be_job(*request.job, load_submission(request.out), std::move(experiment));
  std::optional<FolderLock> lock;
  const bool goes_on = request.resume && holds_submission(request.out);
  if (goes_on && !request.dry_run) lock.emplace(request.out);
  Submission submission = goes_on ? load_submission(request.out) : Submission{.folder = request.out};
  submission.flags = overridden(submission.flags, request.slurm);
  SlurmChoice choice = overridden(experiment.slurm.value_or(SlurmChoice{}), submission.flags);
  const std::string cluster = cluster_of(choice);
  if (!submission.cluster) submission.cluster = cluster;
  if (!cluster.empty() && cluster != *submission.cluster)
    throw InputError(
        fmt::format("this folder's jobs did not go to the cluster {}; choose another --out", cluster));
  if (cluster != *submission.cluster) choice.options.push_back("--clusters=" + *submission.cluster);
  if (!goes_on) submission.room = room_for_jobs(experiment, choice);

  const Plan plan = plan_jobs(experiment, submission.room);
  const std::vector<MeasuredNetwork> datasets = load_measured_networks(experiment, plan);
  announce(request, plan, datasets);
  if (request.dry_run) return ExitStatus::success;
  const Manifest manifest = make_job_manifest(experiment, plan, datasets);
  if (goes_on) {
    require_same_sweep(request.out, submission.manifest, manifest);
    save_settings(submission);
  } else {
    submission.manifest = manifest;
    // A wrong partition, account or limit is found while there is nothing to undo.
    if (submission.job_count() > 0) try_job(job_request(submission, 1, job_command(request)), choice);
    lock.emplace(request.out);
    create_submission(submission);
  }
  submit_lacking(request, submission, choice);
  if (!request.wait) return collect_and_conclude(request, submission, take_census(submission));
  lock.reset();  // so that --cancel can be used meanwhile
  const JobCensus census = wait_for_jobs(submission);
  lock.emplace(request.out);
  return collect_and_conclude(request, submission, census);
}

ExitStatus cancel_submission(const RunRequest& request) {
  if (request.dry_run || request.resume || request.wait)
    throw InputError("--cancel does not go with --dry-run, --resume or --wait");
  const Submission submission = load_submission(request.out);
  const FolderLock lock(request.out);
  const std::size_t cancelled = cancel_jobs(submission.jobs());
  fmt::print("Jobs cancelled: {}. Records kept: {}.\n", cancelled, collect_jobs(submission).records.size());
  return ExitStatus::success;
}

}  // namespace betwixt
