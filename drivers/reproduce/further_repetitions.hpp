#pragma once

#include <span>
#include <vector>

#include "drivers/harness/experiment/plan/plan.hpp"

namespace betwixt {

/// A plan that `records` lack one round of: another repetition of those of `wanted` that have had the fewest,
/// so that points which are compared see the same drift. It has no workloads once all have had `most`.
[[nodiscard]] Plan with_one_more_round(Plan plan, std::span<const RunRecord> records,
                                       const std::vector<Point>& wanted, int most);

}  // namespace betwixt
