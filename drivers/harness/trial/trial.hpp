#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "drivers/base/system/errors.hpp"
#include "drivers/harness/machine/placement.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/harness/trial/execution.hpp"
#include "drivers/harness/trial/measurement.hpp"

namespace betwixt {

/// How a trial shares a core with others that run at once. Its launcher calls one of the two functions.
struct CoreSharing {
  /// The system's number of the one processor.
  std::vector<int> processors;
  /// For a process that is timed whole: returns once all are about to start.
  std::function<void()> wait_for_partners;
  /// For a worker: the StartingLine's file, unless some worker cannot wait at it, and what to call once this
  /// one does.
  std::string starting_line;
  std::function<void()> on_ready;
};

/// One timed repetition to make.
struct Trial {
  TaskPtr task = betweenness_task();
  Execution execution;
  /// Untimed passes before the timed one, in the same process.
  int warmups = 0;
  Placement placement = Placement::compact;
  /// For the whole process, warm-ups included.
  std::optional<double> time_limit_seconds;
  /// They cost a little time, so a measurement leaves them empty.
  RemovalProgress progress;
  ProgressCallback pass_progress;
  /// PAPI's names. They are counted in further passes, after the timed one; those unavailable are left out.
  std::vector<std::string> events;
  /// Adds a run under callgrind, which takes some 50 times as long and has the time limit anew.
  bool counts_instructions = false;
  /// Set on every rank, over whatever betwixt would set itself.
  std::map<std::string, std::string> environment;
  std::optional<CoreSharing> pairing;
};

/// The answer has not been checked yet.
struct TrialResult {
  Answer answer;
  Measurement measurement;
  /// What was asked for and could not be done, and why. A sweep says each once, and goes on.
  std::vector<std::string> notices;
};

/// What a recording would have taken in each of several ways.
struct Replay {
  Answer answer;
  std::vector<Measurement> measurements;
};

class TimeLimitError : public RunError {
 public:
  using RunError::RunError;
};

class OutOfMemoryError : public RunError {
 public:
  using RunError::RunError;
};

/// The worker's exit status when an allocation fails.
inline constexpr int out_of_memory_status = 4;

/// A way to get a trial made: by our worker on this machine, or by a peer.
class Launcher {
 public:
  virtual ~Launcher() = default;
  /// Starts afresh every time. Throws RunError, or TimeLimitError, if no result comes back.
  [[nodiscard]] virtual TrialResult launch(const Graph& graph, const Trial& trial) const = 0;
};

}  // namespace betwixt
