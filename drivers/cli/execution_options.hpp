#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/cli/network_options.hpp"
#include "drivers/harness/tasks/task.hpp"
#include "drivers/harness/trial/execution.hpp"

namespace betwixt {

/// What the user said about how to compute; the rest is left to `choose_execution`.
struct ExecutionRequest {
  std::string kernel;
  std::string engine = "tuned";
  std::optional<int> threads;
  std::optional<int> ranks;
  std::string shares = "static";
  std::string memory_budget = "1GB";
  std::string vector_target;
};

void add_execution_options(std::vector<Option>& options, ExecutionRequest& request);

/// Fills in a kernel that suits the ranks and threads, and counts that use every processor. Throws
/// InputError.
[[nodiscard]] Execution choose_execution(const ExecutionRequest& request);

/// How `task` will really run on that network, with a notice where that is not what was asked. Throws
/// InputError if it has no use for the network's weights or lengths.
[[nodiscard]] Execution suited_to(const Task& task, const NetworkRequest& network, Execution execution);

}  // namespace betwixt
