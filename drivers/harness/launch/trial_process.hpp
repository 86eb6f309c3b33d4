#pragma once

#include <string>
#include <string_view>

#include "drivers/base/system/process.hpp"
#include "drivers/harness/trial/trial.hpp"

namespace betwixt {

/// A signal ended the process, or one of its ranks.
class CrashError : public RunError {
 public:
  using RunError::RunError;
};

/// The two halves of the message of an error from run_trial_process, which is also one of these.
struct ProcessEnding {
  std::string summary;
  /// stderr, cut if long.
  std::string error_output;
};

[[nodiscard]] bool is_oversubscribed(const Execution& execution);

/// The processors that the trial's process is given.
[[nodiscard]] std::vector<int> processors_for(const Trial& trial);

/// Runs the process that makes `trial`, under its time limit and with OpenMP held to its number of threads,
/// unless the invocation says otherwise. If it fails, throws TimeLimitError,
/// OutOfMemoryError, CrashError, WriteError or else RunError, and calls it `name` in the message.
[[nodiscard]] ProcessResult run_trial_process(Invocation invocation, const Trial& trial,
                                              std::string_view name);

}  // namespace betwixt
