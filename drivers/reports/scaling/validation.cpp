#include "drivers/reports/scaling/validation.hpp"

#include <algorithm>

namespace betwixt {

std::vector<Validation> validate(std::span<const ScalingRow> rows) {
  std::vector<Validation> validations;
  for (const ScalingRow& predicted : rows) {
    Point real = predicted.point;
    // Release 0.1 modelled this machine's threads without naming a platform.
    if (!predicted.speedup || !is_predicted(real.basis) ||
        (!real.platform.empty() && real.platform != this_machine))
      continue;
    real.basis = Basis::measured;
    real.platform.clear();
    const auto measured = std::ranges::find(rows, real, &ScalingRow::point);
    if (measured == rows.end() || !measured->speedup) continue;
    const double speedup = predicted.speedup->value;
    validations.push_back({predicted.point, *predicted.speedup, *measured->speedup,
                           transformed(*measured->speedup,
                                       [speedup](double real_speedup) { return speedup / real_speedup - 1; }),
                           std::ranges::min(predicted.seconds) / std::ranges::min(measured->seconds) - 1});
  }
  return validations;
}

}  // namespace betwixt
