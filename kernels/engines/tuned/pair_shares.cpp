#include "kernels/engines/tuned/pair_shares.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "kernels/engines/per_thread.hpp"
#include "kernels/engines/tuned/batch_brandes.hpp"
#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/engines/tuned/single_brandes.hpp"
#include "kernels/engines/tuned/spread.hpp"

namespace betwixt::tuned {
namespace {

/// One unit is one batch of sources. Path counts are held in the narrowest type that can: integers, then
/// doubles, then, one source at a time, wide counts.
class PairSharesJob final : public Job {
 public:
  explicit PairSharesJob(const WeightedPairs& pairs)
      : pairs_(pairs), batches_(batch_sources(pairs.graph, pairs.source_weight)) {
    // It saves a batch half of its last pass, but only slows a single search.
    pairs_.counts_one_way &= std::ranges::any_of(batches_, &Batch::travels_together);
  }

  [[nodiscard]] std::size_t unit_count() const override { return batches_.size(); }

  void prepare(int threads) override { workspaces_.prepare(threads); }

  Work run(std::size_t unit, int thread, std::span<double> sums) override {
    return add(batches_[unit], workspaces_.get(thread), nullptr, sums);
  }

  Work run_shared(std::size_t unit, Team& team, std::span<double> sums) override {
    return add(batches_[unit], workspaces_.get(0), &team, sums);
  }

  [[nodiscard]] JobTraits traits(Work /*done*/) const override {
    const std::size_t credit_lanes =
        pairs_.graph.vertex_count() >= large_core_size ? batch_size / 2 : batch_size;
    const std::size_t row_bytes = sizeof(std::int16_t) * batch_size + sizeof(double) * credit_lanes;
    return {.only_adds = true, .workspace_bytes = row_bytes * pairs_.graph.vertex_count()};
  }

 private:
  struct Workspace {
    /// By CountType.
    std::array<std::unique_ptr<BatchBrandes>, 3> batch;
    /// The type that is tried first, and how often it has been tried and has been too narrow.
    std::size_t narrowest = 0;
    std::size_t tries = 0;
    std::size_t overflows = 0;
    std::optional<SingleBrandes<double>> plain;
    std::optional<SingleBrandes<WideCount>> wide;
  };

  Work add(const Batch& batch, Workspace& own, Team* team, std::span<double> sums) const {
    ++own.tries;
    for (std::size_t type = own.narrowest; batch.travels_together && type < own.batch.size(); ++type) {
      if (!own.batch[type]) own.batch[type] = make_batch_brandes(pairs_, static_cast<CountType>(type));
      if (const std::optional<Work> work = own.batch[type]->add(batch, team, sums)) return *work;
      if (type == own.narrowest && type + 1 < own.batch.size() && 4 * ++own.overflows > own.tries) {
        own.batch[own.narrowest++].reset();
        own.tries = 1;
        own.overflows = 0;
      }
    }
    if (!own.plain) own.plain.emplace(pairs_);
    Work work;
    for (const Vertex source : batch.members()) {
      std::optional<Work> done = own.plain->add(source, sums);
      if (!done && !own.wide) own.wide.emplace(pairs_);
      if (!done) done = own.wide->add(source, sums);
      work += done.value_or(Work{});
    }
    return work;
  }

  WeightedPairs pairs_;
  std::vector<Batch> batches_;
  PerThread<Workspace> workspaces_;
};

}  // namespace

std::vector<double> pair_shares(const WeightedPairs& pairs, Kernel& kernel) {
  const Graph& graph = pairs.graph;
  std::vector<double> sums(pairs.scored == Scored::vertices ? graph.vertex_count() : graph.edge_count());
  if (graph.edge_count() == 0) return sums;
  PairSharesJob job(pairs);
  run_spread_if_worthwhile(job, job.unit_count() * graph.edge_count(), kernel, sums);
  return sums;
}

}  // namespace betwixt::tuned
