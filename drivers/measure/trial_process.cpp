#include "drivers/measure/trial_process.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "drivers/system/processors.hpp"

namespace betwixt {

bool is_oversubscribed(const Execution& execution) {
  return execution.ranks * execution.threads > usable_processors();
}

std::string run_trial_process(Invocation invocation, const Trial& trial, std::string_view name) {
  invocation.time_limit_seconds = trial.time_limit_seconds;
  invocation.environment["OMP_NUM_THREADS"] = std::to_string(trial.execution.threads);
  invocation.environment["OMP_DYNAMIC"] = "false";
  // A spinning thread would hold the processor that the thread it waits for needs.
  if (is_oversubscribed(trial.execution) && std::getenv("OMP_WAIT_POLICY") == nullptr) {
    invocation.environment["OMP_WAIT_POLICY"] = "passive";
  }
  ProcessResult result = run_process(invocation);
  if (result.succeeded()) return std::move(result.output);
  const std::string message = fmt::format("{} {}", name, describe_ending(result));
  if (result.timed_out) throw TimeLimitError(message);
  throw RunError(message);
}

}  // namespace betwixt
