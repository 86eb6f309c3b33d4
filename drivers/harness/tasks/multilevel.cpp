#include <fmt/format.h>

#include "drivers/harness/tasks/task_table.hpp"

namespace betwixt {

Names names_of(Matching /*unused*/) { return matching_names; }
Names names_of(Diagonal /*unused*/) { return diagonal_names; }
Names names_of(Refinement /*unused*/) { return refinement_names; }

void fields(FieldVisitor& io, MultilevelOptions& options) {
  io.optional("clusters", options.clusters, from_one);
  io.optional("cohesion", options.cohesion, {.least = 0});
  io.optional("levels", options.levels, from_zero);
  io.optional("matching", options.matching);
  io.optional("diagonal", options.diagonal);
  io.optional("refinement", options.refinement);
  io.optional("residual", options.residual);
  io.optional("hub_degree", options.hub_degree, from_one);
  io.optional("core", options.core, from_zero);
  io.optional("put_back", options.put_back);
  io.optional("seed", options.seed);
}

namespace {

constexpr std::uint32_t no_cluster = UINT32_MAX;

/// By sweeps until nothing changes: slower than the kernel's peeling, and plainly right.
std::vector<bool> divided_vertices(const Graph& graph, const MultilevelOptions& options) {
  std::vector<bool> kept(graph.vertex_count(), true);
  for (bool changed = options.residual; changed;) {
    changed = false;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (!kept[v]) continue;
      const auto left = std::ranges::count_if(graph.neighbours(v), [&](Vertex w) { return kept[w]; });
      if (graph.degree(v) < options.hub_degree && left >= options.core) continue;
      kept[v] = false;
      changed = true;
    }
  }
  return kept;
}

Fault fault_in_objective(const Graph& graph, const std::vector<double>& weights, Diagonal diagonal,
                         const std::vector<bool>& divided, const std::vector<std::uint32_t>& cluster_of,
                         const MultilevelClustering& answer) {
  std::vector<double> inside(answer.partition.group_count);
  std::vector<double> leaving(inside.size());
  const auto weight_of = [&](EdgeId edge) { return weights.empty() ? 1 : weights[edge]; };
  double total_weight = 0;
  double edges = 0;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (!divided[graph.edges()[edge].source] || !divided[graph.edges()[edge].target]) continue;
    total_weight += weight_of(edge);
    ++edges;
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!divided[v]) continue;
    const std::uint32_t cluster = cluster_of[v];
    if (diagonal == Diagonal::one) inside[cluster] += edges > 0 ? total_weight / edges : 1;
    for (std::uint32_t arc = 0; arc < graph.degree(v); ++arc) {
      const Vertex w = graph.neighbours(v)[arc];
      if (!divided[w]) continue;
      const double weight = weight_of(graph.incident_edges(v)[arc]);
      if (diagonal == Diagonal::degree) inside[cluster] += weight;
      (cluster_of[w] == cluster ? inside : leaving)[cluster] += weight;
    }
  }
  double objective = 0;
  for (std::size_t c = 0; c < inside.size(); ++c) objective += inside[c] > 0 ? leaving[c] / inside[c] : 0;
  // The method rounds weights, which shows in a cluster of very light edges.
  const double tolerance = weights.empty() ? 1e-9 : 1e-4;
  if (std::abs(objective - answer.objective) <= tolerance * (1 + objective)) return std::nullopt;
  return fmt::format("the clusters score {} by MinMaxCut, not {}", objective, answer.objective);
}

/// The right vertices must be covered, by the right number of clusters, which must score the objective.
Fault fault_in_clusters(const Graph& graph, const std::vector<double>& weights,
                        const MultilevelOptions& options, const MultilevelClustering& answer) {
  const std::vector<bool> divided = divided_vertices(graph, options);
  std::vector<Vertex> covered;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (divided[v] || options.put_back) covered.push_back(v);
  }
  const Partition& partition = answer.partition;
  if (answer.vertices != covered || partition.group_of.size() != covered.size()) {
    return fmt::format("the clusters do not cover exactly the {} vertices that they should", covered.size());
  }

  std::vector<std::uint32_t> cluster_of(graph.vertex_count(), no_cluster);
  std::vector<bool> used(partition.group_count);
  std::vector<bool> from_division(partition.group_count);
  for (std::size_t i = 0; i < covered.size(); ++i) {
    const std::uint32_t cluster = partition.group_of[i];
    if (cluster >= partition.group_count) return "a vertex is in a cluster that does not exist";
    cluster_of[covered[i]] = cluster;
    used[cluster] = true;
    if (divided[covered[i]]) from_division[cluster] = true;
  }
  if (std::ranges::count(used, false) > 0) return "a cluster is empty";
  const auto count = std::ranges::count(from_division, true);
  if (options.clusters && (options.cohesion ? count > *options.clusters : count != *options.clusters)) {
    return fmt::format("{} clusters instead of {}", count, *options.clusters);
  }
  return fault_in_objective(graph, weights, options.diagonal, divided, cluster_of, answer);
}

