#pragma once

#include "drivers/harness/recording/recording.hpp"
#include "drivers/harness/trial/trial.hpp"

namespace betwixt {

/// Runs a few units of the task's first job under callgrind, which simulates caches of about these sizes and
/// a branch predictor. The instructions are this machine's. Takes a second or two. Throws RunError.
[[nodiscard]] UnitProfile count_unit(const Graph& graph, const Trial& trial, bool is_shared,
                                     CacheSizes caches);

}  // namespace betwixt
