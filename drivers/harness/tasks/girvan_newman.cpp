#include <fmt/format.h>

#include <iterator>

#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/harness/tasks/tie_rule.hpp"
#include "kernels/engines/engine_table.hpp"
#include "kernels/graph/edge_values.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {

void fields(FieldVisitor& io, Removal& removal) {
  io("edge", removal.edge);
  io("betweenness", removal.betweenness);
}

void fields(FieldVisitor& io, Cut& cut) {
  io("removals", cut.removals);
  io("clusters", cut.clusters);
  io("scaled_modularity", cut.scaled_modularity);
  io("modularity", cut.modularity);
}

void fields(FieldVisitor& io, StopRule& stop) {
  io.optional("max_removals", stop.max_removals, from_one);
  io.optional("clusters", stop.clusters, from_one);
  io.optional("modularity", stop.modularity, {-0.5, 1});
}

namespace {

constexpr std::size_t sampled_steps = 8;

/// The tie rule, widened by the rounding that an answer is allowed.
bool is_tied_with_top(double score, double top) {
  return score >= top * (1 - tie_tolerance - answer_tolerance);
}

Fault dendrogram_difference(const Dendrogram& found, const Dendrogram& expected) {
  if (found.removals.size() != expected.removals.size()) {
    return fmt::format("{} removals instead of {}", found.removals.size(), expected.removals.size());
  }
  for (std::size_t i = 0; i < found.removals.size(); ++i) {
    const Removal& made = found.removals[i];
    const Removal& due = expected.removals[i];
    if (made.edge == due.edge && agree(made.betweenness, due.betweenness)) continue;
    return fmt::format("removal {} is edge {} at {} instead of edge {} at {}", i + 1, made.edge,
                       made.betweenness, due.edge, due.betweenness);
  }
  if (!agree(found.threshold, expected.threshold)) {
    return fmt::format("a threshold of {} instead of {}", found.threshold, expected.threshold);
  }
  const auto same_cut = [](const Cut& a, const Cut& b) {
    return a.removals == b.removals && a.clusters == b.clusters && a.scaled_modularity == b.scaled_modularity;
  };
  if (!std::ranges::equal(found.cuts, expected.cuts, same_cut))
    return "the removals are right but the cuts are not";
  return std::nullopt;
}

/// Scores a graph from scratch, as the task's weights and lengths have it.
struct FreshScores {
  const Graph& graph;
  const Task& task;

  [[nodiscard]] double score_of(const Removal& removal) const {
    return removal.betweenness / (task.weights.empty() ? 1 : task.weights.at(removal.edge));
  }

