#include "kernels/engines/tuned/tuned_engine.hpp"

#include <algorithm>

#include "kernels/engines/tuned/distances.hpp"
#include "kernels/engines/tuned/folded_betweenness.hpp"
#include "kernels/engines/tuned/updated_component.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt {
namespace {

class TunedEngine final : public Engine {
 public:
  explicit TunedEngine(const EngineOptions& options) : options_(options) {}

  [[nodiscard]] std::vector<double> vertex_betweenness(const Graph& graph, Kernel& kernel) const override {
    std::vector<double> scores(graph.vertex_count());
    for (const Subgraph& part : split_components(graph)) {
      const tuned::FoldedGraph folded = tuned::fold_trees(part.graph);
      const std::vector<double> own = tuned::vertex_betweenness(folded, kernel);
      for (Vertex v = 0; v < own.size(); ++v) scores[part.parent_vertex[folded.original_vertex[v]]] = own[v];
    }
    return scores;
  }

  [[nodiscard]] std::vector<double> edge_betweenness(const Graph& graph, Kernel& kernel) const override {
    std::vector<double> scores(graph.edge_count());
    for (const Subgraph& part : split_components(graph)) {
      const tuned::FoldedGraph folded = tuned::fold_trees(part.graph);
      const std::vector<double> own = tuned::edge_betweenness(folded, kernel);
      for (EdgeId e = 0; e < own.size(); ++e) scores[part.parent_edge[folded.original_edge[e]]] = own[e];
    }
    return scores;
  }

  [[nodiscard]] DistanceTotals distance_totals(const Graph& graph, Kernel& kernel) const override {
    DistanceTotals totals{.farness = std::vector<double>(graph.vertex_count())};
    for (const Subgraph& part : split_components(graph)) {
      const DistanceTotals own = tuned::distance_totals(part.graph, kernel);
      for (Vertex v = 0; v < own.farness.size(); ++v) totals.farness[part.parent_vertex[v]] = own.farness[v];
      totals.longest = std::max(totals.longest, own.longest);
    }
    return totals;
  }

  [[nodiscard]] std::vector<std::unique_ptr<ScoredComponent>> score_components(
      const Graph& graph, Kernel& kernel) const override {
    // A kernel that shares traversals promises linear memory, and needs updates wide enough to share.
    const auto budget =
        std::make_shared<tuned::MemoryBudget>(kernel.shares_traversals() ? 0 : options_.memory_budget);
    std::vector<std::unique_ptr<ScoredComponent>> components;
    for (const Subgraph& part : split_components(graph)) {
      components.push_back(tuned::make_updated_component(part, kernel, budget));
    }
    return components;
  }

 private:
  EngineOptions options_;
};

}  // namespace

std::unique_ptr<Engine> make_tuned_engine(const EngineOptions& options) {
  return std::make_unique<TunedEngine>(options);
}

}  // namespace betwixt
