#include "kernels/engines/tuned/updated_component.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "kernels/engines/score_scan.hpp"
#include "kernels/engines/tuned/folded_betweenness.hpp"
#include "kernels/engines/tuned/pair_update.hpp"
#include "kernels/engines/tuned/shrinking_graph.hpp"
#include "kernels/engines/tuned/side_update.hpp"

namespace betwixt::tuned {
namespace {

/// Updates leave rounding errors in proportion to the highest score there has been. Starting afresh when the
/// top score has fallen this far keeps them well below the tie tolerance.
constexpr double largest_fall = 128;

struct Context {
  Kernel& kernel;
  std::shared_ptr<MemoryBudget> budget;
  /// Cleared for the successor of a component whose stored distances or path counts overflowed.
  bool may_store_distances = true;
};

class UpdatedComponent final : public ScoredComponent {
 public:
  UpdatedComponent(const FoldedGraph& folded, std::span<const EdgeId> edge_ids, Context context)
      : context_(std::move(context)),
        graph_(folded),
        edges_(folded.original_edge),
        scores_(edge_betweenness(folded, context_.kernel)),
        peak_(highest_score(scores_)) {
    for (EdgeId& edge : edges_) edge = edge_ids[edge];
  }

  [[nodiscard]] std::span<const EdgeId> edges() const override { return edges_; }
  [[nodiscard]] std::span<const double> scores() const override { return scores_; }

  [[nodiscard]] Outcome remove(std::uint32_t position) override {
    const std::optional<ShrinkingGraph::Side> side = graph_.smaller_side(position);
    Outcome outcome{.split = side.has_value()};
    if (side && graph_.holds_core(*side, position)) {
      graph_.remove_edge(position);
      start_afresh(outcome, Health::stale);
      return outcome;
    }
    const bool fits = side ? remove_bridge(position, *side, outcome) : remove_from_cycle(position);
    if (graph_.vertex_count() == 1) return outcome;
    const Health health = agree_on_health(fits);
    outcome.survives = health == Health::good;
    if (!outcome.survives) start_afresh(outcome, health);
    return outcome;
  }

 private:
  enum class Health : std::uint64_t { good, stale, overflowed };

  bool remove_from_cycle(EdgeId edge) {
    const std::span<const double> weight = graph_.weight();
    bool fits = true;
    if (!pair_update_) store_distances_if_allowed();
    if (pair_update_) {
      fits = pair_update_->remove(graph_.ends(edge), context_.kernel, scores_);
    } else {
      update_by_sides(graph_.snapshot(), edge, weight, context_.kernel, scores_);
    }
    graph_.remove_edge(edge);
    scores_[edge] = 0;
    fold_from(graph_.ends(edge).source);
    fold_from(graph_.ends(edge).target);
    return fits;
  }

  /// The smaller side becomes a component of its own; the rest only loses its pairs with that side.
  bool remove_bridge(EdgeId bridge, const ShrinkingGraph::Side& side, Outcome& outcome) {
    discard(bridge);
    if (side.vertices.size() > 1) {
      Snapshot cut_off = graph_.extract(side.vertices);
      for (EdgeId& edge : cut_off.position) {
        discard(edge);
        edge = edges_[edge];
      }
      outcome.others.push_back(
          std::make_unique<UpdatedComponent>(fold_trees(cut_off.graph), cut_off.position, context_));
    }
    const auto [source, target] = graph_.ends(bridge);
    const Vertex root = graph_.drop_side(side, side.end == source ? target : source);
    const auto lost = static_cast<double>(side.vertices.size());
    bool fits = true;
    if (pair_update_) {
      fits = pair_update_->lose(root, lost, scores_);
    } else if (graph_.core_size() > 1) {
      update_for_loss(graph_.snapshot(), root, lost, graph_.weight(), context_.kernel, scores_);
    }
    fold_from(root);
    graph_.score_trees(scores_);
    return fits;
  }

  void discard(EdgeId edge) {
    if (pair_update_ && graph_.is_in_core(edge)) pair_update_->forget(graph_.ends(edge));
    graph_.remove_edge(edge);
    scores_[edge] = 0;
  }

  void fold_from(Vertex v) {
    for (const EdgeId edge : graph_.fold_from(v)) {
      if (pair_update_) pair_update_->forget(graph_.ends(edge));
      scores_[edge] = graph_.tree_score(edge);
    }
  }

  void store_distances_if_allowed() {
    if (!context_.may_store_distances) return;
    MemoryBudget::Grant grant =
        context_.budget->request(PairUpdate::quadratic_bytes(graph_.first_core_size()));
    if (!grant) return;
    const Snapshot core = graph_.snapshot();
    if (!MeasuredCore::can_hold(core)) return;
    grant_ = std::move(grant);
    pair_update_ = std::make_unique<PairUpdate>(core, graph_.weight(), graph_.first_core_edge_count());
  }

  /// Only the master has the scores, so it decides for all ranks.
  Health agree_on_health(bool fits) {
    Health health = Health::overflowed;
    if (fits) {
      const double top = highest_score(scores_);
      peak_ = std::max(peak_, top);
      // Rows, sums and scans keep their first length, so a component that has shrunk much is better rebuilt.
      const bool shrunk =
          4 * graph_.core_size() < 3 * graph_.first_core_size() && graph_.first_core_size() > 64;
      health = shrunk || top * largest_fall < peak_ ? Health::stale : Health::good;
    }
    return static_cast<Health>(context_.kernel.broadcast(static_cast<std::uint64_t>(health)));
  }

  void start_afresh(Outcome& outcome, Health health) {
    pair_update_.reset();
    grant_.reset();
    std::vector<Vertex> everything(graph_.first_vertex_count());
    std::iota(everything.begin(), everything.end(), 0);
    const Snapshot rest = graph_.extract(everything);
    const Context context{context_.kernel, context_.budget, health != Health::overflowed};
    for (Subgraph& piece : split_components(rest.graph)) {
      for (EdgeId& edge : piece.parent_edge) edge = edges_[rest.position[edge]];
      outcome.others.push_back(
          std::make_unique<UpdatedComponent>(fold_trees(piece.graph), piece.parent_edge, context));
    }
  }

  Context context_;
  ShrinkingGraph graph_;
  std::vector<EdgeId> edges_;
  std::vector<double> scores_;
  double peak_;
  MemoryBudget::Grant grant_{nullptr, MemoryBudget::GiveBack{}};
  std::unique_ptr<PairUpdate> pair_update_;
};

}  // namespace

std::unique_ptr<ScoredComponent> make_updated_component(const Subgraph& part, Kernel& kernel,
                                                        std::shared_ptr<MemoryBudget> budget) {
  return std::make_unique<UpdatedComponent>(fold_trees(part.graph), part.parent_edge,
                                            Context{kernel, std::move(budget)});
}

}  // namespace betwixt::tuned
