#include <numeric>
#include <utility>

#include "kernels/engines/general/general.hpp"
#include "kernels/graph/components.hpp"
#include "kernels/graph/edge_values.hpp"

namespace betwixt::general {
namespace {

using ScoredComponents = std::vector<std::unique_ptr<ScoredComponent>>;

/// `ids` are the edges' numbers in the whole graph.
ScoredComponents score_pieces(const Graph& graph, const std::vector<EdgeId>& ids,
                              const std::vector<double>& lengths, Kernel& kernel);

class SearchedComponent final : public ScoredComponent {
 public:
  SearchedComponent(Graph graph, std::vector<EdgeId> ids, std::vector<double> lengths, Kernel& kernel)
      : graph_(std::move(graph)),
        ids_(std::move(ids)),
        paths_{.lengths = std::move(lengths)},
        kernel_(kernel),
        scores_(betweenness(graph_, paths_, Scored::edges, kernel)) {}

  [[nodiscard]] std::span<const EdgeId> edges() const override { return ids_; }
  [[nodiscard]] std::span<const double> scores() const override { return scores_; }

  [[nodiscard]] Outcome remove(std::uint32_t position) override {
    const auto without_it = [position](auto items) {
      items.erase(items.begin() + position);
      return items;
    };
    const Graph rest(graph_.vertex_count(), without_it(graph_.edges()));
    return {.split = connected_components(rest).group_count > 1,
            .others = score_pieces(rest, without_it(ids_), without_it(paths_.lengths), kernel_)};
  }

 private:
  Graph graph_;
  std::vector<EdgeId> ids_;
  PathChoice paths_;
  Kernel& kernel_;
  std::vector<double> scores_;
};

ScoredComponents score_pieces(const Graph& graph, const std::vector<EdgeId>& ids,
                              const std::vector<double>& lengths, Kernel& kernel) {
  ScoredComponents pieces;
  for (Subgraph& piece : split_components(graph)) {
    pieces.push_back(std::make_unique<SearchedComponent>(std::move(piece.graph),
                                                         values_at(ids, piece.parent_edge),
                                                         values_at(lengths, piece.parent_edge), kernel));
  }
  return pieces;
}

}  // namespace

ScoredComponents score_components(const Graph& graph, const std::vector<double>& lengths, Kernel& kernel) {
  std::vector<EdgeId> ids(graph.edge_count());
  std::iota(ids.begin(), ids.end(), 0);
  return score_pieces(graph, ids, lengths, kernel);
}

}  // namespace betwixt::general
