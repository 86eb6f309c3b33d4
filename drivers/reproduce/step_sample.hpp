#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "drivers/base/statistics/statistics.hpp"

// Estimates the time of a long run of steps from the times of a few. docs/methods.md gives the method.

namespace betwixt {

inline constexpr int draws_per_stratum = 3;

struct Draw {
  /// From 0.
  std::size_t step = 0;
  /// That one draw from its stratum picks this step.
  double probability = 1;
};

struct StepSample {
  /// In the whole run.
  std::size_t steps = 0;
  /// Drawn with replacement, so a step may come twice.
  std::vector<std::vector<Draw>> strata;
};

/// Sorts the steps by their positive `work`, cuts them into at most `strata` of about equal total work, and
/// draws from each in proportion to work. One further stratum has the cheapest steps, with 1% of the work
/// between them: fixed costs rule there, so its draws are more even.
[[nodiscard]] StepSample sample_steps(std::span<const double> work, int strata, std::uint64_t seed);

/// Ascending, and each once.
[[nodiscard]] std::vector<std::size_t> sampled_steps(const StepSample& sample);

/// Must hold every sampled step.
using StepSeconds = std::map<std::size_t, double>;

/// Estimates the sum over all steps, without bias (Hansen and Hurwitz 1943).
[[nodiscard]] double sum_over_all(const StepSample& sample, const StepSeconds& seconds);

/// The same for positive times, with an approximate interval.
[[nodiscard]] Estimate estimate_total(const StepSample& sample, const StepSeconds& seconds);

/// The ratio of two such sums. Both use the same steps, so their sampling errors largely cancel.
[[nodiscard]] Estimate estimate_total_ratio(const StepSample& sample, const StepSeconds& numerator,
                                            const StepSeconds& denominator);

}  // namespace betwixt
