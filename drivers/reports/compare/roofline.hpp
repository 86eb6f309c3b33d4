#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/reports/compare/side.hpp"

// Sets what a point moves against what its machine can deliver. docs/machines.md gives the model and the
// rules.

namespace betwixt {

/// One point on one machine. The working set and the bytes are modelled; the time and the rates are measured.
struct RooflinePlace {
  /// What each processor goes through for every unit of work.
  double working_set_bytes = 0;
  /// The nearest level that holds it.
  std::string level;
  /// These three are for each processor: the least that it moves, and what that level gives.
  double bytes_per_second = 0;
  double level_bytes_per_second = 0;
  double level_latency_seconds = 0;
  double flops = 0;
  /// Such as "L2 bandwidth"; empty unless the figures support one.
  std::string likely_limit;

  [[nodiscard]] double share() const { return bytes_per_second / level_bytes_per_second; }
};

/// Nothing unless the side has measured rates, and the point is a measured one on one host, whose task and
/// engine have a model.
[[nodiscard]] std::optional<RooflinePlace> place_on_roofline(const Side& side, const Subject& subject);

/// How many times as good as the baseline's something is.
struct RateRatio {
  std::string name;
  double ratio = 1;
};

/// Why one machine may be `speed` times as fast as the baseline for a point.
struct SpeedAccount {
  /// The bandwidth and the latency of the level that the point fits on each, and the vector rate.
  std::vector<RateRatio> rates;
  /// The one of them that the speed follows, if it follows one and only one.
  std::string follows;
};

[[nodiscard]] SpeedAccount account_for(double speed, const RooflinePlace& place,
                                       const RooflinePlace& baseline);

}  // namespace betwixt
