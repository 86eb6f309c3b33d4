#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "kernels/parallel/kernel.hpp"

namespace betwixt {

/// Where a thread was allowed to run, as the operating system reported it after the run.
struct ThreadBinding {
  int rank = 0;
  int thread = 0;
  /// The system's processor numbers, such as "3" or "0-1,8".
  std::string cpus;

  friend bool operator==(const ThreadBinding&, const ThreadBinding&) = default;
};

/// What one timed repetition took. Whatever was not measured, as with a peer's work counts, is absent.
struct Measurement {
  /// Wall time of the slowest rank.
  double seconds = 0;
  /// Over all threads of all ranks, during the timed part.
  std::optional<double> cpu_seconds;
  /// The sum of the ranks' peak resident sizes.
  std::optional<std::uint64_t> peak_memory_bytes;
  /// Counts are totals over the ranks. What the times leave of `seconds` is serial work.
  std::optional<Usage> usage;
  std::vector<ThreadBinding> bindings;
};

/// What a message between two ranks takes.
struct Link {
  double latency_seconds = 0;
  double bytes_per_second = 0;
};

}  // namespace betwixt
