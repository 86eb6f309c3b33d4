#include <algorithm>
#include <cstdint>

#include "drivers/harness/probes/probe_loops.hpp"
#include "kernels/engines/engine_table.hpp"
#include "kernels/engines/tuned/batch_brandes.hpp"
#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/parallel/kernel_table.hpp"
#include "tests/microbenchmarks/suite.hpp"

namespace betwixt::microbenchmarks {
namespace {

using namespace tuned;

void fold(benchmark::State& state, const Graph& graph) {
  for ([[maybe_unused]] auto iteration : state)
    timed(state, [&] { benchmark::DoNotOptimize(fold_trees(graph)); });
}

void group_sources(benchmark::State& state, const Graph& graph) {
  const FoldedGraph folded = fold_trees(graph);
  for ([[maybe_unused]] auto iteration : state) {
    timed(state, [&] { benchmark::DoNotOptimize(batch_sources(folded.core, folded.weight)); });
  }
}

/// The best rate at which this core reads straight through a buffer of that size.
double read_bandwidth(std::size_t buffer_bytes) {
  ProbeBuffer buffer(buffer_bytes);
  buffer.prepare();
  double best = 0;
  for (int measurement = 0; measurement < 5; ++measurement) {
    const double start = steady_seconds();
    std::size_t bytes = 0;
    while (bytes < 32'000'000) bytes += buffer.stream();
    best = std::max(best, static_cast<double>(bytes) / (steady_seconds() - start));
  }
  return best;
}

enum Phase { count_paths, seed_credits, pass_credits_back, add_shares };

/// The least that a phase moves for one arc, vertex or edge.
std::size_t bytes_per_item(Phase phase, std::size_t credit_lanes) {
  if (phase == count_paths) return batch_size * sizeof(std::int16_t);
  return credit_lanes * (sizeof(double) + (phase == pass_credits_back ? 0 : sizeof(std::int16_t)));
}

/// One batch an iteration, taken from all over the list, as the first ones hold the hubs.
template <Phase phase>
void batch_phase(benchmark::State& state, const Graph& graph) {
  const FoldedGraph folded = fold_trees(graph);
  const WeightedPairs pairs{folded.core, folded.weight, folded.weight};
  const std::vector<Batch> batches = batch_sources(folded.core, folded.weight);
  if (batches.empty()) return state.SkipWithError("this network is a tree, which needs no search");
  const std::unique_ptr<BatchBrandes> brandes = make_batch_brandes(pairs, CountType::shorts);
  std::vector<double> sums(folded.core.edge_count());
  constexpr std::size_t prime_stride = 7919;
  std::size_t next = 0;
  std::uint64_t items = 0;
  double seconds = 0;
  const auto run = [&](Phase which, auto step) {
    if (which != phase) return static_cast<void>(step());
    seconds += timed(state, [&] { items += step(); });
  };
  for ([[maybe_unused]] auto iteration : state) {
    const Batch& batch = batches[(next += prime_stride) % batches.size()];
    bool counts_fit = false;
    run(count_paths, [&] { return brandes->count_paths(batch, nullptr); });
    run(seed_credits, [&] {
      counts_fit = brandes->seed_credits(batch, 0, nullptr);
      return folded.core.vertex_count();
    });
    if (!counts_fit) return state.SkipWithError("this network's path counts outgrow 16 bits");
    if (phase >= pass_credits_back)
      run(pass_credits_back, [&] { return brandes->pass_credits_back(nullptr); });
    if (phase >= add_shares) run(add_shares, [&] { return brandes->add_shares(nullptr, sums); });
  }
  if (phase != seed_credits) report_edges(state, items);
  const std::size_t row_bytes = bytes_per_item(phase, brandes->credit_lanes());
  const double bandwidth = read_bandwidth(folded.core.vertex_count() * row_bytes);
  const double moved = static_cast<double>(items * row_bytes) / seconds;
  state.counters["row_bytes/s"] = moved;
  state.counters["cache_bytes/s"] = bandwidth;
  state.counters["percent_of_cache"] = 100 * moved / bandwidth;
}

template <auto task>
void whole_pass(benchmark::State& state, const Graph& graph) {
  const auto engine = make_engine("tuned");
  const auto kernel = make_kernel("sequential");
  for ([[maybe_unused]] auto iteration : state) {
    timed(state, [&] { benchmark::DoNotOptimize((*engine.*task)(graph, *kernel)); });
  }
  report_edges(state, kernel->usage().work.edges_traversed);
  report_teps(state, graph, state.iterations() * graph.vertex_count());
}

}  // namespace

void list_tuned_phases(const Register& add) {
  add("fold_trees", fold);
  add("batch_sources", group_sources);
  add("count_paths", batch_phase<count_paths>);
  add("seed_credits", batch_phase<seed_credits>);
  add("pass_credits_back", batch_phase<pass_credits_back>);
  add("add_shares", batch_phase<add_shares>);
  add("whole_edge_betweenness", whole_pass<&Engine::edge_betweenness>);
  add("whole_distances", whole_pass<&Engine::distance_totals>);
  add("removal_by_sides", removal_by_sides);
  add("removal_by_pairs", removal_by_pairs);
}

}  // namespace betwixt::microbenchmarks
