#pragma once

#include <optional>

#include "drivers/measure/execution.hpp"
#include "drivers/measure/measurement.hpp"
#include "drivers/measure/task.hpp"
#include "drivers/system/errors.hpp"

namespace betwixt {

enum class Placement {
  unpinned,
  /// A thread to each core, in order, and only then to the cores' other hardware threads. If there are more
  /// threads than processors none is pinned, as the system then shares them out more evenly.
  compact,
};

/// One timed repetition to make.
struct Trial {
  Task task;
  Execution execution;
  /// Untimed passes before the timed one, in the same process.
  int warmups = 0;
  Placement placement = Placement::compact;
  /// For the whole process, warm-ups included.
  std::optional<double> time_limit_seconds;
  /// Costs a little time, so a measurement leaves it empty.
  RemovalProgress progress;
};

/// The answer has not been checked yet.
struct TrialResult {
  Answer answer;
  Measurement measurement;
};

/// One recorded pass, and what it would have taken on each of several numbers of threads.
struct Replay {
  Answer answer;
  std::vector<Measurement> measurements;
};

class TimeLimitError : public RunError {
 public:
  using RunError::RunError;
};

/// A way to get a trial made: by our worker on this machine, or by a peer.
class Launcher {
 public:
  virtual ~Launcher() = default;
  /// Starts afresh every time. Throws RunError, or TimeLimitError, if no result comes back.
  [[nodiscard]] virtual TrialResult launch(const Graph& graph, const Trial& trial) const = 0;
};

}  // namespace betwixt
