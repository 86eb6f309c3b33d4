#include "drivers/harness/predict/unit_counts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "drivers/harness/launch/callgrind.hpp"
#include "drivers/harness/launch/trial_process.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"

namespace betwixt {
namespace {

/// Callgrind takes only a power of two of sets, so the number of ways makes up the size.
std::string cache_option(std::string_view name, std::size_t bytes, std::size_t least_ways,
                         std::size_t line_bytes) {
  constexpr std::size_t largest = std::size_t{1} << 30U;
  const std::size_t lines = std::max(std::min(bytes, largest) / line_bytes, 2 * least_ways);
  const std::size_t sets = std::bit_floor(lines / least_ways);
  return fmt::format("--{}={},{},{}", name, lines / sets * sets * line_bytes, lines / sets, line_bytes);
}

}  // namespace

UnitProfile count_unit(const Graph& graph, const Trial& trial, bool is_shared, CacheSizes caches) {
  Request request = WorkerLauncher::request_for(Purpose::count_units, graph, trial);
  request.trial.execution.kernel = is_shared ? "omp-fine" : "sequential";
  const TemporaryFolder scratch;
  const std::filesystem::path& folder = scratch.path();
  write_file(folder / "request", encode(request));
  Invocation counting =
      under_callgrind({.arguments = {WorkerLauncher().program(), folder / "request", folder / "reply"},
                       .environment = trial.environment},
                      folder);
  counting.arguments.insert(
      counting.arguments.begin() + 1,
      {"--cache-sim=yes", "--branch-sim=yes", "--I1=32768,8,64", cache_option("D1", caches.core_bytes, 4, 32),
       cache_option("LL", caches.shared_bytes, 12, 64)});
  std::ignore = run_trial_process(std::move(counting), request.trial, "the worker");

  const auto counted = decode<CountedUnits>(read_file(folder / "reply"));
  auto events = events_dumped(folder, 1);
  const auto per_unit = [&](std::uint64_t count) {
    return static_cast<double>(count) / static_cast<double>(counted.units);
  };
  return {.is_shared = is_shared,
          .caches = caches,
          .instructions = per_unit(events["Ir"]),
          .branch_misses = per_unit(events["Bcm"] + events["Bim"]),
          .core_misses = per_unit(events["D1mr"]),
          .shared_misses = per_unit(events["DLmr"]),
          // A line that is fetched to be written must also go back.
          .memory_lines = per_unit(events["DLmr"] + 2 * events["DLmw"]),
          .float_operations = per_unit(counted.float_operations),
          .divisions = per_unit(counted.divisions)};
}

}  // namespace betwixt
