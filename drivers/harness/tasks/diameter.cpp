#include <fmt/format.h>

#include "drivers/harness/tasks/score_task.hpp"

namespace betwixt {
namespace {

class DiameterTask final : public Task {
 public:
  [[nodiscard]] std::string_view name() const override { return "diameter"; }

  [[nodiscard]] Answer solve(const Graph& graph, const Engine& engine, Kernel& kernel,
                             const RemovalProgress& /*progress*/) const override {
    return summarize_distances(graph, lengths, engine, kernel);
  }

  [[nodiscard]] Fault difference(const Answer& found, const Answer& expected) const override {
    const auto& given = as<DistanceSummary>(found);
    const auto& due = as<DistanceSummary>(expected);
    if (agree(given.diameter, due.diameter) && agree(given.mean_distance, due.mean_distance))
      return std::nullopt;
    return fmt::format("diameter {} and mean distance {} instead of {} and {}", given.diameter,
                       given.mean_distance, due.diameter, due.mean_distance);
  }

  [[nodiscard]] Fault broken_invariant(const Graph& graph, const Answer& answer) const override {
    const CheckedDistances distances = checked_distances(graph, lengths);
    const double mean = distances.pairs > 0 ? distances.total_length / distances.pairs : 0;
    return distances.fault ? distances.fault
                           : difference(answer, DistanceSummary{{}, distances.summary.diameter, mean});
  }

  void answer_fields(FieldVisitor& io, Answer& answer) const override {
    auto& summary = editable<DistanceSummary>(answer);
    if (lengths.empty()) {
      // Older programs read only a whole number.
      auto steps = static_cast<std::uint32_t>(summary.diameter);
      io.optional("diameter", steps);
      summary.diameter = steps;
    } else {
      io.optional("diameter", summary.diameter);
    }
    io.optional("mean_distance", summary.mean_distance);
  }

  [[nodiscard]] TaskCost cost(const Graph& /*graph*/) const override { return cost_of_distances; }

  [[nodiscard]] Answer answer_of_peer(const std::vector<double>& values) const override {
    if (values.size() != 2)
      throw RunError("the peer must print two values: the diameter and the mean distance");
    return DistanceSummary{{}, static_cast<double>(count_from_peer(values[0])), values[1]};
  }
};

}  // namespace

TaskPtr diameter_task() { return std::make_shared<DiameterTask>(); }

}  // namespace betwixt
