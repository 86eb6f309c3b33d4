#pragma once

#include <optional>
#include <span>

namespace betwixt {

inline constexpr double default_confidence = 0.95;

struct Interval {
  double low = 0;
  double high = 0;
  /// The interval holds the true value with at least this probability. It falls short of the confidence that
  /// was asked for when there are too few samples.
  double coverage = 0;
};

struct Estimate {
  double value = 0;
  std::optional<Interval> interval;
};

/// How the number of samples came about.
enum class Stopping {
  fixed,
  /// By looking at the samples. The interval is then one that holds at every count at once, and is wider.
  adaptive,
  /// Each is a positive estimate from all the data but one group, so they are not independent. The interval
  /// is the jackknife's, of their logarithms, and only approximate.
  jackknife,
};

/// Nothing if there are no samples.
[[nodiscard]] std::optional<double> median_of(std::span<const double> samples);

/// The median, with the narrowest symmetric pair of order statistics that reaches `confidence`, or else the
/// range. Assumes only that the samples are independent draws from one distribution. One sample gives no
/// interval; none throws std::invalid_argument.
[[nodiscard]] Estimate estimate_median(std::span<const double> samples,
                                       double confidence = default_confidence,
                                       Stopping stopping = Stopping::fixed);

/// Whether the adaptive interval of the median has the default confidence, which takes 8 samples, and is at
/// most `relative_width` times the median wide.
[[nodiscard]] bool is_narrow_enough(std::span<const double> samples, double relative_width);

/// The ratio of the medians of two positive samples. Each median gets half of the allowed error (Bonferroni),
/// so the coverage holds even if both samples felt the same disturbances, as interleaved runs do. There is no
/// interval when the samples are too few to promise any coverage.
[[nodiscard]] Estimate estimate_ratio(std::span<const double> numerator, std::span<const double> denominator,
                                      double confidence = default_confidence,
                                      Stopping stopping = Stopping::fixed);

/// Applies a function that only rises, or only falls, to a value and its interval. That keeps the coverage.
template <typename Function>
[[nodiscard]] Estimate transformed(const Estimate& estimate, Function monotonic) {
  Estimate result{.value = monotonic(estimate.value)};
  if (const auto& interval = estimate.interval) {
    const double first = monotonic(interval->low);
    const double second = monotonic(interval->high);
    result.interval = first <= second ? Interval{first, second, interval->coverage}
                                      : Interval{second, first, interval->coverage};
  }
  return result;
}

}  // namespace betwixt
