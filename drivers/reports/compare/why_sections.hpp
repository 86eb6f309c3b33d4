#pragma once

#include <vector>

#include "drivers/base/render/figure.hpp"
#include "drivers/base/render/table.hpp"
#include "drivers/reports/compare/side_by_side.hpp"

// The parts of a comparison of machines that say why they differ. Each is empty if it has nothing to show.

namespace betwixt {

/// Each machine's measured rates.
[[nodiscard]] std::vector<Table> machine_rate_tables(const SideBySide& comparison);

/// Each point's place under its machine's roof, a table for each workload.
[[nodiscard]] std::vector<Table> roofline_tables(const SideBySide& comparison);

/// Each point's speed beside the ratios of the machines' rates, a table for each workload.
[[nodiscard]] std::vector<Table> speed_account_tables(const SideBySide& comparison);

/// One for each engine.
[[nodiscard]] std::vector<Figure> roofline_figures(const SideBySide& comparison);

[[nodiscard]] std::vector<Table> portability_tables(const SideBySide& comparison);

}  // namespace betwixt
