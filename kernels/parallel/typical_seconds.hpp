#pragma once

#include <algorithm>
#include <array>

namespace betwixt {

/// The median time of a short `action`, on the clock `now`.
template <typename Clock, typename Action>
[[nodiscard]] double typical_seconds(Clock now, Action action) {
  std::array<double, 101> samples{};
  for (double& sample : samples) {
    const double start = now();
    action();
    sample = now() - start;
  }
  std::ranges::sort(samples);
  return samples[samples.size() / 2];
}

}  // namespace betwixt
