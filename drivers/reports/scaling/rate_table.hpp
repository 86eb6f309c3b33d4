#pragma once

#include <string>
#include <utility>
#include <vector>

#include "drivers/base/render/table.hpp"
#include "drivers/harness/machine/machine_rates.hpp"

namespace betwixt {

/// A row for each measured figure and a column for each labelled machine. Each but the first is followed by
/// how many times as good as the first's it is.
[[nodiscard]] Table rate_table(const std::vector<std::pair<std::string, MachineRates>>& machines);

}  // namespace betwixt
