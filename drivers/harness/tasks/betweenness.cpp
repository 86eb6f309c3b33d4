#include <fmt/format.h>

#include <numeric>

#include "drivers/harness/tasks/score_task.hpp"
#include "kernels/engines/engine_table.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {

void fields(FieldVisitor& io, SourceSample& sample) {
  io("size", sample.size);
  io("seed", sample.seed);
}

namespace {

/// In a message, a list that is empty reads as every vertex.
void list_field(FieldVisitor& io, std::string_view key, std::optional<std::vector<Vertex>>& listed) {
  std::vector<Vertex> vertices = listed.value_or(std::vector<Vertex>());
  io.optional(key, vertices);
  if (!vertices.empty()) listed = std::move(vertices);
}

class BetweennessTask final : public ScoreTask {
 public:
  /// Betweenness counts pairs, so a score of zero is held to a billionth of one pair.
  BetweennessTask(Scored scored, CountedPaths counted)
      : ScoreTask(scored == Scored::edges ? "edge" : "vertex", 1),
        scored_(scored),
        counted_(std::move(counted)) {}

  [[nodiscard]] std::string_view name() const override {
    return scored_ == Scored::edges ? "edge-betweenness" : "betweenness";
  }
  [[nodiscard]] bool bypasses_engine() const override {
    return !lengths.empty() || counted_.sources || counted_.targets || counted_.sample;
  }

  [[nodiscard]] Answer solve(const Graph& graph, const Engine& engine, Kernel& kernel,
                             const RemovalProgress& /*progress*/) const override {
    const PathChoice paths{lengths, counted_.sources, counted_.targets};
    if (counted_.sample) return estimate_betweenness(graph, paths, scored_, *counted_.sample, kernel);
    return betweenness_along(graph, paths, scored_, engine, kernel);
  }

  /// Experiments count all paths. A path is as long as its edges together, and has one inner vertex fewer.
  [[nodiscard]] Fault broken_invariant(const Graph& graph, const Answer& answer) const override {
    const CheckedDistances distances = checked_distances(graph, lengths);
    if (distances.fault) return distances.fault;
    const auto& scores = as<Scores>(answer);
    if (scored_ == Scored::edges) return fault_in_sum(scores, lengths, distances.total_length);
    if (lengths.empty()) return fault_in_sum(scores, {}, distances.total_length - distances.pairs);
    const Scores of_edges =
        betweenness_along(graph, {lengths}, Scored::edges, *make_engine("tuned"), *make_kernel("sequential"));
    const Fault fault = fault_in_sum(of_edges, lengths, distances.total_length);
    return fault ? fault
                 : fault_in_sum(scores, {}, std::reduce(of_edges.begin(), of_edges.end()) - distances.pairs);
  }

  void request_fields(FieldVisitor& io) override {
    list_field(io, "sources", counted_.sources);
    list_field(io, "targets", counted_.targets);
    io.optional("sample", counted_.sample);
  }

  void answer_fields(FieldVisitor& io, Answer& answer) const override {
    if (!counted_.sample) return ScoreTask::answer_fields(io, answer);
    io("scores", editable<BetweennessEstimate>(answer).values);
    io("standard_errors", editable<BetweennessEstimate>(answer).standard_errors);
  }

 private:
  /// Each score counts times its edge's length, if there are `factors`.
  static Fault fault_in_sum(const Scores& scores, const std::vector<double>& factors, double due) {
    double total = 0;
    for (std::size_t i = 0; i < scores.size(); ++i)
      total += scores[i] * (factors.empty() ? 1 : factors.at(i));
    if (agree(total, due, factors.empty() ? 1 : 0)) return std::nullopt;
    return fmt::format("the scores add up to {}, but the distances call for {}", total, due);
  }

  Scored scored_;
  CountedPaths counted_;
};

}  // namespace

TaskPtr betweenness_task(Scored scored, CountedPaths counted) {
  return std::make_shared<BetweennessTask>(scored, std::move(counted));
}

TaskPtr betweenness_task() { return betweenness_task(Scored::vertices, {}); }

TaskPtr edge_betweenness_task() { return betweenness_task(Scored::edges, {}); }

}  // namespace betwixt
