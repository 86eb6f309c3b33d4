#include "kernels/clustering/girvan_newman.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "kernels/centrality/paths.hpp"
#include "kernels/clustering/splitting_clusters.hpp"
#include "kernels/clustering/top_edges.hpp"
#include "kernels/engines/general/general.hpp"
#include "kernels/graph/edge_values.hpp"

namespace betwixt {
namespace {

void check_tie_ranks(const Graph& graph, std::vector<std::uint32_t> ranks) {
  if (ranks.empty()) return;
  std::ranges::sort(ranks);
  if (ranks.size() != graph.edge_count() || std::ranges::adjacent_find(ranks) != ranks.end()) {
    throw std::invalid_argument("tie ranks must be one distinct number for each edge");
  }
}

/// Shows a component's betweenness divided by its edges' weights.
class WeightedComponent final : public ScoredComponent {
 public:
  WeightedComponent(std::unique_ptr<ScoredComponent> plain, std::span<const double> weights)
      : plain_(std::move(plain)), weights_(weights) {
    divide();
  }

  [[nodiscard]] const ScoredComponent& plain() const { return *plain_; }
  [[nodiscard]] std::span<const EdgeId> edges() const override { return plain_->edges(); }
  [[nodiscard]] std::span<const double> scores() const override { return scores_; }

  [[nodiscard]] Outcome remove(std::uint32_t position) override {
    Outcome outcome = plain_->remove(position);
    if (outcome.survives) divide();
    return outcome;
  }

 private:
  void divide() {
    const std::span<const EdgeId> ids = plain_->edges();
    const std::span<const double> betweenness = plain_->scores();
    scores_.resize(betweenness.size());
    for (std::size_t i = 0; i < scores_.size(); ++i) scores_[i] = betweenness[i] / weights_[ids[i]];
  }

  std::unique_ptr<ScoredComponent> plain_;
  std::span<const double> weights_;
  std::vector<double> scores_;
};

/// The components that still have edges. All ranks number them alike; only the master ranks their edges.
class Components {
 public:
  Components(Kernel& kernel, std::span<const std::uint32_t> tie_rank, std::span<const double> weights)
      : kernel_(kernel), weights_(kernel.is_master() ? weights : weights.first(0)), top_edges_(tie_rank) {}

  void add(std::vector<std::unique_ptr<ScoredComponent>> components) {
    for (auto& component : components) {
      if (!weights_.empty()) component = std::make_unique<WeightedComponent>(std::move(component), weights_);
      components_.push_back(std::move(component));
      rank_edges_of(static_cast<std::uint32_t>(components_.size() - 1));
    }
  }

  /// The master picks the top edge and broadcasts it, or that the top score is below `threshold`.
  std::optional<EdgePlace> pick_top_edge(double threshold) {
    constexpr std::uint64_t none = UINT64_MAX;
    const bool picks = kernel_.is_master() && top_edges_.top() >= threshold * (1 - tie_tolerance);
    const std::uint64_t picked =
        kernel_.broadcast(picks ? std::bit_cast<std::uint64_t>(top_edges_.take()) : none);
    if (picked == none) return std::nullopt;
    return std::bit_cast<EdgePlace>(picked);
  }

  /// Of all edges, on the master, before any has left.
  [[nodiscard]] std::vector<double> scores() const {
    std::vector<double> all;
    if (!kernel_.is_master()) return all;
    for (const auto& component : components_) {
      std::ranges::copy_if(component->scores(), std::back_inserter(all),
                           [](double score) { return score > 0; });
    }
    return all;
  }

  [[nodiscard]] Removal edge_at(EdgePlace place) const {
    const auto [number, position] = place;
    const ScoredComponent& held = *components_[number];
    const ScoredComponent& plain =
        weights_.empty() ? held : static_cast<const WeightedComponent&>(held).plain();
    return {plain.edges()[position], plain.scores()[position]};
  }

  /// Scores what is left, and says whether the component split.
  bool remove(EdgePlace place) {
    const auto [number, position] = place;
    ScoredComponent::Outcome outcome = components_[number]->remove(position);
    if (outcome.survives) {
      rank_edges_of(number);
    } else {
      components_[number].reset();
    }
    add(std::move(outcome.others));
    return outcome.split;
  }

 private:
  void rank_edges_of(std::uint32_t number) {
    if (kernel_.is_master()) top_edges_.add(number, *components_[number]);
  }

