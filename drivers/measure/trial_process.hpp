#pragma once

#include <string>
#include <string_view>

#include "drivers/measure/launcher.hpp"
#include "drivers/system/process.hpp"

namespace betwixt {

[[nodiscard]] bool is_oversubscribed(const Execution& execution);

/// Runs the process that makes `trial`, under its time limit and with OpenMP held to its number of threads.
/// Returns its stdout. Throws as Launcher::launch does, and calls it `name` in the message.
[[nodiscard]] std::string run_trial_process(Invocation invocation, const Trial& trial, std::string_view name);

}  // namespace betwixt
