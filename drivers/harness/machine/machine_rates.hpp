#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace betwixt {

class FieldVisitor;

/// What cores get from a cache, or from memory.
struct AccessRates {
  /// Of each core's own buffer.
  std::uint64_t buffer_bytes = 0;
  /// Of reading straight through it with the widest vectors, summed over the cores.
  double bytes_per_second = 0;
  /// Of a read at a random place, which the one before it names.
  double latency_seconds = 0;
};

struct LevelRates {
  /// A cache's, or "memory".
  std::string name;
  /// Of one such cache; 0 for memory.
  std::uint64_t bytes = 0;
  /// How many of them the cores in use have between them.
  int count = 1;
  AccessRates one_core;
  /// Absent if there is only one.
  std::optional<AccessRates> all_cores;
};

/// What `betwixt machine --measure` finds. Each figure is a median. What needs two cores, or MPI, may be
/// absent.
struct MachineRates {
  /// How many "all cores" are: one thread on each usable core.
  int cores = 1;
  /// Nearest first, and memory last.
  std::vector<LevelRates> levels;
  std::string vector_target;
  /// Multiplications and additions of doubles in a second, with nothing to load.
  double flops = 0;
  std::optional<double> all_cores_flops;
  /// As in SharingCosts, between two neighbouring cores.
  std::optional<double> cache_line_seconds;
  std::optional<double> cache_lines_in_flight;
  std::optional<double> two_core_barrier_seconds;
  /// Of an OpenMP barrier among all cores.
  std::optional<double> barrier_seconds;
  /// Of a message between two ranks on this host, and between two hosts.
  std::optional<double> mpi_latency_seconds;
  std::optional<double> mpi_bytes_per_second;
  std::optional<double> network_latency_seconds;
  std::optional<double> network_bytes_per_second;
  /// Of a fixed sequential job, by which two machines' speeds are set against each other.
  double yardstick_seconds = 0;
  /// What could not be measured, and why.
  std::vector<std::string> notices;
};

void fields(FieldVisitor& io, MachineRates& rates);

}  // namespace betwixt
