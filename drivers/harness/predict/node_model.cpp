#include "drivers/harness/predict/node_model.hpp"

#include <algorithm>
#include <array>

#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

double threads_sharing(int threads, const Stated& resources) {
  return std::max(1.0, threads / resources.value);
}

double counted_unit_seconds(const Platform& platform, const UnitProfile& unit, int threads) {
  const double issuing = unit.instructions / platform.issue_width.value;
  const double waiting = std::max(0.0, unit.instructions * platform.cycles_per_instruction.value - issuing) +
                         unit.branch_misses * platform.branch_miss_cycles.value +
                         unit.core_misses * platform.shared_cache_cycles.value +
                         unit.shared_misses * platform.memory_cycles.value +
                         unit.float_operations * platform.float_cycles.value;
  constexpr double line_bytes = 64;
  const double hertz = platform.clock_hertz.value;
  return round_seconds(
      waiting / hertz,
      std::array<SharedResource, 3>{{{issuing / hertz, threads_sharing(threads, platform.cores_per_node)},
                                     {unit.divisions * platform.division_cycles.value / hertz,
                                      threads_sharing(threads, platform.float_units)},
                                     {unit.memory_lines * line_bytes / platform.memory_bytes_per_second.value,
                                      static_cast<double>(threads)}}});
}

/// The first job's counts stand for all the work.
double recorded_unit_seconds(std::span<const StageCosts> stages) {
  for (const StageCosts& costs : stages) {
    if (costs.stage->units > 0) return costs.all_units_seconds() / static_cast<double>(costs.stage->units);
  }
  throw RunError("the task has no job whose instructions could be counted");
}

/// A unit goes through its workspace at least once, and what the shared cache cannot hold comes from memory.
double wait_for_memory(const Platform& platform, const NodeWork& work) {
  if (!platform.shared_cache_bytes.is_stated() || !platform.memory_bytes_per_second.is_stated()) return 1;
  const int workspaces = work.manner.team_size > 0 ? 1 : work.threads;
  double bytes = 0;
  double seconds = 0;
  for (const StageCosts& costs : work.stages) {
    const Stage& stage = *costs.stage;
    seconds += stage.weight * costs.all_units_seconds() * platform.processor_slowdown.value;
    if (stage.workspace_bytes == 0) continue;
    const auto own = static_cast<double>(stage.workspace_bytes + stage.numbers * sizeof(double));
    bytes += stage.weight * static_cast<double>(stage.units) *
             std::max(0.0, own - platform.shared_cache_bytes.value / workspaces);
  }
  const SharedResource memory{bytes / platform.memory_bytes_per_second.value,
                              static_cast<double>(work.threads)};
  // A lone thread's own wait is in the recording already.
  const double alone = std::max(seconds, memory.seconds);
  return alone > 0 ? round_seconds(alone - memory.seconds, std::array{memory}) / alone : 1;
}

}  // namespace

double round_seconds(double elsewhere, std::span<const SharedResource> resources) {
  double least = elsewhere;
  double most = elsewhere;
  for (const auto [seconds, threads] : resources) {
    least = std::max(least, seconds * threads);
    most += seconds * threads;
  }
  if (most == 0) return 0;
  // The longer a round is taken to be, the less often a resource is found busy.
  constexpr int bits = 52;
  for (int halving = 0; halving < bits; ++halving) {
    const double guess = (least + most) / 2;
    double round = elsewhere;
    for (const auto [seconds, threads] : resources) round += seconds / (1 - (threads - 1) * seconds / guess);
    (round > guess ? least : most) = guess;
  }
  return most;
}

ThreadPrices prices_on(const Platform& platform, const NodeWork& work) {
  ThreadPrices prices{.barrier_seconds = platform.barrier_seconds.value,
                      .line_wait_seconds = platform.cache_line_seconds.value};
  if (platform.cache_lines_in_flight.is_stated())
    prices.line_move_seconds = prices.line_wait_seconds / platform.cache_lines_in_flight.value;
  if (platform.counts_cycles()) {
    const double recorded = recorded_unit_seconds(work.stages);
    prices.serial = counted_unit_seconds(platform, work.alone, 1) / recorded;
    // Less cache cannot make a thread faster, whatever chance does to the counts.
    prices.parallel =
        std::max(prices.serial, counted_unit_seconds(platform, work.crowded, work.threads) / recorded);
  } else {
    prices.serial = platform.processor_slowdown.value;
    prices.parallel = prices.serial * wait_for_memory(platform, work);
  }
  return prices;
}

CacheSizes cache_shares(const Platform& platform, int threads, Manner manner, double graph_bytes) {
  const double whole = platform.shared_cache_bytes.value;
  const double graph = graph_bytes < whole ? graph_bytes : 0;
  return {static_cast<std::size_t>(platform.core_cache_bytes.value /
                                   threads_sharing(threads, platform.cores_per_node)),
          static_cast<std::size_t>(manner.team_size > 0 ? whole : graph + (whole - graph) / threads)};
}

}  // namespace betwixt
