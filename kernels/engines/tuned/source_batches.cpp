#include "kernels/engines/tuned/source_batches.hpp"

#include <algorithm>
#include <utility>

#include "kernels/graph/search.hpp"

namespace betwixt::tuned {
namespace {

/// Fills each batch with the waiting vertices nearest to a seed. Seeds go in vertex order, so hubs come
/// first.
class BatchGrower {
 public:
  BatchGrower(const Graph& graph, std::span<const double> source_weight)
      : graph_(graph), waiting_(graph.vertex_count()), seen_from_(graph.vertex_count(), UINT32_MAX) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      waiting_[v] = source_weight[v] > 0 && graph.degree(v) > 0;
  }

  std::vector<Batch> grow() && {
    for (Vertex seed = 0; seed < graph_.vertex_count(); ++seed) {
      const bool found_any =
          std::ranges::count_if(graph_.neighbours(seed), [&](Vertex w) { return take(w); }) > 0;
      if (found_any) fill_last_batch_around(seed);
    }
    return std::move(batches_);
  }

 private:
  bool take(Vertex v) {
    if (!waiting_[v]) return false;
    waiting_[v] = false;
    if (batches_.empty() || batches_.back().size == batch_size) batches_.emplace_back();
    Batch& batch = batches_.back();
    batch.sources[batch.size++] = v;
    return true;
  }

  /// Gives up after a few steps, and leaves the rest of the batch to the next seed.
  void fill_last_batch_around(Vertex seed) {
    constexpr std::size_t most_steps = 16 * batch_size;
    queue_.assign(1, seed);
    seen_from_[seed] = seed;
    std::size_t steps = 0;
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      for (const Vertex w : graph_.neighbours(queue_[next])) {
        if (batches_.back().size == batch_size || ++steps > most_steps) return;
        if (seen_from_[w] == seed) continue;
        seen_from_[w] = seed;
        queue_.push_back(w);
        take(w);
      }
    }
  }

  const Graph& graph_;
  std::vector<bool> waiting_;
  std::vector<Vertex> seen_from_;
  std::vector<Vertex> queue_;
  std::vector<Batch> batches_;
};

}  // namespace

std::vector<Batch> batch_sources(const Graph& graph, std::span<const double> source_weight) {
  std::vector<Batch> batches = BatchGrower(graph, source_weight).grow();
  if (batches.empty()) return batches;
  // The levels on which one landmark lies stand for those of every vertex. A level of a batch costs about as
  // much as a single search does.
  const std::vector<std::uint32_t> depth = breadth_first_search(graph, batches.front().sources[0]).distance;
  for (Batch& batch : batches) {
    std::array<std::uint32_t, batch_size> depths{};
    const auto end =
        std::ranges::transform(batch.members(), depths.begin(), [&](Vertex v) { return depth[v]; }).out;
    std::sort(depths.begin(), end);
    const auto levels = static_cast<std::uint32_t>(std::unique(depths.begin(), end) - depths.begin());
    batch.travels_together = 3 * levels < 2 * batch.size;
  }
  return batches;
}

}  // namespace betwixt::tuned
