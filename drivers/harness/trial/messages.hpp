#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/harness/recording/recorder.hpp"
#include "drivers/harness/recording/thread_model.hpp"
#include "drivers/harness/trial/abilities.hpp"
#include "drivers/harness/trial/trial.hpp"
#include "kernels/parallel/sharing_costs.hpp"

namespace betwixt {

// A launcher starts `betwixt-worker REQUEST REPLY [--mpi]`. The two may be years apart in age, so nothing
// here may change in any way but those that docs/architecture.md allows.

inline constexpr std::string_view join_mpi_flag = "--mpi";
/// Starts a line of the worker's stdout with the number of removals so far, the last edge, and its score's
/// bits.
inline constexpr std::string_view progress_prefix = "removed ";
/// Starts a line with the members of a JobProgress.
inline constexpr std::string_view pass_prefix = "pass ";

/// The replies are TrialResult to the first two, then Replay, Link, WorkerAbilities, CountedPass, Recorded,
/// SharingCosts and CountedUnits. To a simulation that names a recording the reply is a Replay.
enum class Purpose {
  measure,
  simulate,
  replay,
  ping_pong,
  describe,
  count_instructions,
  record,
  time_sharing,
  count_units
};

/// A simulated core does this many of SimGrid's operations in a second of this machine.
inline constexpr double simulated_flops_per_second = 1e9;

struct Request {
  Purpose purpose = Purpose::measure;
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
  /// Its time limit, its callbacks and `counts_instructions` stay with the launcher.
  Trial trial;
  bool reports_progress = false;
  bool reports_passes = false;
  /// To replay on. Only release 0.1 asks for that.
  std::vector<int> thread_counts;
  /// What all the ranks of a simulation may need.
  std::size_t heap_bytes = 0;
  /// The launcher believes that there is a processor for each thread of each rank.
  bool expects_own_processors = false;
  /// If it is not empty, the worker waits at this StartingLine before the timed part.
  std::string starting_line;
  std::optional<RecordingOptions> recording;
  /// For ranks to replay, once for each of the prices: without the first group of passes, the second, and so
  /// on.
  std::string recording_file;
  std::vector<ThreadPrices> prices;
};

/// The engine's part of what was counted; the rest is in callgrind's file.
struct CountedUnits {
  std::size_t units = 1;
  std::uint64_t float_operations = 0;
  std::uint64_t divisions = 0;
};

/// The count itself is in callgrind's files, one dump for each rank.
struct CountedPass {
  Answer answer;
  std::string vector_target;
  bool repeatable = false;
};

/// Message is Request, or any reply. A reply has its answer only if its `task` is given.
template <class Message>
[[nodiscard]] std::string encode(Message message, const TaskPtr& task = {});

/// Throws RunError if `text` is damaged, or asks for what this build does not know.
template <class Message>
[[nodiscard]] Message decode(std::string_view text, const TaskPtr& task = {});

}  // namespace betwixt
