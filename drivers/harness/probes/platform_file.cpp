#include "drivers/harness/probes/platform_file.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "drivers/base/json/json_text.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/harness/experiment/description/checked_json.hpp"
#include "drivers/harness/experiment/description/platforms.hpp"
#include "drivers/harness/probes/measure_machine.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

Json stated_json(const Json& value, std::string_view origin, std::string_view source) {
  return {{"value", value}, {"origin", origin}, {"source", source}};
}

/// A cache may hold nothing that the nearer ones do not, so only the largest total counts.
double most_cache_bytes(const MachineRates& rates) {
  double most = 0;
  for (const LevelRates& level : rates.levels)
    most = std::max(most, static_cast<double>(level.bytes) * level.count);
  return most;
}

}  // namespace

std::string measured_platform_text(const std::string& name, const Machine& machine, const MachineRates& rates,
                                   int nodes) {
  if (nodes > 1 && !rates.network_latency_seconds)
    throw RunError(
        "a platform of several nodes needs messages timed between two hosts; mend that, or add --nodes 1");
  Json file{{"version", 1},
            {"name", name},
            {"description", fmt::format("{}, from betwixt machine --measure.", machine.cpu_model)},
            {"nodes", stated_json(nodes, "given", "The hosts of the job that measured it, or --nodes.")},
            {"cores_per_node", stated_json(rates.cores, "measured", "The cores that the job could use.")},
            {"processor_slowdown",
             stated_json(1, "assumed",
                         "Right only on the machine itself; elsewhere, run betwixt machine --calibrate.")}};
  const auto measured = [&file](const char* key, std::optional<double> value, std::string_view source) {
    if (value > 0) file[key] = stated_json(*value, "measured", source);
  };
  measured("yardstick_seconds", rates.yardstick_seconds, "Sequential edge betweenness of a fixed network.");
  measured("network_latency_seconds", rates.network_latency_seconds, "A ping-pong of 8 bytes.");
  measured("network_bytes_per_second", rates.network_bytes_per_second, "A ping-pong of 256 KiB.");
  measured("local_latency_seconds", rates.mpi_latency_seconds, "A ping-pong of 8 bytes.");
  measured("local_bytes_per_second", rates.mpi_bytes_per_second, "A ping-pong of 256 KiB.");
  if (!rates.mpi_latency_seconds) {
    const Platform usual = load_platform(std::string(wide_node), {});
    constexpr const char* excuse = "That of wide-node, as no message could be timed within the host.";
    file["local_latency_seconds"] = stated_json(usual.local_latency_seconds.value, "assumed", excuse);
    file["local_bytes_per_second"] = stated_json(usual.local_bytes_per_second.value, "assumed", excuse);
  }
  measured("cache_line_seconds", rates.cache_line_seconds, "Lines bounced between two neighbouring cores.");
  measured("cache_lines_in_flight", rates.cache_lines_in_flight,
           "Scattered reads of what the other core wrote.");
  measured("barrier_seconds", rates.two_core_barrier_seconds, "An OpenMP barrier of two neighbouring cores.");
  measured("shared_cache_bytes", most_cache_bytes(rates), "As the system lists its caches.");
  const LevelRates& memory = rates.levels.back();
  measured("memory_bytes_per_second", memory.all_cores.value_or(memory.one_core).bytes_per_second,
           "All cores reading straight through buffers of their own.");
  return json_document(file);
}

double calibrate_platform_file(const std::filesystem::path& file, double seconds) {
  const auto schema =
      nlohmann::json::parse(read_file(find_resource("experiments/schemas/platform.schema.json")));
  Json given(read_checked_json(file, schema));
  if (!given.contains("yardstick_seconds")) {
    throw InputError(fmt::format(
        R"({} has no "yardstick_seconds"; write it with betwixt machine --measure --out)", file.string()));
  }
  const Calibration times{given["yardstick_seconds"]["value"].get<double>(), time_yardstick(seconds),
                          "The yardstick, against " + describe_machine().cpu_model};
  const Stated slowdown = calibrated({.name = file.string()}, times).processor_slowdown;
  given["processor_slowdown"] = stated_json(slowdown.value, slowdown.origin, slowdown.source);
  write_file(file, json_document(given));
  return slowdown.value;
}

}  // namespace betwixt
