#include "drivers/base/statistics/statistics.hpp"

#include <algorithm>
#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace betwixt {
namespace {

double middle_of(const std::vector<double>& sorted) {
  return std::midpoint(sorted[(sorted.size() - 1) / 2], sorted[sorted.size() / 2]);
}

/// The chance that the true median lies among `count` sorted samples once `trimmed` are cut from each end.
/// The number of samples below the median is binomial, whatever their distribution.
double coverage_after_trimming(std::size_t count, std::size_t trimmed, Stopping stopping) {
  const boost::math::binomial below_median(static_cast<double>(count), 0.5);
  if (stopping == Stopping::fixed) return 1 - 2 * cdf(below_median, static_cast<double>(trimmed));
  // Robbins's (1970) confidence sequence. The likelihood of the count below the median, averaged over all
  // chances and divided by that of a fair coin, is a martingale: 1 / ((n + 1) pdf). By Ville's inequality it
  // ever reaches 1 / a with a chance of at most a, however long one looks.
  return std::max(0.0, 1 - static_cast<double>(count + 1) * pdf(below_median, static_cast<double>(trimmed)));
}

double jackknife_margin(std::span<const double> samples, double confidence) {
  const auto count = static_cast<double>(samples.size());
  double mean = 0;
  for (const double sample : samples) mean += std::log(sample) / count;
  double squares = 0;
  for (const double sample : samples) squares += std::pow(std::log(sample) - mean, 2);
  return quantile(boost::math::students_t(count - 1), (1 + confidence) / 2) *
         std::sqrt(squares * (count - 1) / count);
}

}  // namespace

std::optional<double> median_of(std::span<const double> samples) {
  if (samples.empty()) return std::nullopt;
  std::vector<double> sorted(samples.begin(), samples.end());
  std::ranges::sort(sorted);
  return middle_of(sorted);
}

Estimate estimate_median(std::span<const double> samples, double confidence, Stopping stopping) {
  if (samples.empty()) throw std::invalid_argument("a median needs at least one sample");
  std::vector<double> sorted(samples.begin(), samples.end());
  std::ranges::sort(sorted);
  const std::size_t count = sorted.size();
  const double median = middle_of(sorted);
  if (count == 1) return {.value = median};
  if (stopping == Stopping::jackknife) {
    const double factor = std::exp(jackknife_margin(samples, confidence));
    return {median, Interval{median / factor, median * factor, confidence}};
  }

  std::size_t trimmed = 0;
  const auto coverage = [&](std::size_t cut) { return coverage_after_trimming(count, cut, stopping); };
  while (trimmed + 1 < count / 2 && coverage(trimmed + 1) >= confidence) ++trimmed;
  // A sequence promises only the level that was chosen beforehand.
  const double promised =
      stopping == Stopping::fixed ? coverage(trimmed) : std::min(coverage(trimmed), confidence);
  return {median, Interval{sorted[trimmed], sorted[count - 1 - trimmed], promised}};
}

bool is_narrow_enough(std::span<const double> samples, double relative_width) {
  if (samples.empty()) return false;
  const auto [median, interval] = estimate_median(samples, default_confidence, Stopping::adaptive);
  return interval && interval->coverage >= default_confidence &&
         interval->high - interval->low <= relative_width * median;
}

Estimate estimate_ratio(std::span<const double> numerator, std::span<const double> denominator,
                        double confidence, Stopping stopping) {
  const double confidence_of_each = (1 + confidence) / 2;
  const Estimate top = estimate_median(numerator, confidence_of_each, stopping);
  const Estimate bottom = estimate_median(denominator, confidence_of_each, stopping);
  Estimate ratio{.value = top.value / bottom.value};
  if (!top.interval || !bottom.interval) return ratio;

  const double coverage = top.interval->coverage + bottom.interval->coverage - 1;
  constexpr double rounding_error = 1e-9;
  if (coverage > rounding_error) {
    ratio.interval = {top.interval->low / bottom.interval->high, top.interval->high / bottom.interval->low,
                      coverage};
  }
  return ratio;
}

}  // namespace betwixt