  /// By edge; 0 for one that is gone.
  [[nodiscard]] Scores after(std::span<const Removal> removals) const {
    const Subgraph left = graph_after(graph, removals);
    const Scores found = betweenness_along(left.graph, {values_at(task.lengths, left.parent_edge)},
                                           Scored::edges, *make_engine("tuned"), *make_kernel("sequential"));
    Scores scores(graph.edge_count());
    for (std::size_t i = 0; i < found.size(); ++i)
      scores[left.parent_edge[i]] = score_of({left.parent_edge[i], found[i]});
    return scores;
  }
};

/// At a sample of the steps, scoring what is left from scratch must put the removed edge on top.
Fault fault_in_steps(const FreshScores& fresh, std::span<const Removal> removals) {
  for (const std::size_t step : sampled_places(removals.size(), sampled_steps)) {
    const Scores scores = fresh.after(removals.first(step));
    const double claimed = fresh.score_of(removals[step]);
    const double own = scores.at(removals[step].edge);
    const double top = std::ranges::max(scores);
    if (!agree(claimed, own) || !is_tied_with_top(own, top)) {
      return fmt::format("removal {} claims {}, but from scratch that edge scores {} and the top one {}",
                         step + 1, claimed, own, top);
    }
  }
  return std::nullopt;
}

bool reached_another_limit(const Dendrogram& dendrogram, const StopRule& stop) {
  const auto exceeds = [&stop](const Cut& cut) {
    return stop.modularity && cut.modularity > *stop.modularity;
  };
  return (stop.max_removals && dendrogram.removals.size() >= *stop.max_removals) ||
         (stop.clusters && dendrogram.cuts.back().clusters >= *stop.clusters) ||
         std::ranges::any_of(dendrogram.cuts, exceeds);
}

/// Gmean's threshold is the mean of scores from scratch, and removal ends where the top falls below it.
Fault fault_in_threshold(const FreshScores& fresh, const StopRule& stop, const Dendrogram& dendrogram) {
  const bool ended_otherwise =
      dendrogram.removals.size() == fresh.graph.edge_count() || reached_another_limit(dendrogram, stop);
  if (dendrogram.removals.empty() && ended_otherwise) return std::nullopt;  // nothing had to be scored
  double logarithms = 0;
  Scores first = fresh.after({});
  std::erase(first, 0);
  for (const double score : first) logarithms += std::log(score);
  const double threshold = std::exp(logarithms / static_cast<double>(first.size()));
  if (!agree(dendrogram.threshold, threshold)) {
    return fmt::format("the threshold is {}, but the scores' geometric mean is {}", dendrogram.threshold,
                       threshold);
  }
  for (const Removal& removal : dendrogram.removals) {
    if (is_tied_with_top(fresh.score_of(removal), threshold)) continue;
    return fmt::format("edge {} went at {}, below the threshold of {}", removal.edge, fresh.score_of(removal),
                       threshold);
  }
  if (ended_otherwise) return std::nullopt;
  const double top = std::ranges::max(fresh.after(dendrogram.removals));
  if (top < threshold) return std::nullopt;
  return fmt::format("removal ended at a top score of {}, not below the threshold of {}", top, threshold);
}

/// Finds the first edge that was not among the most central at its turn. Costs as much as the whole task.
Fault fault_in_removal_order(const Graph& graph, std::span<const Removal> order, const Engine& engine) {
  const auto kernel = make_kernel("sequential");
  auto components = engine.score_components(graph, *kernel);
  for (std::size_t step = 0; step < order.size(); ++step) {
    double top = 0;
    double score = 0;
    std::size_t holder = 0;
    std::uint32_t position = 0;
    for (std::size_t c = 0; c < components.size(); ++c) {
      const auto edges = components[c]->edges();
      const auto scores = components[c]->scores();
      for (std::uint32_t p = 0; p < edges.size(); ++p) {
        top = std::max(top, scores[p]);
        if (edges[p] != order[step].edge || scores[p] <= 0) continue;
        score = scores[p];
        holder = c;
        position = p;
      }
    }
    if (score == 0)
      return fmt::format("removal {} is edge {}, which is not in the graph then", step + 1, order[step].edge);
    if (!is_tied_with_top(score, top)) {
      return fmt::format("removal {} is edge {} at {}, when the top score is {}", step + 1, order[step].edge,
                         score, top);
    }
    ScoredComponent::Outcome outcome = components[holder]->remove(position);
    if (!outcome.survives) components.erase(components.begin() + static_cast<std::ptrdiff_t>(holder));
    std::ranges::move(outcome.others, std::back_inserter(components));
  }
  return std::nullopt;
}

class GirvanNewmanTask final : public Task {
 public:
  explicit GirvanNewmanTask(GirvanNewmanOptions options) : options_(std::move(options)) {}

  [[nodiscard]] const StopRule& stop() const { return options_.stop; }
  [[nodiscard]] std::string_view name() const override {
    return stop().geometric_mean ? "gmean" : protocol_name();
  }

  [[nodiscard]] bool takes_weights() const override { return true; }

  void options(FieldVisitor& io) override {
    fields(io, options_.stop);
    if (!stop().geometric_mean) io.optional("geometric_mean", options_.stop.geometric_mean);
    io.optional("ties", ties_.order);
    io.optional("seed", ties_.seed);
    if (ties_.order != TieOrder::random) ties_.seed.reset();
  }

  void prepare(const Graph& graph, std::span<const std::string> vertex_names) override {
    options_.tie_rank = tie_ranks(graph, vertex_names, ties_);
  }

