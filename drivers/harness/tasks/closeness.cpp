#include "drivers/harness/tasks/score_task.hpp"

namespace betwixt {
namespace {

class ClosenessTask final : public ScoreTask {
 public:
  ClosenessTask() : ScoreTask("vertex", 0) {}

  [[nodiscard]] std::string_view name() const override { return "closeness"; }

  [[nodiscard]] Answer solve(const Graph& graph, const Engine& engine, Kernel& kernel,
                             const RemovalProgress& /*progress*/) const override {
    return summarize_distances(graph, lengths, engine, kernel).closeness;
  }

  [[nodiscard]] Fault broken_invariant(const Graph& graph, const Answer& answer) const override {
    const CheckedDistances distances = checked_distances(graph, lengths);
    return distances.fault ? distances.fault : difference(answer, distances.summary.closeness);
  }

  [[nodiscard]] TaskCost cost(const Graph& /*graph*/) const override { return cost_of_distances; }
};

}  // namespace

TaskPtr closeness_task() { return std::make_shared<ClosenessTask>(); }

}  // namespace betwixt
