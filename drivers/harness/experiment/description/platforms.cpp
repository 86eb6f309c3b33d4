#include "drivers/harness/experiment/description/platforms.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "drivers/base/system/files.hpp"
#include "drivers/base/system/near_name.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/harness/experiment/description/checked_json.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using SortedJson = nlohmann::json;

fs::path platform_file(const std::string& name, const fs::path& folder) {
  std::vector<std::string> known{std::string(this_machine)};
  for (const auto& shipped : fs::directory_iterator(find_resource("experiments/platforms"))) {
    if (known.emplace_back(shipped.path().stem()) == name) return shipped.path();
  }
  std::error_code ignored;
  if (fs::exists(folder / name, ignored)) return folder / name;
  std::ranges::sort(known);
  throw InputError(unknown_name("platform", name, known) + " (nor is there such a file)");
}

/// What the schema cannot say, as it takes more than one value.
void require_complete(const Platform& platform) {
  bool describes_the_core = false;
  for (const auto [key, member] : platform_fields) {
    const Stated& stated = platform.*member;
    if ((stated.low || stated.high) &&
        !(stated.low && stated.low <= stated.value && stated.value <= stated.high))
      throw InputError(fmt::format(R"({}: give both "low" and "high", with the value between them)", key));
    describes_the_core = describes_the_core || member == &Platform::clock_hertz;
    if (describes_the_core && stated.is_stated() != platform.counts_cycles())
      throw InputError(fmt::format(R"("clock_hertz" and "{}" go together; give both, or neither)", key));
  }
  if (platform.counts_cycles() == platform.processor_slowdown.is_stated())
    throw InputError(R"(give the speed of a core by either "processor_slowdown" or "clock_hertz")");
  if (platform.nodes.value > 1 &&
      !(platform.network_latency_seconds.is_stated() && platform.network_bytes_per_second.is_stated()))
    throw InputError(
        R"(several nodes need "network_latency_seconds" and "network_bytes_per_second"; add them)");
  if (platform.counts_cycles() &&
      !(platform.shared_cache_bytes.is_stated() && platform.memory_bytes_per_second.is_stated()))
    throw InputError(R"("clock_hertz" needs "shared_cache_bytes" and "memory_bytes_per_second"; add them)");
  if (platform.counts_cycles() && platform.cycles_per_instruction.value * platform.issue_width.value < 1)
    throw InputError(R"("cycles_per_instruction" is less than "issue_width" allows; raise one of them)");
}

Platform read_platform(const fs::path& file) {
  const SortedJson schema =
      SortedJson::parse(read_file(find_resource("experiments/schemas/platform.schema.json")));
  const SortedJson given = read_checked_json(file, schema);
  Platform platform{.name = given["name"].get<std::string>(), .description = given.value("description", "")};
  for (const auto [key, member] : platform_fields) {
    if (!given.contains(key)) continue;
    const SortedJson& item = given[key];
    Stated& stated = platform.*member;
    stated = {item["value"].get<double>(), item["origin"].get<std::string>(),
              item["source"].get<std::string>()};
    if (item.contains("low")) stated.low = item["low"].get<double>();
    if (item.contains("high")) stated.high = item["high"].get<double>();
  }
  try {
    require_complete(platform);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", file.string(), error.what()));
  }
  return platform;
}

}  // namespace

Platform load_platform(const std::string& name, const fs::path& folder) {
  if (name == this_machine) {
    return {
        .name = name,
        .description = "The machine that ran the experiment, predicted to show the error of predictions.",
        .nodes = {1, "measured", "This machine."},
        .cores_per_node = {static_cast<double>(usable_processors()), "measured", "Its usable processors."},
        .processor_slowdown = {1, "measured", "By definition."}};
  }
  Platform platform = read_platform(platform_file(name, folder));
  std::optional<Platform> usual;
  for (const auto member :
       {&Platform::cache_line_seconds, &Platform::cache_lines_in_flight, &Platform::barrier_seconds}) {
    if ((platform.*member).is_stated()) continue;
    if (!usual) usual = read_platform(platform_file(std::string(wide_node), {}));
    platform.*member = (*usual).*member;
  }
  return platform;
}

Platform calibrated(Platform platform, const Calibration& calibration) {
  if (platform.name == this_machine)
    throw InputError("this-machine has this machine's speed, and takes no calibration");
  if (platform.counts_cycles())
    throw InputError(fmt::format("{} gives its speed in cycles, and takes no calibration", platform.name));
  const double slowdown = calibration.seconds_there / calibration.seconds_here;
  constexpr double sanest = 1e6;
  if (const bool is_sane = slowdown > 1 / sanest && slowdown < sanest; !is_sane) {
    throw InputError(
        fmt::format("the calibration of {} makes it {:g} times as slow; give both times in seconds",
                    platform.name, slowdown));
  }
  platform.processor_slowdown = {
      slowdown, "calibrated",
      fmt::format("{}: {:.4g} s there and {:.4g} s here, both sequential.", calibration.source,
                  calibration.seconds_there, calibration.seconds_here)};
  return platform;
}

Platform with_measured_sharing(Platform platform) {
  const auto [line_seconds, in_flight, barrier_seconds] = WorkerLauncher().time_sharing();
  platform.cache_line_seconds = {line_seconds, "measured", "Lines that two threads bounce."};
  platform.cache_lines_in_flight = {in_flight, "measured",
                                    "Two threads that sweep an array, and read it at random."};
  platform.barrier_seconds = {barrier_seconds, "measured", "Barriers of two threads."};
  return platform;
}

Platform with_measured_messages(Platform platform) {
  const Link link = WorkerLauncher().ping_pong();
  platform.local_latency_seconds = {link.latency_seconds, "measured", "A ping-pong of 8 bytes."};
  platform.local_bytes_per_second = {link.bytes_per_second, "measured", "A ping-pong of 256 KiB."};
  platform.network_latency_seconds = {link.latency_seconds, "measured", "Unused on one node."};
  platform.network_bytes_per_second = {link.bytes_per_second, "measured", "Unused on one node."};
  return platform;
}

}  // namespace betwixt
