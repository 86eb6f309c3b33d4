#include "kernels/clustering/multilevel/refinement.hpp"

#include <queue>
#include <tuple>
#include <utility>

#include "kernels/clustering/multilevel/moves.hpp"

namespace betwixt::multilevel {
namespace {

/// A smaller gain may be rounding, and taking it could go round in circles.
constexpr double least_gain = 1e-10;
/// A pass of Fiduccia-Mattheyses gives up after this many moves that reach no new best.
constexpr std::size_t patience = 100;

bool greedy_pass(MovingClusters& moving, Vertex vertex_count) {
  bool improved = false;
  for (Vertex v = 0; v < vertex_count; ++v) {
    const std::optional<Move> move = moving.best_move(v, Targets::all_clusters);
    if (!move || move->gain <= least_gain) continue;
    moving.move(v, move->target);
    improved = true;
  }
  return improved;
}

/// Hands out each vertex once, by gain. The gains are ratios, so a heap takes the place of Fiduccia and
/// Mattheyses's buckets; and a move shifts those of two whole clusters a little, so each is computed again
/// as it comes out.
class MoveQueue {
 public:
  MoveQueue(MovingClusters& moving, Vertex vertex_count)
      : moving_(moving), version_(vertex_count), locked_(vertex_count) {
    for (Vertex v = 0; v < vertex_count; ++v) update(v);
  }

  void update(Vertex v) {
    if (locked_[v]) return;
    ++version_[v];
    if (const auto move = moving_.best_move(v, Targets::adjacent_clusters)) {
      heap_.emplace(move->gain, v, version_[v]);
    }
  }

  [[nodiscard]] std::optional<std::pair<Vertex, Move>> take() {
    while (!heap_.empty()) {
      const auto [promised, v, version] = heap_.top();
      heap_.pop();
      if (version != version_[v]) continue;
      const auto move = moving_.best_move(v, Targets::adjacent_clusters);
      if (!move) continue;
      if (move->gain > least_gain || move->gain >= promised) {
        locked_[v] = true;
        return std::pair{v, *move};
      }
      heap_.emplace(move->gain, v, version);
    }
    return std::nullopt;
  }

 private:
  MovingClusters& moving_;
  std::priority_queue<std::tuple<double, Vertex, std::uint32_t>> heap_;
  /// Only a vertex's latest entry in the heap counts.
  std::vector<std::uint32_t> version_;
  std::vector<bool> locked_;
};

bool fiduccia_mattheyses_pass(MovingClusters& moving, const Graph& graph) {
  MoveQueue queue(moving, graph.vertex_count());
  std::vector<std::pair<Vertex, std::uint32_t>> homes_since_best;
  double gain_since_best = 0;
  bool improved = false;
  while (homes_since_best.size() < patience) {
    const auto next = queue.take();
    if (!next) break;
    const auto [v, move] = *next;
    homes_since_best.emplace_back(v, moving.clusters().group_of[v]);
    moving.move(v, move.target);
    for (const Vertex w : graph.neighbours(v)) queue.update(w);
    gain_since_best += move.gain;
    if (gain_since_best <= least_gain) continue;
    homes_since_best.clear();
    gain_since_best = 0;
    improved = true;
  }
  for (const auto& [v, home] : homes_since_best) moving.move(v, home);
  return improved;
}

}  // namespace

Partition refine(const Similarity& similarity, Partition clusters, Refinement method,
                 const std::function<void()>& on_step) {
  if (method == Refinement::none) return clusters;
  MovingClusters moving(similarity, std::move(clusters));
  for (bool improved = true; improved;) {
    if (on_step) on_step();
    improved = method == Refinement::kl ? greedy_pass(moving, similarity.vertex_count())
                                        : fiduccia_mattheyses_pass(moving, similarity.graph);
  }
  return moving.clusters();
}

}  // namespace betwixt::multilevel
