#pragma once

#include <string>

#include "drivers/harness/tasks/task.hpp"
#include "drivers/networks/network/network.hpp"
#include "drivers/networks/network/read_options.hpp"

// Tasks on a network with weights or lengths.
namespace betwixt {

/// The one method for lengths, subsets and samples is reported under this engine's name.
inline constexpr std::string_view engine_for_lengths = "tuned";

/// Empty if the task has a use for each kind of value that `options` read.
[[nodiscard]] std::string why_values_do_not_apply(const Task& task, const ReadOptions& options);

/// Gives `task` those of the network's values that it takes. Throws InputError for one out of range.
[[nodiscard]] TaskPtr with_values(TaskPtr task, const Network& network);

}  // namespace betwixt
