#pragma once

#include <filesystem>
#include <vector>

#include "drivers/harness/predict/node_model.hpp"
#include "drivers/harness/trial/trial.hpp"

namespace betwixt {

/// How the recording must look to the engine to stand for this execution.
[[nodiscard]] Manner manner_of(const Execution& execution);

/// A recording, in the file that keeps it, and what it predicts. `graph` must outlive it.
class RecordedRun {
 public:
  /// `trial` has the task, the engine and the circumstances of the recording. Writes the file.
  RecordedRun(const Graph& graph, Trial trial, Recording recording, std::filesystem::path file);

  [[nodiscard]] const Recording& recording() const { return recording_; }
  void note_checked(Shares shares);

  /// One for each group of passes, without which it is replayed. Ranks run under SimGrid. Throws RunError.
  [[nodiscard]] std::vector<Measurement> predict(const Execution& execution, const Platform& platform);

 private:
  void save() const;
  /// Counts under callgrind what the platform needs, unless the recording has it.
  [[nodiscard]] NodeWork work_on(const Platform& platform, Manner manner, int threads);
  [[nodiscard]] UnitProfile profile(Manner manner, CacheSizes caches);
  /// Over every combination of the ends of the platform's ranges.
  [[nodiscard]] std::optional<SpeedupBand> band_of(const Trace& trace, int threads, Platform platform);

  const Graph& graph_;
  Trial trial_;
  Recording recording_;
  std::filesystem::path file_;
};

}  // namespace betwixt
