#include "drivers/harness/tasks/answer_check.hpp"

#include <fmt/format.h>

#include "drivers/harness/tasks/valued_task.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {

std::string baseline_engine(const Graph& graph, const Task& task, double reference_limit) {
  if (task.bypasses_engine()) return std::string(engine_for_lengths);
  const double visits = static_cast<double>(graph.vertex_count()) * graph.edge_count();
  return visits * task.cost(graph).most_passes <= reference_limit ? "reference" : "tuned";
}

AnswerCheck::AnswerCheck(const Graph& graph, TaskPtr task, const EngineOptions& options,
                         double reference_limit)
    : graph_(graph),
      task_(std::move(task)),
      engine_name_(baseline_engine(graph, *task_, reference_limit)),
      engine_(make_engine(engine_name_, options)),
      baseline_(task_->solve(graph, *engine_, *make_kernel("sequential"), {})) {
  require_right(task_->broken_invariant(graph, baseline_),
                fmt::format("the {} baseline for {}", baseline_name(), task_->name()));
}

Fault AnswerCheck::fault_in(const Answer& answer) const {
  return answer.has_value() ? task_->difference(answer, baseline_) : "there is no answer";
}

Fault AnswerCheck::fault_in_peer(const Answer& answer) {
  if (!task_->difference(answer, baseline_)) return std::nullopt;
  for (const Answer& right : right_from_peers_) {
    if (!task_->difference(answer, right)) return std::nullopt;
  }
  Fault fault = task_->fault_in_peer(graph_, *engine_, answer, baseline_);
  if (!fault) right_from_peers_.push_back(answer);
  return fault;
}

}  // namespace betwixt
