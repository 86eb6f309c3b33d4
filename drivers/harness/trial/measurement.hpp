#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "drivers/harness/machine/machine.hpp"
#include "drivers/harness/recording/thread_model.hpp"
#include "drivers/harness/tasks/task.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt {

/// Where a thread was allowed to run, as the operating system reported it after the run.
struct ThreadBinding {
  int rank = 0;
  int thread = 0;
  /// The system's processor numbers, such as "3" or "0-1,8".
  std::string cpus;
  /// Hosts are numbered from 0 in the order of their first ranks.
  int host = 0;
  /// The physical cores that `cpus` are on, and how many the host has. An older worker gives neither.
  std::string cores;
  int host_cores = 0;

  friend bool operator==(const ThreadBinding&, const ThreadBinding&) = default;
};

struct ThreadCount {
  int rank = 0;
  int thread = 0;
  std::int64_t value = 0;
};

/// One PAPI event over the timed part.
struct EventCount {
  std::string event;
  /// The sum of `threads`.
  std::int64_t total = 0;
  /// Which of the counting passes it was in, from 1.
  int pass = 1;
  std::vector<ThreadCount> threads;
};

/// What callgrind counted in the timed part, over all threads and ranks, without what happens inside MPI.
struct InstructionCount {
  std::uint64_t total = 0;
  /// Valgrind has no AVX-512, so this may not be the target that was timed.
  std::string vector_target;
  /// False if the count depends on who gets to a share first. Such a count must not gate anything.
  bool repeatable = true;
};

/// The least and the greatest speedup that a platform's assumed ranges allow.
struct SpeedupBand {
  double low = 0;
  double high = 0;
};

/// What one timed repetition took. Whatever was not measured, as with a peer's work counts, is absent.
struct Measurement {
  /// Wall time of the slowest rank; in a paired record, CPU time.
  double seconds = 0;
  /// Over all threads of all ranks, during the timed part.
  std::optional<double> cpu_seconds;
  /// The sum of the ranks' peak resident sizes.
  std::optional<std::uint64_t> peak_memory_bytes;
  /// Counts are totals over the ranks. What the times leave of `seconds` is serial work.
  std::optional<Usage> usage;
  std::vector<ThreadBinding> bindings;
  /// In the trial's order.
  std::vector<EventCount> counters;
  /// How many passes the counters took. No event is multiplexed, and no pass of these gives a time.
  int counter_passes = 0;
  std::optional<InstructionCount> instructions;
  /// For a task that is timed by phase, in the order in which they ran.
  std::vector<PhaseTime> phases;
  /// Of all packages of all its hosts, and their memory, during the timed part.
  std::optional<double> energy_joules;
  /// Only in a paired record: the wall time, with the partners' turns in it.
  std::optional<double> paired_wall_seconds;
  /// Only for modelled threads of one rank.
  std::optional<SpeedupBand> speedup_band;
};

/// A whole run of a trace on one rank, with these costs of its stages.
[[nodiscard]] Measurement modelled(const Trace& trace, std::span<const StageCosts> stages, int threads,
                                   const ThreadPrices& prices);

/// What a message between two ranks takes.
struct Link {
  double latency_seconds = 0;
  double bytes_per_second = 0;
};

// These are stored with the results, and are also part of the worker's replies.
void fields(FieldVisitor& io, Measurement& taken);
void fields(FieldVisitor& io, Build& build);

}  // namespace betwixt
