#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace betwixt {

/// The platform that is measured rather than read from a file.
inline constexpr std::string_view this_machine = "this-machine";
/// The shipped platform whose one node holds any number of threads.
inline constexpr std::string_view wide_node = "wide-node";

/// A value, and where it comes from.
struct Stated {
  double value = 0;
  /// "given", "assumed", "measured" or "calibrated". Empty if the platform does not state the value.
  std::string origin;
  std::string source;
  /// The range in which an assumed value may lie.
  std::optional<double> low;
  std::optional<double> high;

  [[nodiscard]] bool is_stated() const { return value > 0; }
};

/// A set of identical nodes on one switch that never blocks. Ranks fill one node before the next.
/// experiments/schemas/platform.schema.json explains each value.
struct Platform {
  /// As in Point::platform.
  std::string name;
  std::string description;
  Stated nodes;
  Stated cores_per_node;
  Stated processor_slowdown;
  Stated network_latency_seconds;
  Stated network_bytes_per_second;
  Stated local_latency_seconds;
  Stated local_bytes_per_second;

  // What the cores of a node share.
  Stated cache_line_seconds;
  Stated cache_lines_in_flight;
  Stated barrier_seconds;
  Stated shared_cache_bytes;
  Stated memory_bytes_per_second;

  // A core that is described in cycles, in place of `processor_slowdown`.
  Stated clock_hertz;
  Stated threads_per_core;
  Stated issue_width;
  Stated cycles_per_instruction;
  Stated branch_miss_cycles;
  Stated core_cache_bytes;
  Stated shared_cache_cycles;
  Stated memory_cycles;
  Stated float_units;
  Stated float_cycles;
  Stated division_cycles;

  [[nodiscard]] bool counts_cycles() const { return clock_hertz.is_stated(); }
  [[nodiscard]] double processors_per_node() const {
    return cores_per_node.value * (threads_per_core.is_stated() ? threads_per_core.value : 1);
  }
  /// A rank's threads are all on one node.
  [[nodiscard]] int ranks_per_node(int threads) const {
    return static_cast<int>(processors_per_node() / threads);
  }
  [[nodiscard]] bool holds(int ranks, int threads) const {
    return ranks <= nodes.value * ranks_per_node(threads);
  }
  /// Empty if it holds them.
  [[nodiscard]] std::string why_too_small(int ranks, int threads) const {
    if (holds(ranks, threads)) return {};
    if (threads == 1)
      return name + " has only " + std::to_string(static_cast<long>(nodes.value * processors_per_node())) +
             " cores";
    return "the threads do not fit on the nodes of " + name;
  }
  [[nodiscard]] bool has_assumed_network() const {
    return nodes.value > 1 &&
           (network_latency_seconds.origin == "assumed" || network_bytes_per_second.origin == "assumed");
  }
};

struct PlatformField {
  /// In platform files and in the manifest.
  const char* key;
  Stated Platform::*member;
};

inline constexpr std::array<PlatformField, 23> platform_fields{{
    {"nodes", &Platform::nodes},
    {"cores_per_node", &Platform::cores_per_node},
    {"processor_slowdown", &Platform::processor_slowdown},
    {"network_latency_seconds", &Platform::network_latency_seconds},
    {"network_bytes_per_second", &Platform::network_bytes_per_second},
    {"local_latency_seconds", &Platform::local_latency_seconds},
    {"local_bytes_per_second", &Platform::local_bytes_per_second},
    {"cache_line_seconds", &Platform::cache_line_seconds},
    {"cache_lines_in_flight", &Platform::cache_lines_in_flight},
    {"barrier_seconds", &Platform::barrier_seconds},
    {"shared_cache_bytes", &Platform::shared_cache_bytes},
    {"memory_bytes_per_second", &Platform::memory_bytes_per_second},
    {"clock_hertz", &Platform::clock_hertz},
    {"threads_per_core", &Platform::threads_per_core},
    {"issue_width", &Platform::issue_width},
    {"cycles_per_instruction", &Platform::cycles_per_instruction},
    {"branch_miss_cycles", &Platform::branch_miss_cycles},
    {"core_cache_bytes", &Platform::core_cache_bytes},
    {"shared_cache_cycles", &Platform::shared_cache_cycles},
    {"memory_cycles", &Platform::memory_cycles},
    {"float_units", &Platform::float_units},
    {"float_cycles", &Platform::float_cycles},
    {"division_cycles", &Platform::division_cycles},
}};

/// A variant's network is this many times as slow or as fast, in both latency and bandwidth.
inline constexpr double network_variant_factor = 10;

/// `variant` is as in Point::network.
[[nodiscard]] inline Platform with_network(Platform platform, std::string_view variant) {
  if (variant.empty()) return platform;
  const double slowdown = variant == "slower" ? network_variant_factor : 1 / network_variant_factor;
  platform.network_latency_seconds.value *= slowdown;
  platform.network_bytes_per_second.value /= slowdown;
  return platform;
}

}  // namespace betwixt
