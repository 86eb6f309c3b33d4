#pragma once

#include <span>

#include "drivers/harness/machine/machine.hpp"
#include "drivers/harness/machine/machine_rates.hpp"

namespace betwixt {

/// The machine's caches and then its memory, with only the buffers' sizes among their rates: each is too
/// large for the level before it, and fits in its own, whether one core or `cores` have one each.
[[nodiscard]] std::vector<LevelRates> levels_to_measure(const Machine& machine, int cores);

/// Measures the levels, the vector rate and the barrier, on the first of `processors` and on all, with about
/// `seconds` of samples. Throws RunError if OpenMP does not give a thread for each.
[[nodiscard]] MachineRates measure_cores(const Machine& machine, std::span<const int> processors,
                                         double seconds);

}  // namespace betwixt
