#pragma once

#include "drivers/harness/launch/cluster.hpp"
#include "drivers/harness/machine/machine_rates.hpp"

namespace betwixt {

inline constexpr double default_probe_seconds = 15;

/// Measures this host for about `seconds`, and messages also between two hosts if `cluster` has several.
/// Throws RunError if its cores cannot be measured; whatever else cannot be gets a notice.
[[nodiscard]] MachineRates measure_machine(const Cluster& cluster, double seconds = default_probe_seconds);

/// The median time here of a job that never changes: edge betweenness of one generated network by the
/// reference engine, on one core. It is repeated for about `seconds`. Throws RunError.
[[nodiscard]] double time_yardstick(double seconds);

}  // namespace betwixt
