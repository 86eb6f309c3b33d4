#pragma once

#include <optional>
#include <vector>

#include "drivers/harness/recording/trace.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt {

/// What a survey found of a job, so that later passes can time a sample of its units and skip the others.
struct SurveyedJob {
  JobTraits traits;
  Work work;
  std::size_t timed_units = 0;
  /// Kept only if the job only adds.
  std::vector<double> sums;
};

/// Does all of a task's work on the calling thread, while it looks to the engine as its manner says. It makes
/// one pass: first a survey, which gives the answer, and then any number of timed ones, which follow the
/// survey.
class RecordingKernel final : public Kernel {
 public:
  /// A survey. It runs all the units of a job, or `sample` evenly spaced ones.
  RecordingKernel(Manner manner, std::optional<std::size_t> sample) : manner_(manner), sample_(sample) {}
  /// A timed pass, which starts now. `jobs` must outlive it.
  RecordingKernel(Manner manner, const std::vector<SurveyedJob>& jobs, std::int64_t clock_nanoseconds);

  void run(Job& job, std::span<double> sums) override;
  [[nodiscard]] int rank_count() const override;
  [[nodiscard]] bool shares_traversals() const override { return manner_.team_size > 0; }
  [[nodiscard]] std::uint64_t broadcast(std::uint64_t value) override;
  [[nodiscard]] std::vector<std::uint64_t> gather_all(std::vector<std::uint64_t> words) override;

  /// Whether the engine has asked, and so may do other work where there are ranks.
  [[nodiscard]] bool was_asked_for_ranks() const { return was_asked_for_ranks_; }
  [[nodiscard]] std::vector<SurveyedJob> take_survey() { return std::move(surveyed_); }
  /// Ends a timed pass. Its costs are in `least`.
  [[nodiscard]] Trace finish();

 private:
  class RecordingTeam;

  void survey(Job& job, std::span<double> sums);
  void time(Job& job, std::span<double> sums);
  Work run_unit(Job& job, std::size_t unit, std::span<double> sums);
  /// The time since the last lap, without that of reading the clock.
  std::uint64_t lap();
  void end_stretch(const Stage& stage);

  Manner manner_;
  std::optional<std::size_t> sample_;
  std::vector<SurveyedJob> surveyed_;
  /// Null in a survey.
  const std::vector<SurveyedJob>* jobs_ = nullptr;
  std::size_t next_job_ = 0;
  mutable bool was_asked_for_ranks_ = false;

  std::vector<Stage> stages_;
  std::vector<TeamStep> steps_;
  Costs costs_;
  bool times_pieces_ = false;
  /// Of the stretch or the unit that is being timed, up to the last lap.
  std::uint64_t so_far_ = 0;
  std::int64_t last_lap_ = 0;
  std::int64_t clock_nanoseconds_ = 0;
};

/// What one reading of the clock takes.
[[nodiscard]] std::int64_t clock_reading_nanoseconds();

}  // namespace betwixt
