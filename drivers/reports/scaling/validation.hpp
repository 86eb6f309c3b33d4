#pragma once

#include <span>
#include <vector>

#include "drivers/reports/scaling/scaling.hpp"

namespace betwixt {

/// A predicted point on `this-machine`, beside the same point as it was measured.
struct Validation {
  Point point;
  Estimate predicted_speedup;
  Estimate measured_speedup;
  /// Predicted over measured, less one. Its interval is that of the measurement.
  Estimate error;
  /// The same for the seconds of the fastest repetition of each, which other work on the machine disturbed
  /// least.
  double error_of_fastest = 0;

  /// The relative error that predictions aim to stay within. Threads that share a traversal depend on more.
  [[nodiscard]] double target() const { return point.kernel == "omp-fine" ? 0.2 : 0.1; }
};

[[nodiscard]] std::vector<Validation> validate(std::span<const ScalingRow> rows);

}  // namespace betwixt
