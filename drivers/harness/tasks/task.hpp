#pragma once

#include <any>
#include <memory>

#include "drivers/base/system/field_visitor.hpp"
#include "drivers/harness/tasks/fault.hpp"
#include "kernels/clustering/dendrogram.hpp"
#include "kernels/engines/engine.hpp"

namespace betwixt {

/// Each task has its own type of answer.
using Answer = std::any;

/// Throws std::bad_any_cast if that is not the answer's type.
template <class Value>
[[nodiscard]] const Value& as(const Answer& answer) {
  return std::any_cast<const Value&>(answer);
}

/// The same to write to. An empty answer becomes one of that type.
template <class Value>
[[nodiscard]] Value& editable(Answer& answer) {
  return answer.has_value() ? std::any_cast<Value&>(answer) : answer.emplace<Value>();
}

/// Told of every new removal in order, and how many that makes, with those resumed from. What it throws ends
/// the run.
using RemovalProgress = std::function<void(std::size_t, const Removal&)>;

struct PhaseTime {
  std::string name;
  double seconds = 0;
};

/// In passes of edge betweenness over the whole graph.
struct TaskCost {
  /// What the reference engine would make at most. It decides which engine gives the baseline answer.
  double most_passes = 1;
  /// Rough, for the time that a run is said to take.
  double reference_passes = 1;
  double tuned_passes = 1;
  /// Whether the tuned engine keeps a table of distances, as far as its memory budget allows.
  bool keeps_distances = false;
};

/// Something to compute, with its options. A task is one file in this folder, and a line in task_table.hpp.
class Task {
 public:
  virtual ~Task() = default;

  /// The network's strengths and distances, by edge; empty for none. See valued_task.hpp.
  std::vector<double> weights;
  std::vector<double> lengths;
  [[nodiscard]] virtual bool takes_weights() const { return false; }
  [[nodiscard]] bool takes_lengths() const { return uses_engine(); }
  /// Whether the one method for lengths, subsets and samples does the work, whatever the engine.
  [[nodiscard]] virtual bool bypasses_engine() const { return !lengths.empty(); }

  [[nodiscard]] virtual std::string_view name() const = 0;
  /// Visits the keys that an experiment may give it. They make its label and its part of the schema too.
  virtual void options(FieldVisitor& /*io*/) {}
  /// Called on a task of its own for each network. Throws std::invalid_argument if it cannot be done there.
  virtual void prepare(const Graph& /*graph*/, std::span<const std::string> /*vertex_names*/) {}

  /// Works on this thread's rank. With several ranks, only the master's answer is meaningful.
  [[nodiscard]] virtual Answer solve(const Graph& graph, const Engine& engine, Kernel& kernel,
                                     const RemovalProgress& progress) const = 0;
  /// A task that uses neither an engine nor a kernel has one point, and may be timed by phase.
  [[nodiscard]] virtual bool uses_engine() const { return true; }
  [[nodiscard]] virtual std::vector<PhaseTime> phases(const Answer& /*answer*/) const { return {}; }

  /// The first place where two answers part.
  [[nodiscard]] virtual Fault difference(const Answer& found, const Answer& expected) const = 0;
  /// Tests what must hold for any right answer, by other code than gave it.
  [[nodiscard]] virtual Fault broken_invariant(const Graph& graph, const Answer& answer) const = 0;

  /// The name and the fields by which workers and peers of any age know it, and the fields of its answer.
  [[nodiscard]] virtual std::string_view protocol_name() const { return name(); }
  virtual void request_fields(FieldVisitor& io) { options(io); }
  virtual void answer_fields(FieldVisitor& io, Answer& answer) const = 0;

  [[nodiscard]] virtual TaskCost cost(const Graph& /*graph*/) const { return {}; }
  /// Whether the number of passes is the same on any network, as weak scaling needs.
  [[nodiscard]] virtual bool has_fixed_passes() const { return uses_engine(); }

  /// Empty if a peer that offers the task can be asked for it with these options.
  [[nodiscard]] virtual std::string why_no_peer() const { return {}; }
  [[nodiscard]] virtual std::size_t removals_for_peer(const Graph& /*graph*/) const { return 0; }
  /// From the numbers that a peer printed. Throws RunError.
  [[nodiscard]] virtual Answer answer_of_peer(const std::vector<double>& values) const;
  [[nodiscard]] virtual Fault fault_in_peer(const Graph& /*graph*/, const Engine& /*engine*/,
                                            const Answer& found, const Answer& expected) const {
    return difference(found, expected);
  }
};

using TaskPtr = std::shared_ptr<Task>;

/// Throws RunError unless a number that a peer printed is a whole one from 0 to below 2 to the `bits`.
[[nodiscard]] std::uint64_t count_from_peer(double value, int bits = 32);

}  // namespace betwixt
