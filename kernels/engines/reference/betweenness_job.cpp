#include "kernels/engines/reference/betweenness_job.hpp"

#include "kernels/engines/per_thread.hpp"
#include "kernels/engines/reference/brandes.hpp"
#include "kernels/engines/reference/shared_search.hpp"

#include <algorithm>

namespace betwixt::reference {
namespace {

/// Brandes's two passes, each shared by a team. Going back, a vertex collects from its successors rather
/// than handing out to its predecessors, so that no two threads write to one place.
class SharedBrandes {
 public:
  SharedBrandes(const Graph& graph, Scored scored)
      : graph_(graph),
        scored_(scored),
        search_(graph, SharedSearch::Goal::path_counts),
        credit_per_path_(graph.vertex_count()),
        arc_sums_(scored == Scored::edges ? 2 * std::size_t{graph.edge_count()} : 0) {}

  /// False, with nothing added, if a path count overflowed.
  [[nodiscard]] bool add(Vertex source, Team& team, std::span<double> sums, Work& work) {
    const std::uint64_t arcs_read = search_.search(source, team, &credit_per_path_);
    if (search_.overflowed()) return false;
    work = {.sources = 1, .edges_traversed = arcs_read};
    for (std::int32_t level = search_.level_count() - 1; level >= 0; --level) {
      search_.for_each_on_level(level, team, [&](Vertex v) { collect(v, level, sums); });
      search_.note_reads_of(level + 1, level, team);
      work.edges_traversed += search_.level_arcs(level);
    }
    return true;
  }

  void add_arc_sums_to(std::span<double> sums) const {
    if (scored_ != Scored::edges) return;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      std::uint32_t arc = graph_.first_arc(v);
      for (const EdgeId edge : graph_.incident_edges(v)) sums[edge] += arc_sums_[arc++];
    }
  }

 private:
  void collect(Vertex v, std::int32_t level, std::span<double> sums) {
    const std::span<const Vertex> neighbours = graph_.neighbours(v);
    const std::span<const double> below = credit_per_path_.on(level + 1);
    const double sigma = search_.sigma().on(level)[v];
    double delta = 0;
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
      const double credit = sigma * below[neighbours[i]];
      delta += credit;
      if (scored_ == Scored::edges) arc_sums_[graph_.first_arc(v) + i] += credit;
    }
    credit_per_path_.on(level)[v] = (1 + delta) / sigma;
    if (scored_ == Scored::vertices && level > 0) sums[v] += delta;
  }

  const Graph& graph_;
  Scored scored_;
  SharedSearch search_;
  LevelNumbers credit_per_path_;
  /// By arc rather than by edge: a vertex's arcs lie together, in cache lines that its thread owns.
  std::vector<double> arc_sums_;
};

class BetweennessJob final : public Job {
 public:
  BetweennessJob(const Graph& graph, Scored scored) : graph_(graph), scored_(scored) {}

  [[nodiscard]] std::size_t unit_count() const override { return graph_.vertex_count(); }

  void prepare(int threads) override {
    plain_.prepare(threads);
    wide_.prepare(threads);
    shared_.prepare(1);
  }

  Work run(std::size_t unit, int thread, std::span<double> sums) override {
    const auto source = static_cast<Vertex>(unit);
    Brandes<double>& plain = plain_.get(thread, graph_);
    if (plain.count_paths(source)) return plain.accumulate(scored_, sums);
    Brandes<WideCount>& wide = wide_.get(thread, graph_);
    static_cast<void>(wide.count_paths(source));
    return wide.accumulate(scored_, sums);
  }

  Work run_shared(std::size_t unit, Team& team, std::span<double> sums) override {
    was_shared_ = true;
    Work work;
    return shared_.get(0, graph_, scored_).add(static_cast<Vertex>(unit), team, sums, work)
               ? work
               : run(unit, 0, sums);
  }

  void finish(std::span<double> sums) override {
    shared_.for_each_made([&](const SharedBrandes& shared) { shared.add_arc_sums_to(sums); });
  }

  [[nodiscard]] JobTraits traits(Work done) const override {
    const std::uint64_t n = graph_.vertex_count();
    const std::uint64_t arcs = 2 * std::uint64_t{graph_.edge_count()};
    const bool of_edges = scored_ == Scored::edges;
    JobTraits traits{.only_adds = true, .workspace_bytes = 28 * n + 8 * arcs};
    if (was_shared_) {
      // An addition for each arc that is read, one or two more operations on the way back, and a division a
      // vertex.
      traits.divisions = done.sources * n;
      traits.float_operations = done.edges_traversed + done.sources * ((of_edges ? 2 : 1) * arcs + 3 * n);
    } else {
      // A source reads every arc once, and then each predecessor, which takes a division and four other
      // operations.
      traits.divisions = done.edges_traversed - std::min(done.edges_traversed, done.sources * arcs);
      traits.float_operations = 5 * traits.divisions + (of_edges ? traits.divisions : done.sources * n);
    }
    return traits;
  }

 private:
  const Graph& graph_;
  Scored scored_;
  PerThread<Brandes<double>> plain_;
  PerThread<Brandes<WideCount>> wide_;
  PerThread<SharedBrandes> shared_;
  bool was_shared_ = false;
};

}  // namespace

std::vector<double> betweenness(const Graph& graph, Scored scored, Kernel& kernel) {
  std::vector<double> sums(scored == Scored::vertices ? graph.vertex_count() : graph.edge_count());
  BetweennessJob job(graph, scored);
  kernel.run(job, sums);
  for (double& sum : sums) sum /= 2;  // each pair was met from both ends
  return sums;
}

}  // namespace betwixt::reference
