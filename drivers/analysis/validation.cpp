#include "drivers/analysis/validation.hpp"

#include <algorithm>

namespace betwixt {

std::vector<Validation> validate(std::span<const PointResult> results) {
  std::vector<Validation> validations;
  for (const PointResult& predicted : results) {
    Point real = predicted.point;
    if (!predicted.timed() || (real.basis != point_basis::modelled && real.platform != this_machine))
      continue;
    real.basis = "measured";
    real.platform.clear();
    if (const PointResult* measured = find_timed(results, real)) {
      validations.push_back({predicted.point, estimate_median(predicted.seconds),
                             estimate_median(measured->seconds),
                             transformed(estimate_ratio(predicted.seconds, measured->seconds),
                                         [](double ratio) { return ratio - 1; }),
                             std::ranges::min(predicted.seconds) / std::ranges::min(measured->seconds) - 1});
    }
  }
  return validations;
}

}  // namespace betwixt
