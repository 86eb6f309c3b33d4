#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/harness/trial/abilities.hpp"
#include "drivers/harness/trial/trial.hpp"

namespace betwixt {

// A launcher starts `betwixt-worker REQUEST REPLY [--mpi]`. The two may be years apart in age, so nothing
// here may change in any way but those that docs/worker-protocol.md allows.

inline constexpr std::string_view join_mpi_flag = "--mpi";
/// Starts a line of the worker's stdout with the number of removals so far, the last edge, and its score's
/// bits.
inline constexpr std::string_view progress_prefix = "removed ";
/// Starts a line with the members of a JobProgress.
inline constexpr std::string_view pass_prefix = "pass ";

/// The replies are TrialResult to the first two, then Replay, Link, WorkerAbilities and CountedPass.
enum class Purpose { measure, simulate, replay, ping_pong, describe, count_instructions };

struct Request {
  Purpose purpose = Purpose::measure;
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
  /// Its time limit, its callbacks and `counts_instructions` stay with the launcher.
  Trial trial;
  bool reports_progress = false;
  bool reports_passes = false;
  /// To replay on.
  std::vector<int> thread_counts;
  /// What all the ranks of a simulation may need.
  std::size_t heap_bytes = 0;
  /// The launcher believes that there is a processor for each thread of each rank.
  bool expects_own_processors = false;
  /// If it is not empty, the worker waits at this StartingLine before the timed part.
  std::string starting_line;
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
