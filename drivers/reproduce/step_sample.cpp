#include "drivers/reproduce/step_sample.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <functional>
#include <numeric>
#include <set>

#include "kernels/generators/random.hpp"

namespace betwixt {
namespace {

constexpr double cheapest_share = 0.01;

/// A step's chance is in proportion to its work plus `allowance`.
std::vector<Draw> draw_from(const std::vector<std::size_t>& steps, std::span<const double> work,
                            double allowance, Random& random) {
  std::vector<double> reach;
  reach.reserve(steps.size());
  for (const std::size_t step : steps)
    reach.push_back((reach.empty() ? 0 : reach.back()) + work[step] + allowance);
  std::vector<Draw> draws(draws_per_stratum);
  for (Draw& draw : draws) {
    const double target = static_cast<double>(random.below(std::uint64_t{1} << 53U)) * 0x1p-53 * reach.back();
    draw.step = steps[std::ranges::lower_bound(reach, target) - reach.begin()];
    draw.probability = (work[draw.step] + allowance) / reach.back();
  }
  return draws;
}

struct Total {
  double value = 0;
  double variance = 0;
  /// Of the variance, by Satterthwaite's rule.
  double degrees_of_freedom = 1;
};

Total expand(const StepSample& sample, const std::function<double(std::size_t)>& value_at) {
  Total total;
  double spread = 0;
  for (const std::vector<Draw>& draws : sample.strata) {
    const auto count = static_cast<double>(draws.size());
    double mean = 0;
    for (const Draw& draw : draws) mean += value_at(draw.step) / draw.probability / count;
    double variance = 0;
    for (const Draw& draw : draws)
      variance += std::pow(value_at(draw.step) / draw.probability - mean, 2) / (count * (count - 1));
    total.value += mean;
    total.variance += variance;
    spread += variance * variance / (count - 1);
  }
  if (spread > 0) total.degrees_of_freedom = total.variance * total.variance / spread;
  return total;
}

/// `error` has the variance of `value` over its square. On a logarithmic scale the interval stays positive.
Estimate with_relative_error(double value, const Total& error) {
  const boost::math::students_t distribution(error.degrees_of_freedom);
  const double factor =
      std::exp(quantile(distribution, (1 + default_confidence) / 2) * std::sqrt(error.variance));
  return {value, Interval{value / factor, value * factor, default_confidence}};
}

}  // namespace

double sum_over_all(const StepSample& sample, const StepSeconds& seconds) {
  return expand(sample, [&](std::size_t step) { return seconds.at(step); }).value;
}

StepSample sample_steps(std::span<const double> work, int strata, std::uint64_t seed) {
  std::vector<std::size_t> order(work.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t step) { return work[step]; });
  const double total = std::accumulate(work.begin(), work.end(), 0.0);

  std::map<int, std::vector<std::size_t>> members;
  constexpr int cheapest = -1;
  double share_before = 0;
  for (const std::size_t step : order) {
    const double place = (share_before - cheapest_share) / (1 - cheapest_share);
    members[place < 0 ? cheapest : static_cast<int>(place * strata)].push_back(step);
    share_before += work[step] / total;
  }
  Random random(seed);
  StepSample sample{.steps = work.size()};
  for (const auto& [stratum, steps] : members) {
    const double allowance =
        stratum == cheapest ? cheapest_share * total / static_cast<double>(steps.size()) : 0;
    sample.strata.push_back(draw_from(steps, work, allowance, random));
  }
  return sample;
}

std::vector<std::size_t> sampled_steps(const StepSample& sample) {
  std::set<std::size_t> steps;
  for (const std::vector<Draw>& draws : sample.strata) {
    for (const Draw& draw : draws) steps.insert(draw.step);
  }
  return {steps.begin(), steps.end()};
}

Estimate estimate_total(const StepSample& sample, const StepSeconds& seconds) {
  const double total = sum_over_all(sample, seconds);
  return with_relative_error(total,
                             expand(sample, [&](std::size_t step) { return seconds.at(step) / total; }));
}

Estimate estimate_total_ratio(const StepSample& sample, const StepSeconds& numerator,
                              const StepSeconds& denominator) {
  const double above = sum_over_all(sample, numerator);
  const double below = sum_over_all(sample, denominator);
  const auto residual = [&](std::size_t step) {
    return numerator.at(step) / above - denominator.at(step) / below;
  };
  return with_relative_error(above / below, expand(sample, residual));
}

}  // namespace betwixt
