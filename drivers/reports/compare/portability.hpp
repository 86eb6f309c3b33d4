#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "drivers/reports/compare/side.hpp"

namespace betwixt {

/// How well one kernel does on all the machines: Pennycook, Sewall and Lee, "A metric for performance
/// portability".
struct Portability {
  std::string workload;
  std::string engine;
  std::string kernel;
  /// For each side, the best time of any kernel over this one's best. 0 where the kernel failed or was
  /// skipped, and absent where it was not tried or had other data.
  std::vector<std::optional<double>> efficiencies;
  /// Their harmonic mean, which is 0 if any is. Absent if any is.
  std::optional<double> value;
};

/// From measured points alone, for each workload and engine that has several kernels.
[[nodiscard]] std::vector<Portability> portability_of_kernels(std::span<const Side> sides);

}  // namespace betwixt
