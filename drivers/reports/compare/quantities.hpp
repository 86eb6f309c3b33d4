#pragma once

#include <optional>
#include <string>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reports/compare/side.hpp"

// A comparison's numbers as table cells. What is unavailable is empty.

namespace betwixt {

/// Such as "12.3 ms", "4.10 MiB" or "1.25 G".
[[nodiscard]] std::string with_unit(Metric metric, std::optional<double> value);

/// Such as "1.25 G".
[[nodiscard]] std::string with_prefix(std::optional<double> count);

[[nodiscard]] std::string p_value_text(std::optional<double> p_value);

}  // namespace betwixt
