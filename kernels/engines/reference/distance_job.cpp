#include "kernels/engines/reference/distance_job.hpp"

#include <algorithm>
#include <utility>

#include "kernels/engines/per_thread.hpp"
#include "kernels/engines/reference/shared_search.hpp"

namespace betwixt::reference {
namespace {

/// The sums hold every vertex's farness, then every vertex's eccentricity.
class DistanceJob final : public Job {
 public:
  explicit DistanceJob(const Graph& graph) : graph_(graph) {}

  [[nodiscard]] std::size_t unit_count() const override { return graph_.vertex_count(); }

  void prepare(int threads) override {
    own_.prepare(threads);
    shared_.prepare(1);
  }

  Work run(std::size_t source, int thread, std::span<double> sums) override {
    auto& [distance, order] = own_.get(thread);
    distance.resize(graph_.vertex_count(), unreached);
    distance[source] = 0;
    order.assign(1, static_cast<Vertex>(source));
    Work work{.sources = 1};
    std::int64_t farness = 0;
    for (std::size_t next = 0; next < order.size(); ++next) {
      const Vertex v = order[next];
      farness += distance[v];
      work.edges_traversed += graph_.degree(v);
      for (const Vertex w : graph_.neighbours(v)) {
        if (distance[w] != unreached) continue;
        distance[w] = distance[v] + 1;
        order.push_back(w);
      }
    }
    sums[source] += static_cast<double>(farness);
    sums[graph_.vertex_count() + source] += distance[order.back()];
    for (const Vertex v : order) distance[v] = unreached;
    return work;
  }

  Work run_shared(std::size_t source, Team& team, std::span<double> sums) override {
    SharedSearch& search = shared_.get(0, graph_, SharedSearch::Goal::distances);
    const std::uint64_t arcs_read = search.search(static_cast<Vertex>(source), team);
    for (std::int32_t level = 1; level < search.level_count(); ++level) {
      sums[source] += static_cast<double>(level * search.level_size(level));
    }
    sums[graph_.vertex_count() + source] += search.level_count() - 1;
    return {.sources = 1, .edges_traversed = arcs_read};
  }

  [[nodiscard]] JobTraits traits(Work /*done*/) const override {
    return {.only_adds = true, .workspace_bytes = 8 * std::size_t{graph_.vertex_count()}};
  }

 private:
  static constexpr std::int32_t unreached = -1;

  struct Search {
    std::vector<std::int32_t> distance;
    std::vector<Vertex> order;
  };

  const Graph& graph_;
  PerThread<Search> own_;
  PerThread<SharedSearch> shared_;
};

}  // namespace

DistanceTotals distance_totals(const Graph& graph, Kernel& kernel) {
  const std::size_t n = graph.vertex_count();
  if (n == 0) return {};
  std::vector<double> sums(2 * n);
  DistanceJob job(graph);
  kernel.run(job, sums);
  const auto longest = static_cast<std::uint32_t>(std::ranges::max(std::span(sums).last(n)));
  sums.resize(n);
  return {std::move(sums), longest};
}

}  // namespace betwixt::reference
