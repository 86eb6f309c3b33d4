#pragma once

#include <map>
#include <memory>

#include "drivers/experiment/measured_network.hpp"
#include "drivers/experiment/schedule.hpp"
#include "drivers/measure/check/answer_check.hpp"

namespace betwixt {

/// Turns a planned repetition into its record: picks the launcher, launches, and checks the answer.
/// What it is made from must outlive it.
class TurnRunner {
 public:
  TurnRunner(const Experiment& experiment, const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
             const std::vector<Platform>& platforms)
      : experiment_(experiment), plan_(plan), datasets_(datasets), platforms_(platforms) {}

  [[nodiscard]] bool has_baseline(const Workload& workload) const { return prepared_.contains(&workload); }
  /// Takes about as long as a sequential run. Throws RunError if the baseline is itself wrong.
  void compute_baseline(const Workload& workload);

  /// Needs the workload's baseline. A run that fails or answers wrongly gives a record that says so.
  [[nodiscard]] RunRecord run(const Turn& turn);

 private:
  struct Prepared {
    const Graph& graph;
    Task task;
    AnswerCheck check;
  };

  /// What one start of a program gave.
  struct Outcome {
    /// Lacks its point, repetition and measurement.
    RunRecord record;
    /// By the number of threads.
    std::map<int, Measurement> measurements;
  };

  [[nodiscard]] const Platform& platform_of(const Point& point) const;
  /// The point whose run gives this one its figures, which is mostly itself.
  [[nodiscard]] Point source_of(Point point) const;
  [[nodiscard]] Outcome launch(const Workload& workload, const PlannedPoint& source);
  [[nodiscard]] std::unique_ptr<Launcher> launcher_for(const Point& point) const;
  [[nodiscard]] Trial trial_for(const PlannedPoint& planned, const Task& task) const;

  const Experiment& experiment_;
  const Plan& plan_;
  const std::vector<MeasuredNetwork>& datasets_;
  const std::vector<Platform>& platforms_;
  std::map<const Workload*, Prepared> prepared_;
  /// By source and repetition.
  std::map<std::pair<Point, int>, Outcome> outcomes_;
};

}  // namespace betwixt
