#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "drivers/experiment/measured_network.hpp"
#include "drivers/experiment/run_folder.hpp"

namespace betwixt {

struct SweepProgress {
  /// Repetitions, with those of a resumed run.
  std::size_t done = 0;
  std::size_t total = 0;
  std::optional<double> seconds_left;
  /// What starts now.
  std::string activity;
};

/// Called only between runs, so that it disturbs none.
struct SweepObserver {
  std::function<void(const SweepProgress&)> on_start = [](const SweepProgress&) {};
  std::function<void(const RunRecord&)> on_record = [](const RunRecord&) {};
};

/// Describes a run of `plan` that starts now, on this machine. Times its messages if it is a platform.
[[nodiscard]] Manifest make_manifest(const Experiment& experiment, const Plan& plan,
                                     const std::vector<MeasuredNetwork>& datasets);

/// Runs every repetition that `folder` lacks, and stores each record as it ends. It goes on past a run that
/// fails; it throws RunError only if it cannot check answers or store records.
void run_plan(const Experiment& experiment, const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
              RunFolder& folder, const SweepObserver& observer = {});

}  // namespace betwixt
