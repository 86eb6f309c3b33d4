#pragma once

#include <string>

#include "drivers/reports/compare/gate.hpp"
#include "drivers/reports/compare/side_by_side.hpp"

namespace betwixt {

/// docs/results.md lists the fields.
[[nodiscard]] std::string to_json_text(const GateResult& result);
[[nodiscard]] std::string to_json_text(const SideBySide& comparison);

}  // namespace betwixt
