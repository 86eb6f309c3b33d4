#include "kernels/clustering/girvan_newman.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

#include "kernels/clustering/splitting_clusters.hpp"
#include "kernels/clustering/top_edges.hpp"

namespace betwixt {
namespace {

void check_tie_ranks(const Graph& graph, std::vector<std::uint32_t> ranks) {
  if (ranks.empty()) return;
  std::ranges::sort(ranks);
  if (ranks.size() != graph.edge_count() || std::ranges::adjacent_find(ranks) != ranks.end()) {
    throw std::invalid_argument("tie ranks must be one distinct number for each edge");
  }
}

/// The components that still have edges. All ranks number them alike; only the master ranks their edges.
class Components {
 public:
  Components(Kernel& kernel, std::span<const std::uint32_t> tie_rank)
      : kernel_(kernel), top_edges_(tie_rank) {}

  void add(std::vector<std::unique_ptr<ScoredComponent>> components) {
    for (auto& component : components) {
      components_.push_back(std::move(component));
      rank_edges_of(static_cast<std::uint32_t>(components_.size() - 1));
    }
  }

  /// The master picks the top edge and broadcasts it.
  EdgePlace pick_top_edge() {
    const EdgePlace picked = kernel_.is_master() ? top_edges_.take() : EdgePlace{};
    return std::bit_cast<EdgePlace>(kernel_.broadcast(std::bit_cast<std::uint64_t>(picked)));
  }

  [[nodiscard]] Removal edge_at(EdgePlace place) const {
    const auto [number, position] = place;
    return {components_[number]->edges()[position], components_[number]->scores()[position]};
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
  std::vector<std::unique_ptr<ScoredComponent>> components_;
  TopEdges top_edges_;
};

}  // namespace

Dendrogram girvan_newman(const Graph& graph, const Engine& engine, Kernel& kernel,
                         const GirvanNewmanOptions& options) {
  check_tie_ranks(graph, options.tie_rank);
  const StopRule& stop = options.stop;
  std::size_t most_removals = std::min<std::size_t>(graph.edge_count(), stop.max_removals.value_or(SIZE_MAX));
  const std::uint32_t most_clusters = stop.clusters.value_or(UINT32_MAX);

  std::vector<Removal> removals;
  std::uint32_t clusters = connected_components(graph).group_count;
  Components components(kernel, options.tie_rank);
  std::optional<SplittingClusters> watched;
  if (stop.modularity) watched.emplace(graph);
  while (removals.size() < most_removals && clusters < most_clusters) {
    if (removals.empty()) components.add(engine.score_components(graph, kernel));
    const EdgePlace place = components.pick_top_edge();
    const Removal& removal = removals.emplace_back(components.edge_at(place));
    // Nothing would read the scores that follow the last removal.
    const bool split = removals.size() < most_removals && components.remove(place);
    if (split) ++clusters;
    if (watched) {
      split ? watched->split(removal.edge) : watched->remove(removal.edge);
      if (watched->modularity() > stop.modularity)
        most_removals = std::min(most_removals, removals.size() + 1);
    }
    if (options.on_removal && kernel.is_master()) options.on_removal(removals.size());
  }
  return build_dendrogram(graph, std::move(removals));
}

}  // namespace betwixt