  Kernel& kernel_;
  std::span<const double> weights_;
  std::vector<std::unique_ptr<ScoredComponent>> components_;
  TopEdges top_edges_;
};

/// Follows the limits of a stop rule that need no scores. Every rank comes to the same end.
class Limits {
 public:
  Limits(const Graph& graph, const StopRule& stop, std::span<const double> weights)
      : stop_(stop),
        most_removals_(std::min<std::size_t>(graph.edge_count(), stop.max_removals.value_or(SIZE_MAX))),
        clusters_(connected_components(graph).group_count) {
    if (stop.modularity) watched_.emplace(graph, weights);
  }

  [[nodiscard]] bool reached() const {
    return removals_ >= most_removals_ || clusters_ >= stop_.clusters.value_or(UINT32_MAX);
  }
  [[nodiscard]] bool next_is_last() const { return removals_ + 1 >= most_removals_; }

  void count(EdgeId edge, bool split) {
    ++removals_;
    if (split) ++clusters_;
    if (!watched_) return;
    split ? watched_->split(edge) : watched_->remove(edge);
    if (watched_->modularity() > stop_.modularity) most_removals_ = std::min(most_removals_, removals_ + 1);
  }

  void count_all(const Dendrogram& earlier) {
    auto next_cut = earlier.cuts.begin() + 1;
    for (const Removal& removal : earlier.removals) {
      const bool split = next_cut != earlier.cuts.end() && next_cut->removals == removals_ + 1;
      if (split) ++next_cut;
      count(removal.edge, split);
    }
  }

 private:
  StopRule stop_;
  std::size_t removals_ = 0;
  std::size_t most_removals_;
  std::uint32_t clusters_;
  std::optional<SplittingClusters> watched_;
};

/// As Components::scores would have given them before the first removal.
std::vector<double> first_scores(const Graph& graph, const Engine& engine, Kernel& kernel,
                                 const GirvanNewmanOptions& options) {
  std::vector<double> scores = betweenness_along(graph, {options.lengths}, Scored::edges, engine, kernel);
  for (std::size_t edge = 0; edge < options.weights.size(); ++edge) scores[edge] /= options.weights[edge];
  std::erase(scores, 0);
  return scores;
}

}  // namespace

Dendrogram girvan_newman(const Graph& graph, const Engine& engine, Kernel& kernel,
                         const GirvanNewmanOptions& options) {
  check_tie_ranks(graph, options.tie_rank);
  require_edge_values(graph, options.weights, "weight");
  require_edge_values(graph, options.lengths, "length");
  std::vector<Removal> removals = options.resume_from;
  const bool resumes = !removals.empty();
  const Subgraph left = graph_after(graph, removals);
  const std::vector<std::uint32_t> tie_rank = values_at(options.tie_rank, left.parent_edge);
  const std::vector<double> weights = values_at(options.weights, left.parent_edge);
  Limits limits(graph, options.stop, options.weights);
  if (resumes) limits.count_all(build_dendrogram(graph, removals));

  Components components(kernel, tie_rank, weights);
  if (!limits.reached()) {
    components.add(
        options.lengths.empty()
            ? engine.score_components(left.graph, kernel)
            : general::score_components(left.graph, values_at(options.lengths, left.parent_edge), kernel));
  }
  double threshold = 0;
  if (options.stop.geometric_mean) {
    threshold = geometric_mean(resumes ? first_scores(graph, engine, kernel, options) : components.scores());
  }
  while (!limits.reached()) {
    const std::optional<EdgePlace> place = components.pick_top_edge(threshold);
    if (!place) break;
    Removal& removal = removals.emplace_back(components.edge_at(*place));
    removal.edge = left.parent_edge[removal.edge];
    // Nothing would read the scores that follow the last removal.
    const bool split = !limits.next_is_last() && components.remove(*place);
    limits.count(removal.edge, split);
    if (kernel.is_master() && options.on_removed) options.on_removed(removals.size(), removal);
  }
  Dendrogram dendrogram = build_dendrogram(graph, std::move(removals), options.weights);
  dendrogram.threshold = threshold;
  return dendrogram;
}

Cut chosen_cut(const Dendrogram& dendrogram, const StopRule& stop) {
  return stop.geometric_mean || stop.clusters ? dendrogram.cuts.back() : best_cut(dendrogram);
}

double geometric_mean(std::span<const double> scores) {
  if (scores.empty()) return 0;
  // The wider sum keeps the mean of millions of equal scores far inside the tie tolerance.
  long double logarithms = 0;
  for (const double score : scores) logarithms += std::log(score);
  return std::exp(static_cast<double>(logarithms / static_cast<long double>(scores.size())));
}

}  // namespace betwixt
