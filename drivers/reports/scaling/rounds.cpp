#include "drivers/reports/scaling/rounds.hpp"

#include <algorithm>
#include <vector>

namespace betwixt {

bool took_turns(const Moments& first, const Moments& second) {
  const auto never_laps = [](const Moments& one, const Moments& other) {
    return std::ranges::all_of(one, [&](const auto& round) {
      const auto next = other.upper_bound(round.first);
      // The clock too, as the records of batch jobs are collected in an order of their own.
      return next == other.end() || (round.second.place_in_run < next->second.place_in_run &&
                                     round.second.finished <= next->second.finished);
    });
  };
  return !first.empty() && never_laps(first, second) && never_laps(second, first);
}

std::optional<Estimate> ratio_by_round(const Samples& numerator, const Samples& denominator,
                                       Stopping stopping) {
  std::vector<double> ratios;
  for (const auto& [round, value] : numerator) {
    if (denominator.contains(round)) ratios.push_back(value / denominator.at(round));
  }
  if (ratios.empty()) return std::nullopt;
  return estimate_median(ratios, default_confidence, stopping);
}

Estimate with_interval_of_rounds(Estimate ratio, const Samples& numerator, const Samples& denominator,
                                 Stopping stopping) {
  const std::optional<Estimate> by_round = ratio_by_round(numerator, denominator, stopping);
  if (!by_round || !by_round->interval) return ratio;
  // The ratio of the medians may lie just outside the middle ratios. A wider interval loses no coverage.
  const auto [low, high, coverage] = *by_round->interval;
  ratio.interval = {std::min(low, ratio.value), std::max(high, ratio.value), coverage};
  return ratio;
}

}  // namespace betwixt
