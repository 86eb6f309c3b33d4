#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "drivers/harness/experiment/plan/measured_network.hpp"
#include "drivers/harness/results/run_folder.hpp"
#include "drivers/harness/results/run_record.hpp"

namespace betwixt {

struct SweepProgress {
  /// Repetitions, with those of a resumed run.
  std::size_t done = 0;
  std::size_t total = 0;
  std::optional<double> seconds_left;
  /// What starts now.
  std::string activity;
  /// The planned repetitions are done, and `seconds_left` is what remains of the budget for further ones.
  bool narrowing = false;
};

/// Called only between runs, so that it disturbs none.
struct SweepObserver {
  std::function<void(const SweepProgress&)> on_start = [](const SweepProgress&) {};
  std::function<void(const RunRecord&)> on_record = [](const RunRecord&) {};
  /// Something that a run was asked for and could not do. Each comes once, and none that is in the manifest.
  std::function<void(const std::string&)> on_notice = [](const std::string&) {};
};

/// Describes a run of `plan` that starts now, on this machine. Times its messages if it is a platform.
[[nodiscard]] Manifest make_manifest(const Experiment& experiment, const Plan& plan,
                                     const std::vector<MeasuredNetwork>& datasets);

/// Runs every repetition that `folder` lacks, then those that the experiment's precision calls for, and
/// stores each record as it ends. It goes on past a run that fails. It throws RunError only if a baseline
/// answer is wrong, a worker is replaced under it, or a record cannot be stored. After `plan` it runs
/// whatever `further` gives, a part of that plan with more repetitions, until that is empty.
void run_plan(const Experiment& experiment, const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
              RunFolder& folder, const SweepObserver& observer = {},
              const std::function<Plan()>& further = {});

}  // namespace betwixt