class MultilevelTask final : public Task {
 public:
  explicit MultilevelTask(const MultilevelOptions& options) : options_(options) {}

  [[nodiscard]] const MultilevelOptions& chosen() const { return options_; }
  [[nodiscard]] std::string_view name() const override { return "multilevel"; }

  void options(FieldVisitor& io) override {
    fields(io, options_);
    const MultilevelOptions usual;
    const char* idle = options_.hub_degree != usual.hub_degree ? "hub_degree"
                       : options_.core != usual.core           ? "core"
                       : options_.put_back                     ? "put_back"
                                                               : nullptr;
    if (io.is_reading() && idle != nullptr && !options_.residual)
      throw InputError(fmt::format(R"("{}" does nothing without "residual": true)", idle));
  }

  void prepare(const Graph& graph, std::span<const std::string> /*vertex_names*/) override {
    require_feasible(graph, options_);
  }

  [[nodiscard]] Answer solve(const Graph& graph, const Engine& /*engine*/, Kernel& /*kernel*/,
                             const RemovalProgress& /*progress*/) const override {
    return multilevel_clustering(graph, options_, weights);
  }

  [[nodiscard]] bool uses_engine() const override { return false; }
  [[nodiscard]] bool takes_weights() const override { return true; }

  [[nodiscard]] std::vector<PhaseTime> phases(const Answer& answer) const override {
    std::vector<PhaseTime> times;
    for (const double seconds : as<MultilevelClustering>(answer).phase_seconds)
      times.push_back({std::string(multilevel_phase_names[times.size()]), seconds});
    return times;
  }

  /// The method is seeded, so every repetition must give the baseline's clusters.
  [[nodiscard]] Fault difference(const Answer& found, const Answer& expected) const override {
    const auto& answer = as<MultilevelClustering>(found);
    const auto& baseline = as<MultilevelClustering>(expected);
    if (answer.vertices != baseline.vertices) return "other vertices were clustered than in the baseline";
    if (answer.partition.group_count != baseline.partition.group_count) {
      return fmt::format("{} clusters instead of {}", answer.partition.group_count,
                         baseline.partition.group_count);
    }
    if (answer.partition.group_of != baseline.partition.group_of)
      return "the clusters are not the baseline's";
    return std::nullopt;
  }

  [[nodiscard]] Fault broken_invariant(const Graph& graph, const Answer& answer) const override {
    return fault_in_clusters(graph, weights, options_, as<MultilevelClustering>(answer));
  }

  void request_fields(FieldVisitor& io) override { io("multilevel", options_); }

  void answer_fields(FieldVisitor& io, Answer& answer) const override {
    auto& found = editable<MultilevelClustering>(answer);
    io.optional("multilevel.vertices", found.vertices);
    io.optional("multilevel.cluster_of", found.partition.group_of);
    io.optional("multilevel.clusters", found.partition.group_count);
    io.optional("multilevel.level_sizes", found.level_sizes);
    io.optional("multilevel.objective", found.objective);
    io.optional("multilevel.unconverged", found.unconverged);
  }

 private:
  MultilevelOptions options_;
};

}  // namespace

TaskPtr multilevel_task(const MultilevelOptions& options) {
  return std::make_shared<MultilevelTask>(options);
}

TaskPtr multilevel_task() { return multilevel_task({}); }

std::optional<MultilevelOptions> multilevel_options_of(const Task& task) {
  const auto* own = dynamic_cast<const MultilevelTask*>(&task);
  return own != nullptr ? std::optional(own->chosen()) : std::nullopt;
}

}  // namespace betwixt
