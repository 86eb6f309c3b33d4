#pragma once

#include <exception>
#include <filesystem>
#include <functional>
#include <map>

#include "drivers/harness/experiment/plan/measured_network.hpp"
#include "drivers/harness/predict/recorded_run.hpp"
#include "drivers/harness/results/run_record.hpp"

namespace betwixt {

/// The recordings of a sweep, one for each workload and engine. Each is taken from the run's folder or from
/// the earlier run if it is there, and else made now. What they are made from must outlive them.
class Recordings {
 public:
  /// Says how a run went that gave this answer.
  using Judge = std::function<RunRecord(const Answer&)>;

  Recordings(const Experiment& experiment, std::filesystem::path folder)
      : experiment_(experiment), folder_(std::move(folder)) {}

  /// A record for each repetition of `trial` on `platform`, without its point; or a single one if the
  /// recording has a wrong answer. Throws RunError, again and again if the recording itself failed.
  [[nodiscard]] std::vector<RunRecord> replay(const Workload& workload, const MeasuredNetwork& dataset,
                                              const Trial& trial, const Platform& platform,
                                              const Judge& judge);

 private:
  struct Entry {
    std::optional<RecordedRun> run;
    /// How it went, if there is no run and no error.
    RunRecord verdict;
    std::exception_ptr error;
    /// By the way of sharing.
    std::map<Shares, RunRecord> wrong_on_ranks;
  };

  [[nodiscard]] Entry obtain(const Workload& workload, const MeasuredNetwork& dataset, Trial trial,
                             const Judge& judge) const;
  [[nodiscard]] RecordingOptions options_for(const Workload& workload, const std::string& engine) const;

  const Experiment& experiment_;
  std::filesystem::path folder_;
  std::map<std::pair<const Workload*, std::string>, Entry> entries_;
};

}  // namespace betwixt
