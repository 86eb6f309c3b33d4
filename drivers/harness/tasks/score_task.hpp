#pragma once

#include "drivers/harness/tasks/task_table.hpp"

// What the tasks of one pass over all sources share.
namespace betwixt {

/// What the distances between all pairs fix. The tuned engine sums them, and a plain search from a sample of
/// the vertices checks those sums; `fault` says if it disagrees.
struct CheckedDistances {
  Fault fault;
  DistanceSummary summary;
  double pairs = 0;
  double total_length = 0;
};
[[nodiscard]] CheckedDistances checked_distances(const Graph& graph, const std::vector<double>& lengths);

/// A rule of thumb from the DIP networks.
inline constexpr TaskCost cost_of_distances{.reference_passes = 0.4, .tuned_passes = 0.4};

/// A task whose answer is Scores.
class ScoreTask : public Task {
 public:
  /// `scored` is "vertex" or "edge". Scores below `least_scale` are held to the tolerance of that.
  ScoreTask(const char* scored, double least_scale) : scored_(scored), least_scale_(least_scale) {}

  [[nodiscard]] Fault difference(const Answer& found, const Answer& expected) const override;
  void answer_fields(FieldVisitor& io, Answer& answer) const override {
    io("scores", editable<Scores>(answer));
  }
  [[nodiscard]] Answer answer_of_peer(const std::vector<double>& values) const override { return values; }

 private:
  const char* scored_;
  double least_scale_;
};

}  // namespace betwixt
