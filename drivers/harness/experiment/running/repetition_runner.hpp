#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>

#include "drivers/harness/experiment/plan/measured_network.hpp"
#include "drivers/harness/experiment/running/hosts.hpp"
#include "drivers/harness/experiment/running/paired_runs.hpp"
#include "drivers/harness/experiment/running/recordings.hpp"
#include "drivers/harness/experiment/running/schedule.hpp"
#include "drivers/harness/results/run_folder.hpp"
#include "drivers/harness/tasks/answer_check.hpp"

namespace betwixt {

/// Turns a planned repetition into its record: picks the launcher, launches, and checks the answer.
/// What it is made from must outlive it.
class RepetitionRunner {
 public:
  RepetitionRunner(const Experiment& experiment, const Plan& plan,
                   const std::vector<MeasuredNetwork>& datasets, const RunFolder& folder)
      : experiment_(experiment),
        plan_(plan),
        datasets_(datasets),
        folder_(folder),
        cluster_(find_cluster(experiment.launcher)) {}

  /// A run that fails or answers wrongly gives a record that says so. A workload's first answer makes it
  /// compute the baseline, after calling `on_baseline`; so work that no run finishes within the time limit is
  /// never done here without one. Throws WriteError on a full disk, and RunError if the baseline is wrong.
  [[nodiscard]] RunRecord make(const Repetition& run, const std::function<void()>& on_baseline);

 private:
  struct Prepared {
    const Graph& graph;
    TaskPtr task;
    std::optional<AnswerCheck> check;
  };

  [[nodiscard]] Prepared& prepare(const Workload& workload);
  [[nodiscard]] const Platform& platform_of(const Point& point) const;
  /// The point whose run gives this one its figures, which is mostly itself.
  [[nodiscard]] Point source_of(Point point) const;
  /// Both give a record without its point.
  [[nodiscard]] RunRecord launch(const Repetition& source, const std::function<void()>& on_baseline);
  [[nodiscard]] RunRecord replay(const Repetition& source, const std::function<void()>& on_baseline);
  [[nodiscard]] RunRecord judge(const Repetition& source, const Answer& answer,
                                const std::function<void()>& on_baseline);
  [[nodiscard]] std::unique_ptr<Launcher> launcher_for(const Point& point) const;
  [[nodiscard]] Trial trial_for(const PlannedPoint& planned, const TaskPtr& task, int repetition) const;

  const Experiment& experiment_;
  const Plan& plan_;
  const std::vector<MeasuredNetwork>& datasets_;
  const RunFolder& folder_;
  Cluster cluster_;
  std::map<std::string, Program> programs_ = programs_of(experiment_);
  /// By dataset and task.
  std::map<std::pair<std::string, std::string>, Prepared> prepared_;
  PairedRuns paired_;
  Recordings recordings_{experiment_, folder_.path()};
  /// Of predicted points, by source and repetition.
  std::map<std::pair<Point, int>, RunRecord> predictions_;
};

}  // namespace betwixt
