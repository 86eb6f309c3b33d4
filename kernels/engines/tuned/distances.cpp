#include "kernels/engines/tuned/distances.hpp"

#include <algorithm>
#include <utility>

#include "kernels/engines/per_thread.hpp"
#include "kernels/engines/tuned/bit_search.hpp"
#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/engines/tuned/spread.hpp"
#include "kernels/graph/search.hpp"

namespace betwixt::tuned {
namespace {

/// In both jobs the sums hold every vertex's farness, then every unit's longest distance.
class BitSearchJob final : public Job {
 public:
  explicit BitSearchJob(const Graph& graph) : graph_(graph) {}

  [[nodiscard]] std::size_t unit_count() const override {
    return (graph_.vertex_count() + BitSearch::source_count - 1) / BitSearch::source_count;
  }
  void prepare(int threads) override { searches_.prepare(threads); }
  Work run(std::size_t unit, int thread, std::span<double> sums) override {
    return add(unit, thread, nullptr, sums);
  }
  Work run_shared(std::size_t unit, Team& team, std::span<double> sums) override {
    return add(unit, 0, &team, sums);
  }
  [[nodiscard]] JobTraits traits(Work /*done*/) const override {
    return {.only_adds = true,
            .workspace_bytes = std::size_t{graph_.vertex_count()} * 2 * BitSearch::source_count / 8};
  }

 private:
  Work add(std::size_t unit, int thread, Team* team, std::span<double> sums) {
    std::unique_ptr<BitSearch>& search = searches_.get(thread);
    if (!search) search = make_bit_search(graph_);
    const auto [work, longest] =
        search->add_distances(static_cast<Vertex>(unit * BitSearch::source_count), team, sums);
    sums[graph_.vertex_count() + unit] += longest;
    return work;
  }

  const Graph& graph_;
  PerThread<std::unique_ptr<BitSearch>> searches_;
};

/// One source to a unit, for graphs whose levels are too many and too thin for bit rows.
class SingleSearchJob final : public Job {
 public:
  explicit SingleSearchJob(const Graph& graph) : graph_(graph) {}

  [[nodiscard]] std::size_t unit_count() const override { return graph_.vertex_count(); }
  void prepare(int threads) override { searches_.prepare(threads); }

  Work run(std::size_t unit, int thread, std::span<double> sums) override {
    const Vertex n = graph_.vertex_count();
    const auto source = static_cast<Vertex>(unit);
    auto& [last_source_plus_one, order] = searches_.get(thread);
    last_source_plus_one.resize(n);
    order.resize(n);
    Vertex* const seen_by = last_source_plus_one.data();
    Vertex* next = order.data();
    Vertex* end = next;
    *end++ = source;
    seen_by[source] = source + 1;
    std::uint64_t farness = 0;
    std::uint32_t level = 0;
    for (; end != order.data() + n; ++level) {
      farness += order.data() + n - end;  // all these are further than this level
      for (const Vertex* const level_end = end; next != level_end; ++next) {
        for (const Vertex w : graph_.neighbours(*next)) {
          if (seen_by[w] == source + 1) continue;
          seen_by[w] = source + 1;
          *end++ = w;
        }
      }
    }
    sums[source] += static_cast<double>(farness);
    sums[n + unit] += level;
    Work work{.sources = 1, .edges_traversed = 2 * std::uint64_t{graph_.edge_count()}};
    for (; next != end; ++next) work.edges_traversed -= graph_.degree(*next);
    return work;
  }

  [[nodiscard]] JobTraits traits(Work /*done*/) const override {
    return {.only_adds = true, .workspace_bytes = 2 * sizeof(Vertex) * graph_.vertex_count()};
  }

 private:
  const Graph& graph_;
  PerThread<std::pair<std::vector<Vertex>, std::vector<Vertex>>> searches_;
};

template <typename SearchJob>
DistanceTotals run_searches(const Graph& graph, Kernel& kernel) {
  SearchJob job(graph);
  std::vector<double> sums(graph.vertex_count() + job.unit_count());
  run_spread_if_worthwhile(job, job.unit_count() * graph.edge_count(), kernel, sums);
  const auto longest = static_cast<std::uint32_t>(std::ranges::max(std::span(sums).last(job.unit_count())));
  sums.resize(graph.vertex_count());
  return {std::move(sums), longest};
}

}  // namespace

DistanceTotals distance_totals(const Graph& connected, Kernel& kernel) {
  const Vertex n = connected.vertex_count();
  std::vector<std::uint32_t> degrees(n);
  for (Vertex v = 0; v < n; ++v) degrees[v] = connected.degree(v);
  const std::vector<Vertex> original = by_falling_degree(degrees);
  // A bit row costs about two single visits, and serves 512 sources for one level.
  if (breadth_first_search(connected, original[0]).depth() > BitSearch::source_count / 2) {
    return run_searches<SingleSearchJob>(connected, kernel);
  }

  std::vector<Vertex> renumbered(n);
  for (Vertex v = 0; v < n; ++v) renumbered[original[v]] = v;
  std::vector<Edge> edges = connected.edges();
  for (Edge& edge : edges) edge = {renumbered[edge.source], renumbered[edge.target]};
  const DistanceTotals sorted = run_searches<BitSearchJob>(Graph(n, std::move(edges)), kernel);
  DistanceTotals totals{std::vector<double>(n), sorted.longest};
  for (Vertex v = 0; v < n; ++v) totals.farness[v] = sorted.farness[renumbered[v]];
  return totals;
}

}  // namespace betwixt::tuned
