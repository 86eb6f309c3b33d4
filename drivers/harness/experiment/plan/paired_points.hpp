#pragma once

#include <string>
#include <vector>

#include "drivers/harness/experiment/plan/plan.hpp"

namespace betwixt {

/// More would leave each so short a share of the core's caches that the ratios would say little.
inline constexpr std::size_t most_partners = 16;

/// Gives the basis `paired` to each one-processor point that has partners. Where a speedup or a peer is set
/// against the point, a measured one stays as well. Throws InputError if a point has too many partners.
void pair_points(Workload& workload, const Experiment& experiment);

/// What the user of an experiment that asks for pairing should know about this plan.
[[nodiscard]] std::vector<std::string> pairing_warnings(const Experiment& experiment, const Plan& plan);

}  // namespace betwixt