  [[nodiscard]] Answer solve(const Graph& graph, const Engine& engine, Kernel& kernel,
                             const RemovalProgress& progress) const override {
    GirvanNewmanOptions options = options_;
    options.on_removed = progress;
    options.weights = weights;
    options.lengths = lengths;
    return girvan_newman(graph, engine, kernel, options);
  }

  [[nodiscard]] Fault difference(const Answer& found, const Answer& expected) const override {
    return dendrogram_difference(as<Dendrogram>(found), as<Dendrogram>(expected));
  }

  [[nodiscard]] Fault broken_invariant(const Graph& graph, const Answer& answer) const override {
    Fault fault = fault_in_steps({graph, *this}, as<Dendrogram>(answer).removals);
    if (fault || !stop().geometric_mean) return fault;
    return fault_in_threshold({graph, *this}, stop(), as<Dendrogram>(answer));
  }

  [[nodiscard]] std::string_view protocol_name() const override { return "girvan-newman"; }

  void request_fields(FieldVisitor& io) override {
    io("stop", options_.stop);
    io.optional("stop.geometric_mean", options_.stop.geometric_mean);
    io.optional("tie_rank", options_.tie_rank);
    io.columns("resume_from", options_.resume_from);
  }

  void answer_fields(FieldVisitor& io, Answer& answer) const override {
    auto& dendrogram = editable<Dendrogram>(answer);
    io.columns("removals", dendrogram.removals);
    io.columns("cuts", dendrogram.cuts);
    io.optional("threshold", dendrogram.threshold);
  }

  /// The mean removal's share of a pass is a rule of thumb from the DIP networks.
  [[nodiscard]] TaskCost cost(const Graph& graph) const override {
    const auto most = static_cast<double>(removals_for_peer(graph));
    const double recomputing = std::min(most, 0.2 * graph.edge_count());
    if (bypasses_engine()) return {most, recomputing, recomputing};
    return {most, recomputing, std::min(most, 0.008 * graph.edge_count()), true};
  }

  [[nodiscard]] bool has_fixed_passes() const override {
    return stop().max_removals && why_no_peer().empty();
  }

  [[nodiscard]] std::string why_no_peer() const override {
    if (stop().clusters) return "a peer cannot be told to stop at a number of clusters";
    if (stop().modularity) return "a peer cannot be told to stop at a modularity";
    return stop().geometric_mean ? "a peer cannot be told to stop at the geometric mean" : "";
  }

  [[nodiscard]] std::size_t removals_for_peer(const Graph& graph) const override {
    return std::min<std::size_t>(graph.edge_count(), stop().max_removals.value_or(SIZE_MAX));
  }

  [[nodiscard]] Answer answer_of_peer(const std::vector<double>& values) const override {
    Dendrogram edges_only;
    for (const double edge : values)
      edges_only.removals.push_back({static_cast<EdgeId>(count_from_peer(edge))});
    return edges_only;
  }

  /// A peer may break its ties in any way.
  [[nodiscard]] Fault fault_in_peer(const Graph& graph, const Engine& engine, const Answer& found,
                                    const Answer& expected) const override {
    const std::vector<Removal>& order = as<Dendrogram>(found).removals;
    const std::vector<Removal>& ours = as<Dendrogram>(expected).removals;
    if (order.size() != ours.size())
      return fmt::format("{} removals instead of {}", order.size(), ours.size());
    if (std::ranges::equal(order, ours, {}, &Removal::edge, &Removal::edge)) return std::nullopt;
    return fault_in_removal_order(graph, order, engine);
  }

 private:
  GirvanNewmanOptions options_;
  TieRule ties_;
};

}  // namespace

TaskPtr girvan_newman_task(GirvanNewmanOptions options) {
  return std::make_shared<GirvanNewmanTask>(std::move(options));
}

TaskPtr girvan_newman_task() { return girvan_newman_task({}); }

TaskPtr gmean_task() { return girvan_newman_task({.stop = {.geometric_mean = true}}); }

std::optional<StopRule> stop_rule_of(const Task& task) {
  const auto* own = dynamic_cast<const GirvanNewmanTask*>(&task);
  return own != nullptr ? std::optional(own->stop()) : std::nullopt;
}

}  // namespace betwixt
