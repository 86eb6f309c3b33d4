#include "drivers/harness/predict/recorded_run.hpp"

#include <algorithm>

#include "drivers/base/system/files.hpp"
#include "drivers/harness/predict/simulator.hpp"
#include "drivers/harness/predict/unit_counts.hpp"
#include "drivers/harness/trial/recording_text.hpp"

namespace betwixt {

Manner manner_of(const Execution& execution) {
  if (find_kernel(execution.kernel)->modelled_as != Grain::fine) return {.has_ranks = execution.ranks > 1};
  return {.team_size = find_engine(execution.engine)->adapts_to_team ? execution.threads : 2};
}

RecordedRun::RecordedRun(const Graph& graph, Trial trial, Recording recording, std::filesystem::path file)
    : graph_(graph), trial_(std::move(trial)), recording_(std::move(recording)), file_(std::move(file)) {
  make_folder(file_.parent_path());
  save();
}

void RecordedRun::save() const { write_file(file_, recording_to_text(recording_)); }

void RecordedRun::note_checked(Shares shares) {
  recording_.checked_shares.push_back(name_of(shares));
  save();
}

std::vector<Measurement> RecordedRun::predict(const Execution& execution, const Platform& platform) {
  const Trace* trace = recording_.find(manner_of(execution));
  if (trace == nullptr) throw RunError("the recording has no trace for this kernel");
  const int ranks_on_node = std::min(execution.ranks, platform.ranks_per_node(execution.threads));
  NodeWork work = work_on(platform, trace->manner, ranks_on_node * execution.threads);
  std::vector<ThreadPrices> all_prices;
  std::vector<Measurement> measurements;
  for (std::size_t group = 0; group < recording_.groups; ++group) {
    const Costs costs = costs_without(*trace, group);
    const std::vector<StageCosts> stages = stage_costs(*trace, costs);
    work.stages = stages;
    const ThreadPrices& prices = all_prices.emplace_back(prices_on(platform, work));
    if (execution.ranks == 1) measurements.push_back(modelled(*trace, stages, execution.threads, prices));
  }
  if (execution.ranks > 1) {
    Trial trial = trial_;
    trial.execution = execution;
    return SimulatedLauncher(platform).replay(trial, file_, std::move(all_prices));
  }
  const auto band = execution.threads > 1 ? band_of(*trace, execution.threads, platform) : std::nullopt;
  for (Measurement& measurement : measurements) measurement.speedup_band = band;
  return measurements;
}

NodeWork RecordedRun::work_on(const Platform& platform, Manner manner, int threads) {
  NodeWork work{.manner = manner, .threads = threads};
  if (!platform.counts_cycles()) return work;
  // Each arc has a neighbour and an edge, and each vertex a first arc.
  const double graph_bytes = 16.0 * graph_.edge_count() + 4.0 * graph_.vertex_count();
  work.alone = profile(manner, cache_shares(platform, 1, manner, graph_bytes));
  work.crowded = profile(manner, cache_shares(platform, threads, manner, graph_bytes));
  return work;
}

UnitProfile RecordedRun::profile(Manner manner, CacheSizes caches) {
  const bool is_shared = manner.team_size > 0;
  for (const UnitProfile& known : recording_.profiles) {
    if (known.is_shared == is_shared && known.caches == caches) return known;
  }
  recording_.profiles.push_back(count_unit(graph_, trial_, is_shared, caches));
  save();
  return recording_.profiles.back();
}

std::optional<SpeedupBand> RecordedRun::band_of(const Trace& trace, int threads, Platform platform) {
  std::vector<Stated*> ranges;
  for (const auto [key, member] : platform_fields) {
    const bool is_of_messages =
        std::string_view(key).starts_with("network") || std::string_view(key).starts_with("local");
    if ((platform.*member).low && !is_of_messages) ranges.push_back(&(platform.*member));
  }
  if (ranges.empty()) return std::nullopt;
  const Trace& sequential = recording_.traces.front();
  const std::vector<StageCosts> stages = stage_costs(trace, trace.least);
  const std::vector<StageCosts> sequential_stages = stage_costs(sequential, sequential.least);
  const ThreadLoad load = run_load(stages, trace.manner, threads);
  const ThreadLoad sequential_load = run_load(sequential_stages, {}, 1);
  NodeWork work = work_on(platform, trace.manner, threads);
  NodeWork sequential_work = work_on(platform, {}, 1);
  work.stages = stages;
  sequential_work.stages = sequential_stages;
  const auto speedup = [&] {
    return sequential_load.seconds(prices_on(platform, sequential_work)) /
           load.seconds(prices_on(platform, work));
  };
  SpeedupBand band{speedup(), speedup()};
  for (std::size_t corner = 0; corner < std::size_t{1} << ranges.size(); ++corner) {
    for (std::size_t bit = 0; bit < ranges.size(); ++bit)
      ranges[bit]->value = ((corner >> bit & 1U) != 0 ? ranges[bit]->high : ranges[bit]->low).value_or(0);
    const double there = speedup();
    band = {std::min(band.low, there), std::max(band.high, there)};
  }
  return band;
}

}  // namespace betwixt
