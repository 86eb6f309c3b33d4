#pragma once

#include <filesystem>
#include <string>

#include "drivers/harness/machine/machine.hpp"
#include "drivers/harness/machine/machine_rates.hpp"

namespace betwixt {

/// The text of a platform file for `nodes` hosts like this one. Its cores count as fast as those of whichever
/// machine predicts from it, until it is calibrated there. Throws RunError if several nodes have no network
/// rates.
[[nodiscard]] std::string measured_platform_text(const std::string& name, const Machine& machine,
                                                 const MachineRates& rates, int nodes);

/// Times the yardstick here for about `seconds`, and rewrites the file's "processor_slowdown", which it
/// returns. Throws InputError unless the file is a platform with the time of the yardstick there.
double calibrate_platform_file(const std::filesystem::path& file, double seconds);

}  // namespace betwixt
