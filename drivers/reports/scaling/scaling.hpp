#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/reports/scaling/point_results.hpp"

namespace betwixt {

/// A value is absent if the point, or the baseline that it needs, has no time.
struct ScalingRow : PointResult {
  std::optional<Estimate> median_seconds;
  /// Over the sequential kernel with the same engine.
  std::optional<Estimate> speedup;
  /// Speedup per processor.
  std::optional<Estimate> efficiency;
  /// Over the same kernel on one processor.
  std::optional<Estimate> relative_speedup;
  /// The serial fraction that would explain the speedup (Karp and Flatt 1990). Undefined on one processor.
  std::optional<Estimate> karp_flatt;
  /// For a network that grows with the processors: vertices times edges per second and processor, over the
  /// same for the sequential kernel on the series' first network.
  std::optional<Estimate> weak_efficiency;
  /// A paired point has only this: its CPU time over its first partner's, as the median of the rounds.
  std::optional<Estimate> paired_ratio;
  /// The speedups that the platform's assumed values allow: those of its node, or its slower and faster
  /// network.
  std::optional<SpeedupBand> speedup_band;
};

/// Widens each band by the speedups of its point on other networks.
void add_network_bands(std::vector<ScalingRow>& rows);

/// A row for each result, in the same order.
[[nodiscard]] std::vector<ScalingRow> analyse_scaling(std::span<const PointResult> results);

}  // namespace betwixt
